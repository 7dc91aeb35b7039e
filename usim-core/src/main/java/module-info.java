/** The codings and procedures of the terminal side of the USIM. Start at {@link io.usim4j.Usim}. */
@SuppressWarnings("module") // The modules that are named below are built after this one.
module io.usim4j.core {
    requires static org.jspecify;
    requires org.slf4j;

    exports io.usim4j;
    exports io.usim4j.apdu;
    exports io.usim4j.auth;
    exports io.usim4j.calls;
    exports io.usim4j.codec;
    exports io.usim4j.error;
    exports io.usim4j.files;
    exports io.usim4j.files.calls;
    exports io.usim4j.files.coding;
    exports io.usim4j.files.content;
    exports io.usim4j.files.sidelink;
    exports io.usim4j.files.services;
    exports io.usim4j.files.ims;
    exports io.usim4j.files.wlan;
    exports io.usim4j.files.card;
    exports io.usim4j.files.access;
    exports io.usim4j.files.fiveg;
    exports io.usim4j.files.network;
    exports io.usim4j.files.messaging;
    exports io.usim4j.files.phonebook;
    exports io.usim4j.gba;
    exports io.usim4j.keys;
    exports io.usim4j.localkey;
    exports io.usim4j.trace;
    exports io.usim4j.mms;
    exports io.usim4j.mmss;
    exports io.usim4j.network;
    exports io.usim4j.nia;
    exports io.usim4j.phonebook;
    exports io.usim4j.session;
    exports io.usim4j.sms;
    exports io.usim4j.solsa;
    exports io.usim4j.toolkit;
    exports io.usim4j.uicc;
    exports io.usim4j.uicc.internal to
            io.usim4j.eap;
    exports io.usim4j.voicegroup;
}

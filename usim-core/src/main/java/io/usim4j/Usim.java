package io.usim4j;

import io.usim4j.apdu.Transport;
import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.auth.VoiceGroupChallenge;
import io.usim4j.calls.Calls;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.keys.Keys;
import io.usim4j.keys.SuciCalculator;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.MmsNotifications;
import io.usim4j.mms.MmsSettings;
import io.usim4j.mmss.Mmss;
import io.usim4j.network.Networks;
import io.usim4j.network.Registration;
import io.usim4j.nia.Alerting;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.session.UsimSession;
import io.usim4j.sms.CellBroadcast;
import io.usim4j.solsa.Solsa;
import io.usim4j.toolkit.Toolkit;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.voicegroup.VoiceGroups;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A USIM (TS 31.102), with one accessor for each procedure. {@link IdentityModule} names the failures that all calls share.
 *
 * <pre>{@code
 * try (Usim usim = Usim.open(Pcsc.firstCard())) {
 *     Imsi imsi = usim.read(UsimFiles.IMSI);
 *     AkaResult result = usim.authenticate(AkaChallenge.of(rand, autn));
 * }
 * }</pre>
 */
public final class Usim extends IdentityModule {
    private final Options options;

    private Usim(Application application, Options options) {
        super(application, options);
        this.options = options;
    }

    /**
     * Selects the card's USIM, which owns the transport from here on.
     *
     * @throws ServiceNotAvailableException if the card has no USIM, such as a 2G-only SIM
     */
    public static Usim open(Transport transport) {
        return builder(transport).open();
    }

    /** Uses a USIM that the platform has selected already. No SELECT by AID and no MANAGE CHANNEL is ever sent. It fails as {@link ModuleBuilder#open} does. */
    public static Usim attach(Transport transport) {
        return builder(transport).channelMode(ChannelMode.ATTACHED).open();
    }

    /** For opening with options. */
    public static ModuleBuilder<Usim> builder(Transport transport) {
        return new ModuleBuilder<>(transport, Application.USIM, Usim::new);
    }

    /**
     * Opens the same card's ISIM too, on a logical channel of its own if the card grants one. Otherwise the library
     * switches between the two as needed.
     *
     * @throws ServiceNotAvailableException if the card has no ISIM
     */
    public Isim openIsim() {
        return new Isim(application().openAnother(Application.ISIM), options);
    }

    /** The multimedia messages on the card. Nothing is sent until the store is used. */
    public MessageStore mms() {
        return MessageStore.of(application());
    }

    /**
     * The first of {@link #phoneBooks()}.
     *
     * @throws ServiceNotAvailableException if the card has no phone book
     */
    public PhoneBook phoneBook() {
        return PhoneBook.of(application());
    }

    /** One of the phone books. Nothing is sent until it is used. */
    public PhoneBook phoneBook(PhoneBook.Scope scope) {
        return PhoneBook.of(application(), scope);
    }

    /** The phone books that the card has: the global one or else the old EF_ADN, and the USIM's own. */
    public List<PhoneBook> phoneBooks() {
        return PhoneBook.all(application());
    }

    /** The records of EF_ADN, the subscriber's own numbers, and the fixed and service dialling numbers. */
    public DiallingNumbers diallingNumbers() {
        return DiallingNumbers.of(application());
    }

    /** For a terminal that owns the card: initialisation, presence detection, power saving and termination. */
    public UsimSession.Builder session() {
        return UsimSession.builder(application());
    }

    /** For a terminal that owns the card: its proactive commands, and envelopes. */
    public Toolkit.Builder toolkit() {
        return Toolkit.builder(application());
    }

    /** Which network to select, its name, access to it, and the routes through it. */
    public Networks networks() {
        return Networks.of(application(), options.mncLength());
    }

    /** Where the terminal last registered, with its keys and security contexts. */
    public Registration registration() {
        return Registration.of(application());
    }

    /** The announcements of multimedia messages that are still on the server. */
    public MmsNotifications mmsNotifications() {
        return MmsNotifications.of(application());
    }

    /** Reads the connectivity parameters and the preferences for MMS. It fails as {@link MmsSettings#read} does. */
    public MmsSettings mmsSettings() {
        return MmsSettings.read(application());
    }

    /** The cell broadcast messages to listen for. */
    public CellBroadcast cellBroadcast() {
        return CellBroadcast.of(application());
    }

    /** What may be dialled, the call lists, the charges, and the voicemail and forwarding indications. */
    public Calls calls() {
        return Calls.of(application());
    }

    /** The groups for voice group calls and voice broadcasts. */
    public VoiceGroups voiceGroups() {
        return VoiceGroups.of(application());
    }

    /** The localised service areas. */
    public Solsa solsa() {
        return Solsa.of(application());
    }

    /** The texts for the network's indication of alerting. */
    public Alerting alerting() {
        return Alerting.of(application());
    }

    /** The storage for multimode system selection. */
    public Mmss mmss() {
        return Mmss.of(application());
    }

    /**
     * The IMSI's MCC and MNC. It is empty for a USIM whose SUPI is no IMSI, and if neither
     * {@link ModuleBuilder#mncLength} nor EF_AD gives the MNC's length.
     *
     * @throws CardRefusedException if any other USIM does not give EF_IMSI
     */
    public Optional<Plmn> homePlmn() {
        return application().procedure(() -> {
            Imsi imsi;
            try {
                imsi = read(UsimFiles.IMSI);
            } catch (CardRefusedException e) {
                if (e.reason() == CardRefusedException.Reason.NOT_FOUND
                        && services().has(Service.NON_IMSI_SUPI)) {
                    return Optional.empty();
                }
                throw e;
            }
            OptionalInt length = options.mncLength().isPresent() ? options.mncLength() : files().mncLength();
            return length.isPresent()
                    ? Optional.of(new Plmn(imsi.mcc(), imsi.mnc(length.getAsInt())))
                    : Optional.empty();
        });
    }

    /** EF_UST: the services that are available. It fails as the reads of {@link #files()} do. */
    public ServiceTable<Service> services() {
        return files().services();
    }

    /** The available services, less those that EF_EST switches off. It fails as {@link #services()} does. */
    public ServiceTable<Service> enabledServices() {
        return files().enabledServices();
    }

    /** EPS and 5G AKA with the keys that follow from them, and the subscriber's identity. */
    public Keys keys() {
        return Keys.of(
                application(),
                options.mncLength(),
                options.cryptoProvider().map(SuciCalculator::using).orElseGet(SuciCalculator::create));
    }

    /** A fresh SUCI for 5GS, from the card or calculated here. {@link Keys#suci} gives the rules and the failures. */
    public Suci suci() {
        return suci(IdentityContext.SUCI);
    }

    /** As {@link #suci()}, in any context. */
    public Suci suci(IdentityContext context) {
        return keys().suci(context);
    }

    /** TS 31.102 7.1.1. */
    @Override
    void requireServiceFor(AuthCommand<?> command) {
        switch (command.context()) {
            case AKA -> {}
            case GSM -> files().require(Service.GSM_SECURITY_CONTEXT);
            case VOICE_GROUP -> files().require(serviceFor((VoiceGroupChallenge) command));
            case GBA -> files().require(Service.GBA);
            case MBMS -> files().require(Service.MBMS_SECURITY);
            case LOCAL_KEY -> files().require(Service.GBA, Service.LOCAL_KEY_ESTABLISHMENT);
        }
    }

    private static Service serviceFor(VoiceGroupChallenge challenge) {
        return challenge.isBroadcast() ? Service.VBS_SECURITY : Service.VGCS_SECURITY;
    }
}

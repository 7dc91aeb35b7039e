/** A transport over PC/SC readers. Start at {@link io.usim4j.pcsc.Pcsc}. */
module io.usim4j.pcsc {
    requires transitive io.usim4j.core;
    requires transitive java.smartcardio;
    requires static org.jspecify;
    requires org.slf4j;

    exports io.usim4j.pcsc;
}

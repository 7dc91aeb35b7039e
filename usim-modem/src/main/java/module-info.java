/** A transport over a modem's AT commands. Start at {@link io.usim4j.modem.Modem}. */
module io.usim4j.modem {
    requires transitive io.usim4j.core;
    requires static org.jspecify;
    requires org.slf4j;
    requires static com.fazecast.jSerialComm;

    exports io.usim4j.modem;
}

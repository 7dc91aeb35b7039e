package io.usim4j;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.Pin;

/** A USIM (TS 31.102), with one accessor for each procedure. It is safe to share between threads. */
public final class Usim implements AutoCloseable {
    private final Application application;

    private Usim(Application application) {
        this.application = application;
    }

    /** Selects the card's USIM. */
    public static Usim open(Transport transport) {
        return new Usim(Application.open(transport, Application.USIM, ChannelMode.BASIC));
    }

    /** Uses a USIM that the platform has selected. */
    public static Usim attach(Transport transport) {
        return new Usim(Application.open(transport, Application.USIM, ChannelMode.ATTACHED));
    }

    /** The application's PIN. */
    public Pin pin() {
        return application.pin();
    }

    /** Files by path, the other keys and raw commands. */
    public Application application() {
        return application;
    }

    /** Forgets all that was read. */
    public void refresh() {
        application.refresh();
    }

    /** Connects again after a {@link LinkException}. */
    public void reconnect() {
        application.reconnect();
    }

    @Override
    public void close() {
        application.close();
    }
}

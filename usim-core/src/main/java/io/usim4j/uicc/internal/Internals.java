package io.usim4j.uicc.internal;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.ContentCache;
import io.usim4j.uicc.PowerSupply;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The side of an {@link Application} that only the library's own packages see. */
public abstract class Internals {
    /** The way into the package {@code uicc}, which {@link Application} installs when it is loaded. */
    public interface Door {
        Internals of(Application application);

        Application open(
                Transport transport, Bytes aid, ChannelMode mode, boolean lastSelected, @Nullable PowerSupply supply);
    }

    private static volatile @Nullable Door door;

    protected Internals() {}

    public static void install(Door installed) {
        door = installed;
    }

    private static Door door() {
        // Reading a constant of Application loads it.
        Objects.requireNonNull(Application.USIM);
        return Objects.requireNonNull(door);
    }

    public static Internals of(Application application) {
        return door().of(application);
    }

    /** As {@link Application#open}, with the options of the front door's builder. */
    public static Application open(
            Transport transport, Bytes aid, ChannelMode mode, boolean lastSelected, @Nullable PowerSupply supply) {
        return door().open(transport, aid, mode, lastSelected, supply);
    }

    /** For the session and the toolkit. */
    public abstract CardControl control();

    /** Where procedures remember what they have read. */
    public abstract ContentCache cache();

    /** Sends a command that needs no file, with the application active whatever raw commands have selected. */
    public abstract Response send(Command command);

    /** Sends a command with no selection before it, as the later blocks of a chain and the toolkit need. */
    public abstract Response sendNext(Command command);

    /** The exception for a refusal: a {@code PinException} if it was for want of the application's PIN. */
    public abstract UsimException explain(CardRefusedException refusal);

    /** The present application session. Take it in the procedure that obtains a key, after the card has answered. */
    public abstract SessionLife life();

    /** Says that this application's session is over: its keys are wiped, and what was remembered is forgotten. */
    public abstract void endSession();

    /** Says that the card is reset, gone or another, which ends the session of every application on it. */
    public abstract void endCardSession();

    /** Whether this thread is inside a procedure on the card. It must then wait for no other lock. */
    public abstract boolean holdsCard();
}

package io.usim4j.uicc;

import io.usim4j.apdu.StatusWord;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Notes that a card has announced a proactive command (TS 102 223 6.3), for the toolkit if one was started. */
final class Proactive {
    private record Attendant(Application owner, Runnable serve) {}

    /** The xx of the last 91xx, or 0. */
    final AtomicInteger length = new AtomicInteger();

    private volatile @Nullable Attendant attendant;

    /** A later 9000 withdraws nothing: a FETCH in vain costs less than a command that its card does not repeat. */
    void observe(StatusWord status) {
        status.proactiveCommandLength().ifPresent(length::set);
    }

    void setAttendant(Application owner, Runnable serve) {
        attendant = new Attendant(owner, serve);
    }

    boolean isAttendant(Runnable serve) {
        Attendant current = attendant;
        return current != null && current.serve() == serve;
    }

    void closed(Application application) {
        Attendant current = attendant;
        if (current != null && current.owner() == application) {
            attendant = null;
        }
    }

    /** For a thread that no longer holds the card. */
    void attend() {
        Attendant current = attendant;
        if (current != null && length.get() > 0) {
            current.serve().run();
        }
    }
}

package io.usim4j.model;

import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Plmn;
import io.usim4j.session.Presence;
import io.usim4j.session.UsimSession;
import io.usim4j.toolkit.Toolkit;
import io.usim4j.uicc.internal.Internals;
import java.time.Duration;
import java.util.List;

/** The model's calls of the session and the toolkit. Each initialises a session of its own. */
final class Sessions {
    private static final int MODES = 7;

    private Sessions() {}

    private static UsimSession begin(Usim usim, World world, Toolkit toolkit) {
        if (Internals.of(usim.application()).holdsCard()) {
            throw new ServiceNotAvailableException("No session runs inside a procedure");
        }
        Secret pin = world.code("1234");
        UsimSession session = usim.session()
                .verifyUser(prompt -> usim.pin().verify(pin))
                .toolkit(toolkit)
                .build();
        session.initialize();
        return session;
    }

    private static Runnable updates(Usim usim, World world) {
        return () -> usim.files().update(UsimFiles.FPLMN, List.of(new Plmn("262", "0" + world.number() % 10)));
    }

    static void terminate(Usim usim, World world) {
        begin(usim, world, usim.toolkit().build()).terminate(updates(usim, world));
    }

    static void reset(Usim usim, World world) {
        Toolkit toolkit = usim.toolkit().build();
        try {
            begin(usim, world, toolkit).reset(updates(usim, world));
        } finally {
            toolkit.stop();
        }
    }

    static void suspend(Usim usim, World world) {
        Toolkit toolkit = usim.toolkit().build();
        try {
            UsimSession session = begin(usim, world, toolkit);
            session.suspend(Duration.ofMinutes(1), Duration.ofHours(1));
            if (session.resume() == Presence.PRESENT) {
                updates(usim, world).run();
            }
        } finally {
            toolkit.stop();
        }
    }

    /** The toolkit stays on, so that a REFRESH which a fault held up is served at the end of some later call. */
    static void refresh(Usim usim, World world) {
        Toolkit toolkit = usim.toolkit().build();
        toolkit.start();
        world.card().toolkit().queueRefresh(world.number() % MODES, "3F007FFF6F07");
        if (world.number() % 2 == 0) {
            toolkit.poll();
        }
    }
}

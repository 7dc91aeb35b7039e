package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import org.jspecify.annotations.Nullable;

/** Gives the library's other packages what {@link Internals} declares. */
final class ApplicationInternals extends Internals {
    static final Door DOOR = new Door() {
        @Override
        public Internals of(Application application) {
            return application.internals();
        }

        @Override
        public Application open(
                Transport transport, Bytes aid, ChannelMode mode, boolean lastSelected, @Nullable PowerSupply supply) {
            return Application.open(new Card(transport, supply), aid, mode, lastSelected);
        }
    };

    private final Application application;
    private final ContentCache cache;

    ApplicationInternals(Application application) {
        this.application = application;
        this.cache = new ContentCache(application);
    }

    @Override
    public CardControl control() {
        return new OwnedCard(application);
    }

    @Override
    public ContentCache cache() {
        return cache;
    }

    @Override
    public Response send(Command command) {
        return application.procedure(() -> {
            application.selector().enterApplication();
            return sendNext(command);
        });
    }

    @Override
    public Response sendNext(Command command) {
        return application.procedure(() -> application.session().channel().send(command));
    }

    @Override
    public UsimException explain(CardRefusedException refusal) {
        return application.procedure(() -> PinNeed.explain(application, refusal));
    }

    @Override
    public SessionLife life() {
        return application.session().life();
    }

    @Override
    public void endSession() {
        application.card().locked(() -> {
            application.forget();
            application.session().end();
        });
    }

    @Override
    public void endCardSession() {
        application.card().locked(application.card()::endSessions);
    }

    @Override
    public boolean holdsCard() {
        return application.card().isLockedByThisThread();
    }
}

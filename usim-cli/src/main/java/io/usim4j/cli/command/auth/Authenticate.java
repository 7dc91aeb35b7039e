package io.usim4j.cli.command.auth;

import io.usim4j.auth.AuthCommand;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that sends one AUTHENTICATE. It is built before the card is touched, so wrong usage sends nothing. */
abstract class Authenticate<R> extends CardCommand {
    private @Nullable AuthCommand<R> command;

    abstract AuthCommand<R> build() throws IOException;

    abstract Report report(R result);

    static Report outOfSync(Bytes auts) {
        return new Report()
                .field("auts", "AUTS", auts)
                .fail(Failure.OUT_OF_SYNC, "Synchronisation failure: give AUTS to the network for a fresh challenge");
    }

    @Override
    protected final boolean answersOnce() {
        return true;
    }

    @Override
    protected final void prepare() throws IOException {
        command = build();
    }

    @Override
    protected final Report run(Session session) {
        return report(session.module().authenticate(Objects.requireNonNull(command)));
    }
}

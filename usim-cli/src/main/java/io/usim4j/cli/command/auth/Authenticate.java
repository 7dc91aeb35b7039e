package io.usim4j.cli.command.auth;

import io.usim4j.auth.AuthCommand;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that sends one AUTHENTICATE. It is built before the card is touched, so wrong usage sends nothing. */
abstract class Authenticate<R> extends CardCommand {
    private @Nullable AuthCommand<R> command;

    abstract AuthCommand<R> build() throws IOException;

    abstract Report report(R result);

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

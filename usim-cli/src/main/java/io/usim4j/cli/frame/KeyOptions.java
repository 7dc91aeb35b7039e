package io.usim4j.cli.frame;

import io.usim4j.cli.options.Code;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.UsimException;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The further keys that a file may need. A card does not say which, and a guess would cost a try. */
public final class KeyOptions {
    @Option(names = "--pin2", description = "Verify PIN2 first, from USIM_PIN2 or a prompt.")
    boolean pin2;

    @Option(names = "--adm", description = "Verify the administrative key first, from USIM_ADM or a prompt.")
    boolean adm;

    /** For picocli. */
    public KeyOptions() {}

    public void verify(Session session) {
        if (pin2) {
            session.verify(Code.PIN2);
        }
        if (adm) {
            session.verify(Code.ADM);
        }
    }

    /** The failure's message, with the cure if it is for want of a key. */
    public String explain(UsimException failure) {
        boolean denied = failure instanceof CardRefusedException refusal
                && refusal.reason() == CardRefusedException.Reason.ACCESS_DENIED;
        return failure.getMessage() + (denied && !adm ? ". It may need " + (pin2 ? "--adm" : "--pin2 or --adm") : "");
    }

    /** Runs a change, with the keys verified. */
    public Report changing(Session session, Supplier<Report> change) {
        verify(session);
        try {
            return change.get();
        } catch (CardRefusedException e) {
            throw new Failure(Failure.FAILED, explain(e));
        }
    }
}

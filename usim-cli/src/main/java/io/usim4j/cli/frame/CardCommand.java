package io.usim4j.cli.frame;

import io.usim4j.cli.link.Link;
import io.usim4j.cli.link.NotKept;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import java.io.IOException;

/**
 * A command that talks to a card. The PIN is asked for only once the card has demanded it, and never while the card is
 * held, so {@link #run(Session)} may be started again from the top: it must change nothing before it has passed the
 * first thing that the PIN guards.
 */
public abstract class CardCommand extends Subcommand {
    /** For subclasses. */
    protected CardCommand() {}

    /** Does the work, with the card held from start to end unless {@link #usesNetwork()}. */
    protected abstract Report run(Session session) throws IOException;

    /** Checks the arguments and reads input files, once, before the card is touched. */
    protected void prepare() throws IOException {}

    /** Whether the command waits for a server, during which other programs may use the card. */
    protected boolean usesNetwork() {
        return false;
    }

    /**
     * Whether the result is an answer that holds even if the card's image cannot be saved, such as a key. Any other
     * result is then withheld, since it would tell of a change that is gone.
     */
    protected boolean answersOnce() {
        return usesNetwork();
    }

    /** The card to use without {@code --card}. */
    protected String defaultCard() {
        return "pcsc";
    }

    @Override
    protected final Report run() throws IOException {
        prepare();
        Report report = null;
        try (Link link = Link.open(root(), root().card().orElse(defaultCard()), usesNetwork());
                Session session = new Session(root(), link)) {
            report = session.run(this);
            return report;
        } catch (IOException | RuntimeException e) {
            if (report == null || (e instanceof NotKept && !answersOnce())) {
                throw e;
            }
            // The card has done its part, so a trace that cannot be written hides no result.
            return report.fail(Failure.FAILED, Failure.describe(e));
        }
    }
}

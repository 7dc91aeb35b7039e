package io.usim4j.modem;

import io.usim4j.error.LinkException;
import io.usim4j.error.UsimException;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One opening of the port: what has been learnt about the modem, and the channels that are owed to the card. */
final class Connection {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    private final ModemTransport.Options options;
    private final CardCommands commands;

    /** The card has few channels, and a modem never takes one back itself. */
    private final List<Loan> loans = new ArrayList<>();

    private RestrictedAccess files;
    private BasicChannel basic;

    /** A logical channel, from the moment that it is open. */
    final class Loan {
        private final Runnable closing;
        private boolean due;

        private Loan(Runnable closing) {
            this.closing = closing;
        }

        void giveBack() {
            due = true;
            giveBackDue();
        }
    }

    Connection(ModemTransport.Options options) {
        this.options = options;
        this.commands = new CardCommands(
                new AtChannel(options.source().open(), options.timeout()),
                options.csimLock() && options.access() != Modem.Access.CRSM);
        this.files = new RestrictedAccess(commands);
        this.basic = new BasicChannel(commands, files, options);
    }

    /** At first, and after a failure: the modem may have restarted, with another card. */
    void setUp() {
        commands.setUp();
        files = new RestrictedAccess(commands);
        basic = new BasicChannel(commands, files, options);
        giveBackDue();
    }

    ModemTransport.Options options() {
        return options;
    }

    CardCommands commands() {
        return commands;
    }

    RestrictedAccess files() {
        return files;
    }

    BasicChannel basic() {
        return basic;
    }

    Loan borrow(Runnable closing) {
        Loan loan = new Loan(closing);
        loans.add(loan);
        return loan;
    }

    /** Gives back every channel and the lock, and closes the port. */
    void close() {
        loans.forEach(loan -> loan.due = true);
        giveBackDue();
        commands.unlock();
        commands.channel().close();
    }

    /** While the modem is silent, or this thread is interrupted, they wait for the next chance. */
    private void giveBackDue() {
        for (Loan loan : List.copyOf(loans)) {
            if (loan.due && canAsk()) {
                boolean settled = true;
                try {
                    loan.closing.run();
                } catch (UsimException e) {
                    LOG.debug("Could not close a logical channel", e);
                    settled = !(e instanceof LinkException) || canAsk();
                }
                if (settled) {
                    loans.remove(loan);
                }
            }
        }
    }

    private boolean canAsk() {
        return !commands.channel().isSilent() && !Thread.currentThread().isInterrupted();
    }
}

package io.usim4j.cli.command.card;

import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.link.NotKept;
import io.usim4j.cli.link.SimulatedCard;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import io.usim4j.testkit.VirtualReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        description = "Put the software card in pcscd's virtual reader, and run the test BSF and NAF on loopback.",
        footer = {
            "",
            "It needs pcscd with the vsmartcard-vpcd driver, and runs until it is interrupted.",
            "",
            "Examples:",
            "  usim serve",
            "  usim serve --habit warning-after-data",
            "  usim serve --card sim:my.card --bsf-port 8080"
        })
final class ServeCommand extends Subcommand {
    @Option(names = "--reader-port", paramLabel = "PORT", description = "The virtual reader's; 35963 by default.")
    int readerPort = VirtualReader.DEFAULT_PORT;

    @Option(names = "--bsf-port", paramLabel = "PORT", description = "The BSF's; any free one by default.")
    int bsfPort;

    @Option(names = "--naf-port", paramLabel = "PORT", description = "The NAF's; any free one by default.")
    int nafPort;

    @Option(names = "--no-reader", description = "Run only the BSF and the NAF.")
    boolean noReader;

    @Option(
            names = "--habit",
            paramLabel = "NAME",
            split = ",",
            converter = HabitName.class,
            description = "A way in which real cards differ; may be repeated. One of ${COMPLETION-CANDIDATES}.")
    List<Habit> habits = new ArrayList<>();

    /** The habits that the image does not have, and must not gain when it is saved. */
    private final Set<Habit> borrowed = EnumSet.noneOf(Habit.class);

    @Override
    protected Report run() throws IOException {
        SimulatedCard.Use use = noReader ? SimulatedCard.Use.READ : SimulatedCard.Use.SERVE;
        SimulatedCard simulated = SimulatedCard.named(root(), root().card().orElse("sim"), use, this::withFiles)
                .orElseThrow(() -> Failure.usage("serve takes --card sim or --card sim:FILE"));
        SoftwareCard card = simulated.card();
        lendHabits(card);
        Thread saveOnSignal = new Thread(() -> saveOnSignal(simulated));
        Runtime.getRuntime().addShutdownHook(saveOnSignal);
        try (TestBsf bsf = TestBsf.builder(card).port(bsfPort).start();
                TestNaf naf = TestNaf.builder(bsf).port(nafPort).start();
                VirtualReader reader = noReader ? null : insert(card)) {
            new Report()
                    .field("readerPort", "Virtual reader port", noReader ? null : readerPort)
                    .field("bsf", "BSF", bsf.uri())
                    .field("naf", "NAF", naf.uri())
                    .field("impi", "IMPI", card.network().impi())
                    .print(root());
            if (root().shell().out().checkError()) {
                // Nobody has learnt the ports.
                return new Report();
            } else if (reader == null) {
                new CountDownLatch(1).await();
            } else {
                reader.awaitRemoval();
            }
            throw new Failure(Failure.NO_CARD, "pcscd has closed the virtual reader");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.FAILED, "Interrupted");
        } finally {
            Runtime.getRuntime().removeShutdownHook(saveOnSignal);
            save(simulated);
        }
    }

    private void saveOnSignal(SimulatedCard simulated) {
        try {
            save(simulated);
        } catch (NotKept e) {
            Failure.report(root().shell(), e);
        }
    }

    /** This habit is a change to the card's files. */
    private CardBuilder withFiles(CardBuilder builder) {
        return habits.contains(Habit.CSIM_FIRST) ? builder.habits(Habit.CSIM_FIRST) : builder;
    }

    private void lendHabits(SoftwareCard card) {
        for (Habit habit : habits) {
            byte[] atr = card.atr();
            if (habit != Habit.CSIM_FIRST) {
                card.setHabit(habit, true);
                // An image says by its ATR that it speaks T=1.
                if (habit != Habit.T1 || !Arrays.equals(atr, card.atr())) {
                    borrowed.add(habit);
                }
            }
        }
    }

    private void save(SimulatedCard simulated) {
        borrowed.forEach(habit -> simulated.card().setHabit(habit, false));
        simulated.save();
    }

    private VirtualReader insert(SoftwareCard card) {
        try {
            return VirtualReader.insert(card, readerPort);
        } catch (UncheckedIOException e) {
            throw new Failure(Failure.NO_CARD, e.getMessage() + ", or give --no-reader");
        }
    }

    /** Takes a habit's name in either case, with hyphens or underscores. */
    static final class HabitName implements ITypeConverter<Habit> {
        @Override
        public Habit convert(String name) {
            try {
                return Habit.valueOf(name.strip().toUpperCase(Locale.ROOT).replace('-', '_'));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is none of " + Arrays.toString(Habit.values()));
            }
        }
    }
}

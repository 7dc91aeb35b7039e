package io.usim4j.cli.command.card;

import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.link.NotKept;
import io.usim4j.cli.link.SimulatedCard;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import io.usim4j.testkit.VirtualReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Put the software card in pcscd's virtual reader, and run the test BSF and NAF on loopback.",
        footer = {
            "",
            "It needs pcscd with the vsmartcard-vpcd driver, and runs until it is interrupted.",
            "",
            "Examples:",
            "  usim serve",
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

    @Override
    protected Report run() throws IOException {
        SimulatedCard.Use use = noReader ? SimulatedCard.Use.READ : SimulatedCard.Use.SERVE;
        SimulatedCard simulated = SimulatedCard.named(root(), root().card().orElse("sim"), use, builder -> builder)
                .orElseThrow(() -> Failure.usage("serve takes --card sim or --card sim:FILE"));
        SoftwareCard card = simulated.card();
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
            simulated.save();
        }
    }

    private void saveOnSignal(SimulatedCard simulated) {
        try {
            simulated.save();
        } catch (NotKept e) {
            Failure.report(root().shell(), e);
        }
    }

    private VirtualReader insert(SoftwareCard card) {
        try {
            return VirtualReader.insert(card, readerPort);
        } catch (UncheckedIOException e) {
            throw new Failure(Failure.NO_CARD, e.getMessage() + ", or give --no-reader");
        }
    }
}

package io.usim4j.cli.command.files;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.uicc.TransparentFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that change the service table, and leave all its other bits as they are. */
abstract class SwitchServices extends CardCommand {
    @Command(
            name = "enable",
            description = "Set services' bits in EF_UST, or in the ISIM's EF_IST. Most cards want --adm for that.",
            footer = {"", "Example:", "  usim services enable 124 125 --adm"})
    static final class Enable extends SwitchServices {
        Enable() {
            super(true);
        }
    }

    @Command(
            name = "disable",
            description = "Clear services' bits in EF_UST, or in the ISIM's EF_IST. Most cards want --adm for that.",
            footer = {"", "Example:", "  usim services disable 2 6 --adm"})
    static final class Disable extends SwitchServices {
        Disable() {
            super(false);
        }
    }

    private final boolean on;

    @Parameters(
            arity = "1..*",
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "NUMBER",
            description = "As 'usim services' lists them.")
    private List<Integer> numbers = new ArrayList<>();

    @Mixin
    private KeyOptions keys = new KeyOptions();

    SwitchServices(boolean on) {
        this.on = on;
    }

    @Override
    protected void prepare() {
        for (int number : numbers) {
            if (number < 1) {
                throw Failure.usage("Services count from 1, so there is no service " + number);
            }
        }
    }

    @Override
    protected Report run(Session session) {
        IdentityModule module = session.module();
        TransparentEf<?> table = module instanceof Isim ? IsimFiles.IST : UsimFiles.UST;
        TransparentFile file = module.application().transparentFile(table.path());
        Bytes old = file.read();
        BitSet bits = BitSet.valueOf(old.toArray());
        for (int number : numbers) {
            if (number <= 8 * old.length()) {
                bits.set(number - 1, on);
            } else if (on) {
                throw new Failure(
                        Failure.FAILED,
                        table + " has " + old.length() + " bytes, which end at service " + 8 * old.length()
                                + ", so it has no room for " + number + "; nothing was written");
            }
        }
        Bytes now = Bytes.of(Arrays.copyOf(bits.toByteArray(), old.length()));
        return keys.changing(session, () -> {
            if (!now.equals(old)) {
                file.update(0, now);
            }
            Report report = ServicesCommand.report(module, false);
            if (on) {
                warnOfMissingFiles(module, report);
            }
            return report;
        });
    }

    /** A terminal may refuse a card that announces a service and lacks its files. */
    private void warnOfMissingFiles(IdentityModule module, Report report) {
        List<String> missing = module.files().catalogue().files().stream()
                .filter(file -> !file.isOptional()
                        && file.services().stream().anyMatch(service -> numbers.contains(service.number())))
                .filter(file -> module.files().isAvailable(file))
                .filter(file -> Reading.of(() -> module.application().describe(file.path()))
                                .status()
                        == Reading.Status.MISSING)
                .map(ElementaryFile::name)
                .toList();
        if (!missing.isEmpty()) {
            report.warn("The card now announces a service, but lacks " + String.join(", ", missing)
                    + "; 'usim check' says more");
        }
    }
}

package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.Place;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.Reading;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write bytes to a file, exactly as given, and show what they replaced.",
        footer = {
            "",
            "Examples:",
            "  usim update EF_LI 6465656E",
            "  usim update fplmn 62F210 --offset 3",
            "  usim update EF_ECC 11F2FF00 --record 1 --adm"
        })
final class UpdateCommand extends CardCommand {
    @Parameters(index = "0", paramLabel = "NAME|PATH", description = "Such as EF_LI, li, 6F05 or ADF/6F05.")
    private String name = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "HEX", description = "The bytes.")
    private List<String> hex = new ArrayList<>();

    @Option(names = "--record", paramLabel = "N", description = "The record of a linear fixed file, counted from 1.")
    private @Nullable Integer record;

    @Option(names = "--offset", paramLabel = "N", description = "Where to start in a transparent file; 0 by default.")
    private @Nullable Integer offset;

    @Option(names = "--tag", paramLabel = "HEX", description = "The object of a BER-TLV file, whose value is replaced.")
    private @Nullable Bytes tag;

    @Mixin
    private KeyOptions keys = new KeyOptions();

    private Bytes data = Bytes.EMPTY;
    private @Nullable Target target;

    @Override
    protected void prepare() {
        target = Target.of(root(), List.of(name)).get(0);
        data = Bytes.fromHex(String.join(" ", hex));
        if (data.isEmpty()) {
            throw Failure.usage("There are no bytes to write");
        } else if (offset != null && offset < 0) {
            throw Failure.usage("--offset cannot be negative");
        }
    }

    @Override
    protected Report run(Session session) {
        Application application = session.application();
        Report report = new Report();
        Place place = Objects.requireNonNull(target).on(session, report);
        target.requireService(application, place);
        Fcp fcp = application.describe(place.path());
        allowOnly(place, fcp.structure());
        return keys.changing(session, () -> {
            report.field("name", "File", place.name()).field("path", "Path", place.path());
            Optional<Bytes> old = switch (fcp.structure()) {
                case TRANSPARENT -> transparent(report, application, place);
                case LINEAR_FIXED, CYCLIC -> record(report, application, place, fcp);
                case BER_TLV -> object(report, application.berTlvFile(place.path()), place);
                case DIRECTORY, UNKNOWN -> throw Failure.usage(place.name() + " has no content to update");
            };
            return report.field("previous", "Was", old).field("bytes", "Is now", data);
        });
    }

    private void allowOnly(Place place, FileStructure structure) {
        String is = place.name() + " is " + structure;
        if (record != null && structure != FileStructure.LINEAR_FIXED) {
            throw Failure.usage(is + "; leave out --record");
        } else if (offset != null && structure != FileStructure.TRANSPARENT) {
            throw Failure.usage(is + "; leave out --offset");
        } else if ((tag != null) != (structure == FileStructure.BER_TLV)) {
            throw Failure.usage(is + (tag == null ? "; say which object with --tag" : "; leave out --tag"));
        }
    }

    private Optional<Bytes> transparent(Report report, Application application, Place place) {
        TransparentFile file = application.transparentFile(place.path());
        int size = file.size();
        int from = Objects.requireNonNullElse(offset, 0);
        if (from > size - data.length()) {
            throw new Failure(
                    Failure.FAILED,
                    place.name() + " has " + size + " bytes, and the update needs " + ((long) from + data.length())
                            + "; nothing was written");
        }
        int end = from + data.length();
        Optional<Bytes> old = Reading.of(file::read).value();
        file.update(from, data);
        if (offset == null && end < size) {
            report.warn("Only the first " + end + " of the " + size + " bytes were given; the rest are as before");
        }
        old.ifPresent(all -> warnIfMalformed(
                report, place, FileStructure.TRANSPARENT, Bytes.concat(all.slice(0, from), data, all.slice(end))));
        return old.map(all -> all.slice(from, end));
    }

    private Optional<Bytes> record(Report report, Application application, Place place, Fcp fcp) {
        boolean cyclic = fcp.structure() == FileStructure.CYCLIC;
        int number = place.recordToWrite(fcp, record).orElseThrow();
        if (data.length() != fcp.recordLength()) {
            throw new Failure(
                    Failure.FAILED,
                    "A record of " + place.name() + " has " + fcp.recordLength() + " bytes, not " + data.length()
                            + "; nothing was written");
        }
        RecordFile file = application.recordFile(place.path());
        Optional<Bytes> old =
                Reading.of(() -> file.read(cyclic ? fcp.recordCount() : number)).value();
        if (cyclic) {
            file.updateOldest(data);
        } else {
            file.update(number, data);
        }
        warnIfMalformed(report.field("record", "Record", number), place, fcp.structure(), data);
        return old;
    }

    private Optional<Bytes> object(Report report, BerTlvFile file, Place place) {
        Bytes given = Objects.requireNonNull(tag);
        int number = given.isEmpty() || given.length() > 3 ? 0 : Integer.parseInt(given.toHex(), 16);
        Optional<Bytes> old = Reading.of(() -> file.read(number)).value().flatMap(value -> value);
        file.write(number, data);
        warnIfMalformed(
                report, place, FileStructure.BER_TLV, Tlv.of(number, data).encode());
        return old;
    }

    private static void warnIfMalformed(Report report, Place place, FileStructure structure, Bytes content) {
        place.codedAs(structure)
                .flatMap(file -> file.tryDecode(content).failure())
                .ifPresent(failure -> report.warn("Written as given, but it does not decode. " + failure.getMessage()));
    }
}

package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.FileView;
import io.usim4j.cli.cardfiles.Place;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Read files, and decode those that have a codec. A file given by its path is read even if its"
                + " service is off.",
        footer = {
            "",
            "Examples:",
            "  usim read EF_SPN",
            "  usim read iccid imsi ust --json",
            "  usim read MF/7F10/6F3A --record 1",
            "  usim read impu --app isim"
        })
final class ReadCommand extends CardCommand {
    @Parameters(arity = "1..*", paramLabel = "NAME|PATH", description = "Such as EF_UST, ust, 6F38 or ADF/6F38.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--record", paramLabel = "N", description = "Only this record, counted from 1.")
    private @Nullable Integer record;

    @Mixin
    private KeyOptions keys = new KeyOptions();

    private List<Target> targets = List.of();

    @Override
    protected void prepare() {
        targets = Target.of(root(), names);
    }

    @Override
    protected Report run(Session session) {
        keys.verify(session);
        Report report = new Report();
        List<String> failures = new ArrayList<>();
        List<Object> files = new ArrayList<>();
        for (Target target : targets) {
            Place place = target.on(session, report);
            if (!files.isEmpty()) {
                report.row();
            }
            report.row(place.file()
                    .map(file -> file.name() + " (" + file.path() + "): " + file.title())
                    .orElse(place.name()));
            FileView view = new FileView(report, place, record);
            view.read(session.application(), target.isByName());
            files.add(view.json());
            view.failures().forEach(failure -> failures.add(explain(session, failure, place)));
        }
        report.json(files.size() == 1 ? files.get(0) : files);
        if (failures.isEmpty()) {
            return report;
        }
        failures.stream().distinct().skip(1).forEach(report::warn);
        return report.fail(Failure.FAILED, failures.get(0));
    }

    private String explain(Session session, UsimException failure, Place place) {
        if (failure instanceof PinException demand) {
            return session.whyLocked(demand);
        }
        Optional<UsimException> missing = session.whyNoApplication();
        if (missing.isPresent()) {
            // A file under the MF that the card itself refuses may have a cause of its own.
            boolean own = failure instanceof CardRefusedException refusal
                    && refusal.reason() != CardRefusedException.Reason.OTHER;
            return own ? failure.getMessage() : missing.get().getMessage();
        }
        return failure instanceof ServiceNotAvailableException
                ? failure.getMessage() + ". To read it anyway, give its path: " + place.path()
                : keys.explain(failure);
    }
}

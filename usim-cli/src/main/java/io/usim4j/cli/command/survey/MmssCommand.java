package io.usim4j.cli.command.survey;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.output.Survey;
import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.mmss.Mmss;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        description = "Show the files for multimode system selection (DF_MMSS), as bytes.",
        footer = {"", "Example:", "  usim mmss"})
final class MmssCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Mmss mmss = session.usim().mmss();
        Survey survey = new Survey();
        boolean available = mmss.isAvailable();
        survey.report.put("available", available).row("Multimode system selection (DF_MMSS)");
        if (!available) {
            survey.note("DF_MMSS is missing: the card has no "
                    + UsimFiles.MLPL.path().parent());
        }
        show(survey, "mlpl", UsimFiles.MLPL, available ? mmss.locationPriorityList() : null);
        show(survey, "mspl", UsimFiles.MSPL, available ? mmss.systemPriorityList() : null);
        show(survey, "mmssMode", UsimFiles.MMSSMODE, available ? mmss.mode() : null);
        return survey.done();
    }

    private static void show(Survey survey, String key, ElementaryFile<?> file, @Nullable Reading<Bytes> reading) {
        Optional<Reading<Bytes>> read = Optional.ofNullable(reading);
        read.flatMap(Reading::failure).ifPresent(survey::note);
        survey.report.field(key, "  " + file.name(), read.flatMap(Reading::bytes));
    }
}

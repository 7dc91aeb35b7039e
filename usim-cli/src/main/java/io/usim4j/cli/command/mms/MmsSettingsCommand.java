package io.usim4j.cli.command.mms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.values.Values;
import io.usim4j.error.UsimException;
import io.usim4j.files.messaging.MmsConnectivity;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.mms.MmsSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "settings",
        description = "Show the connectivity parameters in their order of priority, and the user's preferences.",
        footer = {"", "Example:", "  usim mms settings --json"})
final class MmsSettingsCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        MmsSettings settings = session.usim().mmsSettings();
        Report report = new Report();
        List<Object> sets = new ArrayList<>();
        for (MmsConnectivity set : settings.connectivity()) {
            String source = sets.size() < settings.issuer().size() ? "issuer" : "user";
            Map<String, @Nullable Object> json = Json.object("source", source);
            ((Map<?, ?>) Objects.requireNonNull(Values.json(set)))
                    .forEach((key, value) -> json.put((String) key, value));
            sets.add(json);
            Values.print(report.row("Connectivity " + sets.size() + ", from the " + source), "  ", Values.json(set));
        }
        if (sets.isEmpty()) {
            report.row("No connectivity parameters");
        }
        for (MmsPreferences profile : settings.preferences()) {
            Values.print(report.row("Preferences"), "  ", Values.json(profile));
        }
        if (settings.preferences().isEmpty()) {
            report.row("No preferences");
        }
        List<String> problems =
                settings.problems().stream().map(UsimException::getMessage).toList();
        problems.forEach(report::warn);
        return report.put("connectivity", sets)
                .put("preferences", Values.json(settings.preferences()))
                .put("problems", problems);
    }
}

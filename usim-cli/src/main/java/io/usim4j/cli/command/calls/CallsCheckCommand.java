package io.usim4j.cli.command.calls;

import io.usim4j.calls.DiallingDecision;
import io.usim4j.calls.DiallingRules;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.EmergencyCallCode;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Say whether a number may be dialled. The exit status is 0 for either answer.",
        footer = {"", "Example:", "  usim calls check 112 --json"})
final class CallsCheckCommand extends CardCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "NUMBER",
            description = "A number, a service string such as *#21#, or a SIP or tel URI.")
    private List<String> words = new ArrayList<>();

    private String number() {
        return String.join(" ", words);
    }

    @Override
    protected void prepare() {
        DiallingRules.builder().build().check(number());
    }

    @Override
    protected Report run(Session session) {
        DiallingRules rules = session.usim().calls().rules();
        DiallingDecision decision = rules.check(number());
        // An emergency call needs no PIN.
        if (!decision.emergency()) {
            for (UsimException problem : rules.problems()) {
                if (problem instanceof PinException needed) {
                    throw needed;
                }
            }
        }
        List<String> problems = rules.problems().stream()
                .filter(problem -> !(problem instanceof PinException))
                .map(UsimException::getMessage)
                .toList();
        Report report = new Report()
                .put("allowed", decision.allowed())
                .put("emergency", decision.emergency())
                .put("reason", decision.reason())
                .put("category", decision.emergencyCode().map(EmergencyCallCode::category))
                .put("problems", problems)
                .row(explain(decision));
        problems.forEach(report::warn);
        return report;
    }

    private static String explain(DiallingDecision decision) {
        return switch (decision.reason()) {
            case EMERGENCY -> "Allowed: it is an emergency number";
            case UNRESTRICTED -> "Allowed: the card does not restrict it";
            case FIXED -> "Allowed: it is a fixed dialling number";
            case NOT_FIXED -> "Not allowed: fixed dialling is on, and it is not on the list";
            case BARRED -> "Not allowed: it is a barred number";
            case UNREADABLE -> "Not allowed: a list that may forbid it cannot be read";
        };
    }
}

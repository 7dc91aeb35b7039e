package io.usim4j.cli.command.networks;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.network.FoundNetwork;
import io.usim4j.network.NetworkChoice;
import io.usim4j.network.NetworkDisplay;
import io.usim4j.network.NetworkNames;
import io.usim4j.network.NetworkSelection;
import io.usim4j.network.Networks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Show the order in which a terminal would select networks, change the forbidden ones, or name one.",
        synopsisSubcommandLabel = "[forbid | allow | name]",
        subcommands = {NetworksCommand.Forbid.class, NetworksCommand.Allow.class, NetworksCommand.Name.class},
        footer = {"", "Examples:", "  usim networks", "  usim networks --found 262-01:E-UTRAN,262-02:UTRAN,262-03"})
final class NetworksCommand extends CardCommand {
    @Option(
            names = "--found",
            paramLabel = "PLMN[:TECHNOLOGY],...",
            description = "The networks on offer, strongest first, each with GSM, UTRAN, E-UTRAN, NB-IoT, NG-RAN or"
                    + " another technology; none means any. Without it, all that the card lists.")
    private List<String> arguments = new ArrayList<>();

    private List<FoundNetwork> found = List.of();

    @Override
    protected void prepare() {
        found = NetworkArguments.found(arguments);
    }

    @Override
    protected Report run(Session session) {
        NetworkSelection selection = session.usim().networks().selection();
        List<NetworkChoice> order = arguments.isEmpty() ? selection.order() : selection.order(found);
        Report report = warned(selection.problems())
                .put("order", order.stream().map(NetworksCommand::json).toList());
        if (order.isEmpty()) {
            report.row("No network can be selected.");
        } else {
            report.row("Network", "Technology", "Reason");
        }
        order.forEach(
                choice -> report.row(choice.plmn().toString(), title(choice).orElse("any"), reason(choice)));
        List<String> barred = found.stream()
                .map(FoundNetwork::plmn)
                .filter(selection::isForbidden)
                .distinct()
                .map(Plmn::toString)
                .toList();
        return barred.isEmpty() ? report : report.row("Forbidden: " + String.join(", ", barred));
    }

    private static Map<String, @Nullable Object> json(NetworkChoice choice) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("plmn", choice.plmn().toString());
        fields.put("technology", title(choice).orElse(null));
        fields.put("reason", reason(choice));
        return fields;
    }

    private static Optional<String> title(NetworkChoice choice) {
        return choice.technology().map(AccessTechnology::title);
    }

    private static String reason(NetworkChoice choice) {
        return choice.reason().name().toLowerCase(Locale.ROOT);
    }

    private static Report warned(List<UsimException> problems) {
        Report report = new Report();
        problems.forEach(problem -> report.warn(Failure.describe(problem)));
        return report;
    }

    private static Report forbidden(Networks networks) {
        Listing<Plmn> listing = networks.forbidden();
        List<String> forbidden = listing.items().stream().map(Plmn::toString).toList();
        return warned(listing.problems())
                .put("forbidden", forbidden)
                .row("Forbidden: " + (forbidden.isEmpty() ? "none" : String.join(", ", forbidden)));
    }

    abstract static class OnOneNetwork extends CardCommand {
        @Parameters(index = "0", paramLabel = "PLMN", description = "The network, such as 262-01.")
        private String text = "";

        @Override
        protected void prepare() {
            plmn();
        }

        final Plmn plmn() {
            return NetworkArguments.plmn(text);
        }
    }

    @Command(
            name = "forbid",
            description = "Add a network to EF_FPLMN. If that is full, the oldest goes. A home network is refused.",
            footer = {"", "Example:", "  usim networks forbid 262-02"})
    static final class Forbid extends OnOneNetwork {
        @Override
        protected Report run(Session session) {
            Networks networks = session.usim().networks();
            return networks.forbid(plmn())
                    ? forbidden(networks)
                    : forbidden(networks)
                            .fail(Failure.FAILED, plmn() + " is a home network of this card, and is never forbidden");
        }
    }

    @Command(
            name = "allow",
            description = "Remove a network from EF_FPLMN, if it is there.",
            footer = {"", "Example:", "  usim networks allow 262-02"})
    static final class Allow extends OnOneNetwork {
        @Override
        protected Report run(Session session) {
            Networks networks = session.usim().networks();
            networks.allow(plmn());
            return forbidden(networks);
        }
    }

    @Command(
            name = "name",
            description = "Show what the card calls a network, from EF_SPN, EF_SPDI, EF_PNN, EF_OPL and EF_OPL5G.",
            footer = {"", "Examples:", "  usim networks name 001-01", "  usim networks name 262-01 --area 00A3F1"})
    static final class Name extends OnOneNetwork {
        private static final int AREA_DIGITS = 4;

        @Option(
                names = "--area",
                paramLabel = "HEX",
                description = "The area code: 4 digits for a location area or an EPS tracking area, 6 for one of 5GS."
                        + " Without it, only the entries for every area apply.")
        private @Nullable String area;

        private String digits = "";

        @Override
        protected void prepare() {
            super.prepare();
            if (area != null) {
                digits = area.replaceAll("[\\h\\v:]", "").replaceFirst("^0[xX]", "");
                if (!digits.matches("\\p{XDigit}{1,6}")) {
                    throw Failure.usage(
                            "--area takes 4 hex digits, or 6 for a tracking area of 5GS, not '" + area + "'");
                }
            }
        }

        @Override
        protected Report run(Session session) {
            NetworkNames names = session.usim().networks().names();
            NetworkDisplay display = display(names, session.usim().files().isAvailable(UsimFiles.OPL));
            Report report = warned(names.problems()).put("name", display.name());
            if (display.name().isEmpty()) {
                report.row("The card has no name for " + plmn() + (digits.isEmpty() ? "." : " in this area."));
            }
            display.name().ifPresent(name -> report.row("Name", name));
            display.providerName()
                    .filter(provider -> !display.name().equals(Optional.of(provider)))
                    .ifPresent(provider -> report.row("Provider", provider));
            return report;
        }

        private NetworkDisplay display(NetworkNames names, boolean hasOpl) {
            if (digits.isEmpty()) {
                return names.in(plmn());
            }
            int code = Integer.parseInt(digits, 16);
            NetworkDisplay older = names.in(plmn(), code);
            NetworkDisplay newer = names.in5gs(plmn(), code);
            // On a card that lists only areas of 5GS, a short code is one of those without its leading zeros.
            boolean only5gs = !hasOpl
                    && older.networkName().isEmpty()
                    && newer.networkName().isPresent();
            return digits.length() > AREA_DIGITS || only5gs ? newer : older;
        }
    }
}

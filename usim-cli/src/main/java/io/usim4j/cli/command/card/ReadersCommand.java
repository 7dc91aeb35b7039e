package io.usim4j.cli.command.card;

import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "List the PC/SC readers.",
        footer = {"", "Example:", "  usim readers", "  usim info --card pcsc:1"})
final class ReadersCommand extends Subcommand {
    @Override
    protected Report run() {
        Report report = new Report();
        List<Object> readers = new ArrayList<>();
        for (CardReader reader : Pcsc.jdk().readers()) {
            boolean hasCard = reader.hasCard();
            report.row(readers.size(), reader.name(), hasCard ? "card present" : "empty");
            readers.add(Json.object("index", readers.size(), "name", reader.name(), "hasCard", hasCard));
        }
        report.json(readers);
        return readers.isEmpty() ? report.fail(Failure.NO_CARD, "There is no reader; plug one in") : report;
    }
}

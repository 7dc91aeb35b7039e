package io.usim4j.cli.command.calls;

import io.usim4j.calls.CallMeter;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.files.calls.PricePerUnit;
import java.math.BigDecimal;
import picocli.CommandLine.Command;

@Command(
        name = "meter",
        description = "Show the call meter, its limit and what the units cost.",
        footer = {"", "Example:", "  usim calls meter"})
final class CallsMeterCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        CallMeter meter = session.usim().calls().charges().meter();
        return new Report()
                .field("units", "Units", meter.units())
                .field("maximum", "Limit", meter.maximum())
                .field("exhausted", "Exhausted", meter.isExhausted())
                .field("currency", "Currency", meter.price().map(PricePerUnit::currency))
                .field(
                        "price",
                        "Price of a unit",
                        meter.price().map(price -> price.price().toPlainString()))
                .field("cost", "Cost", meter.cost().map(BigDecimal::toPlainString));
    }
}

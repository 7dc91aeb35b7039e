package io.usim4j.cli.command.auth;

import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Give a fresh SUCI: from the card, or calculated here where the card says so.",
        footer = {"", "Example:", "  usim suci --card sim"})
final class SuciCommand extends CardCommand {
    @Option(names = "--nswo", description = "The SUCI for non-seamless WLAN offload.")
    boolean nswo;

    @Override
    protected Report run(Session session) {
        Suci suci = session.usim().suci(nswo ? IdentityContext.SUCI_NSWO : IdentityContext.SUCI);
        Optional<Suci.Fields> fields = suci.fields();
        return new Report()
                .field("suci", "SUCI", suci.bytes())
                .field("nai", "NAI", suci.nai())
                .field("mcc", "MCC", fields.map(Suci.Fields::mcc))
                .field("mnc", "MNC", fields.map(Suci.Fields::mnc))
                .field("routingIndicator", "Routing indicator", fields.map(Suci.Fields::routingIndicator))
                .field("protectionScheme", "Protection scheme", fields.map(Suci.Fields::protectionScheme))
                .field("publicKeyId", "Public key", fields.map(Suci.Fields::publicKeyId))
                .field("schemeOutput", "Scheme output", fields.map(Suci.Fields::schemeOutput));
    }
}

package io.usim4j.cli.command.auth;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.network.Gateways;
import picocli.CommandLine.Command;

@Command(
        description = "Name the home network's ePDG and N3IWF, for access over Wi-Fi.",
        footer = {"", "Example:", "  usim gateways --card sim"})
final class GatewaysCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Gateways gateways = session.usim().networks().gateways();
        return new Report()
                .field("epdg", "ePDG", gateways.epdg())
                .field("emergencyEpdg", "Emergency ePDG", gateways.emergencyEpdg())
                .field("n3iwf", "N3IWF", gateways.n3iwf());
    }
}

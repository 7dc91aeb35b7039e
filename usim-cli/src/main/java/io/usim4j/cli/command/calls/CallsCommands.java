package io.usim4j.cli.command.calls;

import picocli.CommandLine.Command;

@Command(
        description = "Check a number against the card's lists, and show the calls and their charge.",
        subcommands = {CallsCheckCommand.class, CallsListCommand.class, CallsMeterCommand.class},
        footer = {"", "Examples:", "  usim calls check '+44 7700 900123'", "  usim calls list", "  usim calls meter"})
final class CallsCommands {}

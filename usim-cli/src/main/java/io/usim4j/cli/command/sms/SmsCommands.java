package io.usim4j.cli.command.sms;

import picocli.CommandLine.Command;

@Command(
        description = "List, store and delete the short messages on the card.",
        subcommands = {SmsListCommand.class, SmsStoreCommand.class, SmsDeleteCommand.class},
        footer = {"", "Examples:", "  usim sms list", "  usim --app isim sms list --json", "  usim sms delete 3"})
final class SmsCommands {}

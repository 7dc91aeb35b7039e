package io.usim4j.cli.command.mms;

import picocli.CommandLine.Command;

@Command(
        description = "Keep multimedia messages on the card, and show its MMS notifications and settings.",
        subcommands = {
            MmsListCommand.class,
            MmsStoreCommand.class,
            MmsReadCommand.class,
            MmsMarkCommand.class,
            MmsEraseCommand.class,
            MmsCheckCommand.class,
            MmsCompactCommand.class,
            MmsNotificationsCommand.class,
            MmsSettingsCommand.class
        },
        footer = {
            "",
            "Examples:",
            "  usim mms store photo.mms",
            "  usim mms list",
            "  usim mms read 1 -o copy.mms",
            "  usim mms mark 1 read",
            "  usim mms erase 1 --wipe",
            "  usim mms notifications"
        })
final class MmsCommands {}

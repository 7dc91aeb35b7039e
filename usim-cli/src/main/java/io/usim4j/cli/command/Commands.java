package io.usim4j.cli.command;

import picocli.CommandLine;

/** The list of commands. They are named by text, so that a run loads and reflects on only the one that it needs. */
public final class Commands {
    /** Each command's name, and its class below this package, in the order of the help. */
    private static final String[][] ALL = {
        {"demo", "card.DemoCommand"},
        {"readers", "card.ReadersCommand"},
        {"info", "card.InfoCommand"},
        {"services", "files.ServicesCommand"},
        {"key-centers", "auth.KeyCentersCommand"},
        {"auth", "auth.AuthCommands"},
        {"suci", "auth.SuciCommand"},
        {"eap", "auth.EapCommand"},
        {"gateways", "auth.GatewaysCommand"},
        {"gba", "gba.GbaCommands"},
        {"calls", "calls.CallsCommands"},
        {"sms", "sms.SmsCommands"},
        {"contacts", "contacts.ContactsCommands"},
        {"mms", "mms.MmsCommands"},
        {"networks", "networks.NetworksCommand"},
        {"groups", "survey.GroupsCommand"},
        {"lsa", "survey.LsaCommand"},
        {"alerting", "survey.AlertingCommand"},
        {"mmss", "survey.MmssCommand"},
        {"files", "files.FilesCommand"},
        {"tree", "files.TreeCommand"},
        {"read", "files.ReadCommand"},
        {"set", "files.SetCommand"},
        {"update", "files.UpdateCommand"},
        {"decode", "files.DecodeCommand"},
        {"encode", "files.EncodeCommand"},
        {"check", "files.CheckCommand"},
        {"dump", "files.DumpCommand"},
        {"diff", "files.DiffCommand"},
        {"trace", "trace.TraceCommand"},
        {"session", "card.SessionCommand"},
        {"pin", "card.PinCommands"},
        {"serve", "card.ServeCommand"},
        {"completion", "CompletionCommand"},
    };

    private Commands() {}

    /** Adds the command with this name; all of them if there is none, or if it needs to know the others. */
    public static void addTo(CommandLine root, String wanted) {
        for (String[] command : ALL) {
            if (command[0].equals(wanted) && !wanted.equals("completion")) {
                add(root, command);
                return;
            }
        }
        for (String[] command : ALL) {
            add(root, command);
        }
    }

    private static void add(CommandLine root, String[] command) {
        try {
            Class<?> type = Class.forName(Commands.class.getPackageName() + "." + command[1]);
            root.addSubcommand(command[0], new CommandLine(type));
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The command " + command[0] + " has no class", e);
        }
    }
}

package io.usim4j.cli.command;

import io.usim4j.cli.files.AlertingCommand;
import io.usim4j.cli.files.CheckCommand;
import io.usim4j.cli.files.DecodeCommand;
import io.usim4j.cli.files.DumpCommand;
import io.usim4j.cli.files.FilesCommand;
import io.usim4j.cli.files.GroupsCommand;
import io.usim4j.cli.files.LsaCommand;
import io.usim4j.cli.files.MmssCommand;
import io.usim4j.cli.files.ReadCommand;
import io.usim4j.cli.files.UpdateCommand;
import java.util.List;
import picocli.CommandLine;

/** The list of commands. Picocli reflects on each one that it is given, so a run gets only the one that it names. */
public final class Commands {
    /** In the order of the help. */
    private static final List<String> NAMES = List.of(
            "demo",
            "readers",
            "info",
            "services",
            "key-centers",
            "auth",
            "suci",
            "gba",
            "mms",
            "groups",
            "lsa",
            "alerting",
            "mmss",
            "files",
            "read",
            "update",
            "decode",
            "check",
            "dump",
            "pin",
            "serve",
            "completion");

    private Commands() {}

    /** Adds the command with this name; all of them if there is none, or if it needs to know the others. */
    public static void addTo(CommandLine root, String wanted) {
        for (String name : NAMES.contains(wanted) && !wanted.equals("completion") ? List.of(wanted) : NAMES) {
            root.addSubcommand(name, create(name));
        }
    }

    private static Object create(String name) {
        return switch (name) {
            case "demo" -> new DemoCommand();
            case "readers" -> new ReadersCommand();
            case "info" -> new InfoCommand();
            case "services" -> new ServicesCommand();
            case "key-centers" -> new KeyCentersCommand();
            case "auth" -> new AuthCommands();
            case "suci" -> new SuciCommand();
            case "gba" -> new GbaCommands();
            case "mms" -> new MmsCommands();
            case "groups" -> new GroupsCommand();
            case "lsa" -> new LsaCommand();
            case "alerting" -> new AlertingCommand();
            case "mmss" -> new MmssCommand();
            case "files" -> new FilesCommand();
            case "read" -> new ReadCommand();
            case "update" -> new UpdateCommand();
            case "decode" -> new DecodeCommand();
            case "check" -> new CheckCommand();
            case "dump" -> new DumpCommand();
            case "pin" -> new PinCommands();
            case "serve" -> new ServeCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalStateException("No command is named " + name);
        };
    }
}

package io.usim4j.cli.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Keeps each page of help to its own subject: the common options are explained once, and a command in one sentence. */
public final class HelpLayout {
    private static final int WIDTH = 100;

    private HelpLayout() {}

    /** Lays out the help of this command and of all below it. */
    public static void apply(CommandLine root) {
        Map<String, IHelpSectionRenderer> sections = new HashMap<>(root.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
        sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, HelpLayout::commands);
        sections.put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, HelpLayout::synopsis);
        root.setUsageHelpWidth(WIDTH).setHelpSectionMap(sections);
    }

    private static String synopsis(Help help) {
        String name = help.commandSpec().qualifiedName();
        String arguments = help.synopsis(0)
                .replaceAll("\\s+", " ")
                .substring(name.length())
                .replaceFirst(" \\[-hV?\\]", "");
        for (OptionSpec option : help.commandSpec().root().options()) {
            arguments = arguments.replaceFirst(" \\[" + option.longestName() + "(= ?[^ \\]]*)?\\]", "");
        }
        int heading = help.synopsisHeadingLength();
        TextTable table = TextTable.forColumnWidths(help.colorScheme(), WIDTH - heading);
        table.indentWrappedLines = heading;
        table.addRowValues(name + " [OPTION]..." + arguments);
        return table.toString();
    }

    private static String options(Help help) {
        if (help.commandSpec().parent() == null) {
            return help.optionList();
        }
        List<OptionSpec> own = help.commandSpec().options().stream()
                .filter(option -> !option.inherited() && !option.hidden() && option.group() == null)
                .toList();
        return help.optionListExcludingGroups(own)
                + help.optionListGroupSections()
                + String.format(
                        "%nSee 'usim --help' for --card, --json and the other options of every command.%n%s",
                        help.subcommands().isEmpty() ? "" : System.lineSeparator());
    }

    private static String commands(Help help) {
        int names = 4
                + help.subcommands().keySet().stream()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        TextTable table = TextTable.forColumns(
                help.colorScheme(),
                new Column(names, 2, Column.Overflow.SPAN),
                new Column(WIDTH - names, 0, Column.Overflow.WRAP));
        help.subcommands()
                .forEach((name, command) -> table.addRowValues(
                        name,
                        String.join(" ", command.commandSpec().usageMessage().description())
                                .replaceFirst("(?<=\\.) .*", "")));
        return table.toString();
    }
}

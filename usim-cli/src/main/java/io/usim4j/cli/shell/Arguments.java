package io.usim4j.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command line as it was typed. In the C locale, which containers have, Java drops all that is not ASCII from it. */
public final class Arguments {
    private static final char LOST = '\uFFFD';

    private Arguments() {}

    /** The arguments read again as UTF-8, if Java lost characters and the system still has them. */
    public static String[] restored(String[] arguments) {
        if (areWhole(arguments)) {
            return arguments;
        }
        try {
            String[] all =
                    Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
            // The last argument ends in a zero too.
            int first = all.length - 1 - arguments.length;
            String[] restored = arguments.clone();
            for (int i = 0; first >= 0 && i < arguments.length; i++) {
                String typed = new String(all[first + i].getBytes(ISO_8859_1), UTF_8);
                if (ascii(typed).equals(ascii(arguments[i]))) {
                    restored[i] = typed;
                }
            }
            return restored;
        } catch (IOException e) {
            return arguments;
        }
    }

    /** Whether none has lost a character, which must not reach a card as another. */
    public static boolean areWhole(String[] arguments) {
        for (String argument : arguments) {
            if (argument.indexOf(LOST) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}

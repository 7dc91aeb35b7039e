package io.usim4j.cli.options;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Optional;

/** A secret that the user supplies, and where it comes from. */
public enum Code {
    /** The application's PIN. */
    PIN("USIM_PIN", "PIN"),
    /** The PIN to be. */
    NEW_PIN("USIM_NEW_PIN", "new PIN"),
    /** The unblock key. */
    PUK("USIM_PUK", "unblock key (PUK)"),
    /** The second PIN. */
    PIN2("USIM_PIN2", "PIN2"),
    /** The key that shows hidden phone book entries. */
    HIDDEN_KEY("USIM_HIDDEN_KEY", "hidden key"),
    /** The hidden key to be. */
    NEW_HIDDEN_KEY("USIM_NEW_HIDDEN_KEY", "new hidden key"),
    /** The issuer's key: 8 characters, or 16 hex digits. */
    ADM("USIM_ADM", "administrative key (ADM1)");

    private static final int ADM_HEX_DIGITS = 16;

    private final String variable;
    private final String title;

    Code(String variable, String title) {
        this.variable = variable;
        this.title = title;
    }

    public Optional<Secret> fromEnvironment(Shell shell) {
        return shell.variable(variable).filter(value -> !value.isBlank()).map(value -> parse(value.toCharArray()));
    }

    /** Empty if nobody is there to ask. */
    public Optional<Secret> ask(Shell shell) {
        Optional<Secret> answer = shell.prompt("Enter the " + title).map(this::parse);
        if ((this == NEW_PIN || this == NEW_HIDDEN_KEY)
                && answer.isPresent()
                && !answer.equals(shell.prompt("Enter it again").map(this::parse))) {
            throw new Failure(Failure.FAILED, "The two " + title + "s differ; nothing was sent to the card");
        }
        return answer;
    }

    public String howToGive() {
        return "give the " + title + " in " + variable + ", or run in a terminal to be asked for it";
    }

    /** Drops what a file or a paste adds around the value: white space, a CR, a byte order mark. */
    private Secret parse(char[] typed) {
        int from = 0;
        int to = typed.length;
        while (from < to && isPadding(typed[from])) {
            from++;
        }
        while (from < to && isPadding(typed[to - 1])) {
            to--;
        }
        char[] value = Arrays.copyOfRange(typed, from, to);
        try {
            return this == ADM && value.length >= ADM_HEX_DIGITS ? admFromHex(value) : Secret.of(value);
        } finally {
            Arrays.fill(typed, '\0');
            Arrays.fill(value, '\0');
        }
    }

    private static Secret admFromHex(char[] hex) {
        try {
            return Secret.of(Bytes.fromHex(CharBuffer.wrap(hex)));
        } catch (IllegalArgumentException e) {
            // That message would quote a character of the key.
            throw Failure.usage(
                    "The administrative key is 8 characters or 16 hex digits; nothing was sent to the card");
        }
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || c == 0xFEFF;
    }
}

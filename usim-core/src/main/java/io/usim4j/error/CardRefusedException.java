package io.usim4j.error;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The card answered a command with a status word that is not success. */
public final class CardRefusedException extends UsimException {
    private static final long serialVersionUID = 1;

    /** The refusals that programs most often tell apart. Later releases may add values. */
    public enum Reason {
        /** The card has no such file or application. */
        NOT_FOUND,
        /** The file exists but is deactivated. */
        DEACTIVATED,
        /** The access condition is not met, and the application's PIN would not meet it. */
        ACCESS_DENIED,
        /** See {@link CardRefusedException#statusWord()}. */
        OTHER,
        /** The MAC in an AUTHENTICATE command is wrong (9862): it was not made with this card's key. */
        INCORRECT_MAC
    }

    private final Reason reason;
    private final String command;
    private final @Nullable String file;
    private final int statusWord;
    private final String meaning;

    /** A refusal that is about no file. */
    public CardRefusedException(String command, int statusWord, String meaning) {
        this(reasonFor(statusWord), command, null, statusWord, meaning);
    }

    private CardRefusedException(Reason reason, String command, @Nullable String file, int statusWord, String meaning) {
        super(
                String.format(
                        Locale.ROOT,
                        "The card refused %s%s: %04X, %s",
                        command,
                        file == null ? "" : " of " + file,
                        statusWord,
                        meaning),
                null);
        this.reason = reason;
        this.command = command;
        this.file = file;
        this.statusWord = statusWord;
        this.meaning = meaning;
    }

    private static Reason reasonFor(int statusWord) {
        return switch (statusWord) {
            case 0x6A82 -> Reason.NOT_FOUND;
            case 0x6283, 0x6984 -> Reason.DEACTIVATED;
            case 0x6982 -> Reason.ACCESS_DENIED;
            case 0x9862 -> Reason.INCORRECT_MAC;
            default -> Reason.OTHER;
        };
    }

    /** The same refusal, naming its file. */
    public CardRefusedException in(String file) {
        return new CardRefusedException(reason, command, file, statusWord, meaning);
    }

    /** The same refusal, explained by what is known beyond the status word. */
    public CardRefusedException because(Reason reason, String meaning) {
        return new CardRefusedException(reason, command, file, statusWord, meaning);
    }

    /** The kind of refusal. */
    public Reason reason() {
        return reason;
    }

    /** The command's name, such as "READ BINARY". */
    public String command() {
        return command;
    }

    /** The file's name or path. */
    public Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** SW1 and SW2, such as {@code 0x6A82}. */
    public int statusWord() {
        return statusWord;
    }

    /** What the status word means for this command. */
    public String meaning() {
        return meaning;
    }
}

package io.usim4j.modem;

import io.usim4j.error.LinkException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ERROR, or a +CME ERROR in either form (TS 27.007 9.2). The code is -1 where none is known. */
record Refusal(int code, String text) {
    private static final int NOT_ALLOWED = 3;
    private static final int NO_CARD = 10;
    private static final int NEEDS_PIN = 11;
    private static final int NEEDS_PUK = 12;
    private static final int BUSY = 14;
    private static final int NOT_FOUND = 22;
    private static final int MAX_TEXT = 80;
    private static final Pattern CME = Pattern.compile("\\+CME ERROR *:? *(.*)");

    /** The errors of 9.2.1 that a card command can meet. */
    private static final Map<Integer, String> MEANINGS = Map.ofEntries(
            Map.entry(0, "phone failure"),
            Map.entry(NOT_ALLOWED, "operation not allowed"),
            Map.entry(4, "operation not supported"),
            Map.entry(NO_CARD, "SIM not inserted"),
            Map.entry(NEEDS_PIN, "SIM PIN required"),
            Map.entry(NEEDS_PUK, "SIM PUK required"),
            Map.entry(13, "SIM failure"),
            Map.entry(BUSY, "SIM busy"),
            Map.entry(15, "SIM wrong"),
            Map.entry(20, "memory full"),
            Map.entry(21, "invalid index"),
            Map.entry(NOT_FOUND, "not found"),
            Map.entry(23, "memory failure"),
            Map.entry(24, "text string too long"),
            Map.entry(50, "incorrect parameters"),
            Map.entry(100, "unknown"));

    static Refusal parse(String line) {
        // The text goes into messages, so it must not steer a terminal.
        String text = line.substring(0, Math.min(line.length(), MAX_TEXT)).replaceAll("[^ -~]", "?");
        Matcher cme = CME.matcher(text);
        if (!cme.matches()) {
            return new Refusal(-1, text);
        }
        String error = cme.group(1);
        return MEANINGS.entrySet().stream()
                .filter(known -> error.equals(known.getKey().toString()) || error.equalsIgnoreCase(known.getValue()))
                .findFirst()
                .map(known -> new Refusal(known.getKey(), "+CME ERROR: " + known.getKey() + ", " + known.getValue()))
                .orElse(new Refusal(-1, text));
    }

    /** Whether it is about the card's state, and so says nothing of what the modem supports. */
    boolean isPassing() {
        return code == NO_CARD || code == BUSY;
    }

    LinkException exception(String name) {
        if (code == NO_CARD) {
            return new LinkException(LinkException.Reason.NO_CARD, "There is no card in the modem: insert one");
        }
        String cure = switch (code) {
            case NOT_ALLOWED, 4 -> "Its firmware may bar this command; a PC/SC reader bars none";
            case NEEDS_PIN, NEEDS_PUK -> "Unlock the card with AT+CPIN first";
            case 13, 15 -> "Check that the card is seated, and restart the modem";
            case BUSY -> "Try again when the modem has finished starting";
            default -> "If the modem has restarted, reconnect";
        };
        return exception(name, cure);
    }

    LinkException exception(String name, String cure) {
        return new LinkException(
                LinkException.Reason.FAILED,
                "The modem refused " + name + " (" + text + "). " + cure,
                new Answer(this));
    }

    /** The modem's own answer, if that is what the failure is. */
    static Optional<Refusal> behind(LinkException failure) {
        return failure.getCause() instanceof Answer answer
                ? Optional.of(new Refusal(answer.code, String.valueOf(answer.getMessage())))
                : Optional.empty();
    }

    /** Whether the modem will not do this at all, so that another way is worth trying. */
    static boolean isUnsupported(LinkException failure) {
        return behind(failure).filter(refusal -> !refusal.isPassing()).isPresent();
    }

    static boolean isPassing(LinkException failure) {
        return failure.reason() == LinkException.Reason.NO_CARD
                || behind(failure).filter(Refusal::isPassing).isPresent();
    }

    static boolean isForWantOfPin(LinkException failure) {
        return behind(failure)
                .filter(refusal -> refusal.code == NEEDS_PIN || refusal.code == NEEDS_PUK)
                .isPresent();
    }

    static boolean isNotFound(LinkException failure) {
        return behind(failure).filter(refusal -> refusal.code == NOT_FOUND).isPresent();
    }

    /** The same refusal with better advice, unless it is about the card's state. */
    static LinkException withCure(LinkException failure, String name, String cure) {
        return isUnsupported(failure) && !isForWantOfPin(failure)
                ? behind(failure).orElseThrow().exception(name, cure)
                : failure;
    }

    /** Empty if the modem does not support the step. */
    static <T> Optional<T> unlessUnsupported(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (LinkException e) {
            if (isUnsupported(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Marks a failure that is the modem's own answer. */
    private static final class Answer extends Exception {
        private static final long serialVersionUID = 1;

        private final int code;

        Answer(Refusal refusal) {
            super(refusal.text(), null, false, false);
            this.code = refusal.code();
        }
    }
}

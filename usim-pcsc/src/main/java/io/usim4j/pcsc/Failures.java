package io.usim4j.pcsc;

import io.usim4j.error.LinkException;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.UsimException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.smartcardio.CardException;
import javax.smartcardio.CardNotPresentException;
import org.jspecify.annotations.Nullable;

/** Turns whatever a provider throws into a {@link LinkException} that names the cause and the cure. */
final class Failures {
    /** Both providers put the name of the PC/SC code in a message. */
    private static final Pattern CODE = Pattern.compile("SCARD_[EFW]_[A-Z_]+");

    /** The JDK calls 8010006A, which is SCARD_W_SECURITY_VIOLATION, SCARD_W_INSERTED_CARD. */
    private static final Set<String> REFUSALS =
            Set.of("SCARD_W_SECURITY_VIOLATION", "SCARD_W_INSERTED_CARD", "SCARD_E_NO_ACCESS");

    private static final int MAX_CAUSES = 8;

    /** A call into a provider. */
    @FunctionalInterface
    interface Call<T> {
        T run() throws CardException;
    }

    private Failures() {}

    static <T> T call(String reader, Call<T> call) {
        try {
            return call.run();
        } catch (UsimException e) {
            throw e;
        } catch (CardException | RuntimeException e) {
            throw of(reader, e);
        }
    }

    /** Whether only a new connection helps. */
    static boolean isFatal(LinkException failure) {
        return switch (failure.reason()) {
            case NO_SERVICE, NO_READER, NO_CARD, CARD_REMOVED, CARD_RESET -> true;
            default -> false;
        };
    }

    static Optional<String> code(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .map(cause -> CODE.matcher(String.valueOf(cause.getMessage())))
                .filter(Matcher::find)
                .map(Matcher::group)
                .findFirst();
    }

    /** The service cannot be reached, or has turned this user away. */
    static LinkException noService(Throwable cause) {
        if (code(cause).filter(REFUSALS::contains).isPresent()) {
            return new LinkException(
                    Reason.NO_SERVICE,
                    "The smart card service refuses this user: allow access to it (a polkit rule on Linux)",
                    cause);
        }
        return new LinkException(
                Reason.NO_SERVICE,
                "The smart card service is not running, or was restarted: install and start it (pcscd on Linux), then"
                        + " connect again",
                cause);
    }

    static boolean isRefusal(LinkException failure) {
        return code(failure).filter(REFUSALS::contains).isPresent();
    }

    static LinkException readerGone(String reader, @Nullable Throwable cause) {
        return new LinkException(
                Reason.NO_READER, "The reader \"" + reader + "\" is not there: plug it in, then connect again", cause);
    }

    static LinkException reset(String reader, @Nullable Throwable cause) {
        return new LinkException(
                Reason.CARD_RESET,
                "The card in \"" + reader + "\" was reset by another program or by the system: reconnect, and verify"
                        + " the PIN again",
                cause);
    }

    private static LinkException of(String reader, Exception e) {
        String card = "The card in \"" + reader + "\"";
        String code = code(e).orElseGet(() -> impliedCode(e));
        if (REFUSALS.contains(code)) {
            return noService(e);
        }
        return switch (code) {
            case "SCARD_E_NO_SERVICE", "SCARD_E_SERVICE_STOPPED", "SCARD_E_INVALID_HANDLE", "SCARD_F_COMM_ERROR" ->
                noService(e);
            case "SCARD_F_INTERNAL_ERROR", "SCARD_E_NO_MEMORY" ->
                new LinkException(
                        Reason.FAILED,
                        "PC/SC failed: " + code + ". The service may have no card handle left for this program, as the"
                                + " JDK's provider loses one with each card that is taken out while in use: restart"
                                + " this program, and use Pcsc.jnasmartcardio() to avoid it",
                        e);
            case "SCARD_E_NO_READERS_AVAILABLE", "SCARD_E_UNKNOWN_READER", "SCARD_E_READER_UNAVAILABLE" ->
                readerGone(reader, e);
            case "SCARD_E_NO_SMARTCARD" ->
                new LinkException(Reason.NO_CARD, "There is no card in \"" + reader + "\": insert one", e);
            case "SCARD_W_REMOVED_CARD" ->
                e instanceof CardNotPresentException
                        ? of(reader, new CardException("SCARD_E_NO_SMARTCARD", e))
                        : new LinkException(Reason.CARD_REMOVED, card + " was removed: insert it and reconnect", e);
            case "SCARD_W_RESET_CARD" -> reset(reader, e);
            case "SCARD_W_UNRESPONSIVE_CARD",
                    "SCARD_W_UNPOWERED_CARD",
                    "SCARD_W_UNSUPPORTED_CARD",
                    "SCARD_E_PROTO_MISMATCH" ->
                new LinkException(
                        Reason.NO_CARD,
                        card + " does not start (" + code + "): check that it is the right way round, and clean it",
                        e);
            case "SCARD_E_SHARING_VIOLATION" ->
                new LinkException(
                        Reason.FAILED, card + " is in exclusive use by another program: close that program", e);
            case "SCARD_E_TIMEOUT" ->
                new LinkException(Reason.TIMEOUT, card + " did not answer in time: insert it again and reconnect", e);
            case "SCARD_E_NOT_TRANSACTED" ->
                new LinkException(
                        Reason.FAILED, card + " gave no answer: check that it is still seated, and reconnect", e);
            default -> new LinkException(Reason.FAILED, "PC/SC failed: " + (code.isEmpty() ? e : code), e);
        };
    }

    /** Some failures come from the provider's own checks, with no code. */
    private static String impliedCode(Exception e) {
        if (e instanceof CardNotPresentException) {
            return "SCARD_E_NO_SMARTCARD";
        }
        if (e instanceof IllegalStateException && String.valueOf(e.getMessage()).contains("removed")) {
            return "SCARD_W_REMOVED_CARD";
        }
        // Both providers trip over a response of no bytes in this way.
        return e instanceof IllegalArgumentException ? "SCARD_E_NOT_TRANSACTED" : "";
    }
}

package io.usim4j.auth;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.Outcome;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One AUTHENTICATE command, and the type of its result. Pass it to {@code Usim.authenticate}, or carry its
 * {@link #data()} to the card by other means and give the answer to {@link #parseResponse(Bytes)}.
 *
 * <p>Every factory of a command throws {@link IllegalArgumentException} for a field of the wrong length.
 *
 * @param <R> the result
 */
public abstract class AuthCommand<R> {
    /** Opens a successful response in every context but GSM. */
    static final int SUCCESS = 0xDB;

    static final String COMMAND = "AUTHENTICATE command";
    static final String RESPONSE = "AUTHENTICATE response";

    private final SecurityContext context;
    private final Bytes data;

    AuthCommand(SecurityContext context, Bytes data) {
        if (!context.isChained() && data.length() > Command.MAX_DATA) {
            throw new IllegalArgumentException(
                    "The fields of this AUTHENTICATE take " + data.length() + " bytes, and at most 255 fit");
        }
        this.context = context;
        this.data = data;
    }

    /**
     * Reads a command's data, all blocks joined.
     *
     * @throws MalformedDataException if it is not a command of this context
     */
    public static AuthCommand<?> parse(SecurityContext context, Bytes data) {
        ByteReader reader = new ByteReader(COMMAND, data);
        try {
            AuthCommand<?> command = switch (context) {
                case GSM -> GsmChallenge.of(reader.lv("RAND"));
                case AKA -> AkaChallenge.of(reader.lv("RAND"), reader.lv("AUTN"));
                case VOICE_GROUP ->
                    VoiceGroupChallenge.ofFields(reader.lv("Vservice_Id"), reader.lv("VK_Id"), reader.lv("VSTK_RAND"));
                case GBA -> parseGba(reader);
                case MBMS -> MbmsCoding.parseCommand(reader.rest());
                case LOCAL_KEY -> LocalKeyCoding.parseCommand(reader.rest());
            };
            reader.end();
            return command;
        } catch (IllegalArgumentException e) {
            throw reader.malformed(String.valueOf(e.getMessage()));
        } catch (MalformedDataException e) {
            throw e.in(COMMAND);
        }
    }

    private static AuthCommand<?> parseGba(ByteReader reader) {
        return switch (reader.u8("the mode")) {
            case GbaChallenge.MODE -> GbaChallenge.of(reader.lv("RAND"), reader.lv("AUTN"));
            case NafDerivation.MODE -> NafDerivation.readCommand(reader);
            default -> throw new MalformedDataException(COMMAND, 0, "the GBA mode is neither DD nor DE");
        };
    }

    /** The context, which gives INS and P2. */
    public final SecurityContext context() {
        return context;
    }

    /** The command data; in a chained context, all blocks joined. */
    public final Bytes data() {
        return data;
    }

    /**
     * Reads the response data of a successful command.
     *
     * @throws MalformedDataException if it is not this command's response
     */
    public final R parseResponse(Bytes responseData) {
        ByteReader reader = new ByteReader(RESPONSE, responseData);
        try {
            R result = read(reader);
            reader.end();
            return result;
        } catch (MalformedDataException e) {
            throw e.in(RESPONSE);
        }
    }

    /**
     * Reads a response with its status word.
     *
     * @throws CardRefusedException with the meaning that the status word has in this context
     */
    public final R parseResponse(Response response) {
        StatusWord status = response.status();
        return Outcome.isResult(response)
                ? parseResponse(response.data())
                : resultOf(status).orElseThrow(() -> refusal(status));
    }

    /** Here 6A82 and 6984 are not said of a file. */
    private CardRefusedException refusal(StatusWord status) {
        CardRefusedException refusal = new CardRefusedException("AUTHENTICATE", status.value(), meaning(status));
        return switch (refusal.reason()) {
            case ACCESS_DENIED, INCORRECT_MAC -> refusal;
            default -> refusal.because(CardRefusedException.Reason.OTHER, refusal.meaning());
        };
    }

    /** The response data that a card would send for this result. */
    public final Secret encodeResponse(R result) {
        return Secret.of(write(result));
    }

    /**
     * Runs the command once, without looking at the service table.
     *
     * @throws CardRefusedException with the meaning that the status word has in this context
     * @throws PinException if the PIN has not been verified
     */
    public final R sendTo(Application application) {
        return run(application, this::parseResponse);
    }

    /**
     * As {@link #sendTo}, but gives the response data as the card sent it, unread.
     *
     * @throws CardRefusedException for every status word but success, even one that {@link #sendTo} gives as a result
     * @throws PinException if the PIN has not been verified
     */
    public final Secret relayTo(Application application) {
        return run(application, response -> {
            if (!Outcome.isResult(response)) {
                throw refusal(response.status());
            }
            return Secret.of(response.data());
        });
    }

    private <T> T run(Application application, Function<Response, T> reader) {
        Internals card = Internals.of(application);
        return application.procedure(() -> {
            Response response = context.isChained()
                    ? new Chain(card, context.p2()).run(data, responseLength())
                    : card.send(Instruction.AUTHENTICATE
                            .command(0, context.p2())
                            .withData(data)
                            .expectingData());
            try {
                return reader.apply(response);
            } catch (CardRefusedException e) {
                throw card.explain(e);
            }
        });
    }

    abstract R read(ByteReader response);

    abstract Bytes write(R result);

    /** What a status word means in this command alone, or null. */
    abstract @Nullable String ownMeaning(int statusWord);

    /** The result that a status word other than success stands for. */
    Optional<R> resultOf(StatusWord status) {
        return Optional.empty();
    }

    /** The Le of a chained response's first block. The exact one saves a 6Cxx. */
    int responseLength() {
        return Command.MAX_RESPONSE;
    }

    /** TS 31.102 7.3.1. */
    private String meaning(StatusWord status) {
        String own = ownMeaning(status.value());
        if (own != null) {
            return own;
        }
        return switch (status.value()) {
            case 0x9862 -> "incorrect MAC";
            case 0x9864 -> "the card does not support this security context";
            case 0x9865 -> "key freshness failure";
            case 0x9866 -> "no memory available";
            case 0x9867 -> "no room in EF_MUK";
            default -> status.meaning();
        };
    }

    static Bytes sized(String field, Bytes value, int length) {
        if (value.length() != length) {
            throw new IllegalArgumentException(field + " has " + length + " bytes, not " + value.length());
        }
        return value;
    }

    static Bytes lv(String field, Secret value) {
        return ByteReader.lv(field, Bytes.of(value.reveal()));
    }

    static void readSuccess(ByteReader response) {
        if (response.u8("the outcome") != SUCCESS) {
            throw new MalformedDataException(RESPONSE, response.position() - 1, "the outcome is not DB");
        }
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AuthCommand<?> that && context == that.context && data.equals(that.data);
    }

    @Override
    public final int hashCode() {
        return data.hashCode();
    }

    @Override
    public final String toString() {
        return "AUTHENTICATE " + context + " " + data;
    }
}

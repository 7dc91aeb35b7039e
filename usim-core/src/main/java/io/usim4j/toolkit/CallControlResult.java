package io.usim4j.toolkit;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.PhoneNumber;
import java.util.List;
import java.util.Optional;

/**
 * What the card says to a call (TS 31.111 7.3.1.6).
 *
 * @param number the number to dial instead, if the card gave one
 * @param alphaIdentifier what to show the user, if the card gave it
 * @param objects all that the card sent. A modified call may have become another request, such as a USSD string
 */
public record CallControlResult(
        Verdict verdict, Optional<PhoneNumber> number, Optional<String> alphaIdentifier, List<DataObject> objects) {
    private static final String SOURCE = "call control result";
    private static final List<Verdict> CODED = List.of(Verdict.ALLOWED, Verdict.NOT_ALLOWED, Verdict.MODIFIED);

    /** Whether to set up the call. */
    public enum Verdict {
        /** Set it up as dialled. */
        ALLOWED,
        /** Do not set it up. */
        NOT_ALLOWED,
        /** Set it up as the card has changed it. */
        MODIFIED,
        /** Do not set it up now: the toolkit is busy. The card may be asked again. */
        BUSY
    }

    /** Copies the list. */
    public CallControlResult {
        objects = List.copyOf(objects);
    }

    /**
     * Reads the answer to a call control envelope. A card that rejects the envelope has not allowed the call.
     *
     * @throws MalformedDataException if the answer is faulty, or names a number with a wild digit; make no call then
     */
    public static CallControlResult of(EnvelopeResult answer) {
        return switch (answer.status()) {
            case BUSY -> bare(Verdict.BUSY);
            case REJECTED -> bare(Verdict.NOT_ALLOWED);
            case ACCEPTED -> answer.data().isEmpty() ? bare(Verdict.ALLOWED) : parse(answer.data());
        };
    }

    private static CallControlResult bare(Verdict verdict) {
        return new CallControlResult(verdict, Optional.empty(), Optional.empty(), List.of());
    }

    private static CallControlResult parse(Bytes data) {
        ByteReader reader = new ByteReader(SOURCE, data);
        int code = reader.u8("the result");
        if (code >= CODED.size()) {
            throw reader.malformed("the result " + Bytes.of(code) + " is reserved");
        }
        Verdict verdict = CODED.get(code);
        List<DataObject> objects = DataObject.readAll(SOURCE, reader);
        if (verdict == Verdict.MODIFIED && objects.isEmpty()) {
            throw reader.malformed("it modifies the call, but does not say how");
        }
        Optional<PhoneNumber> number = DataObject.find(objects, Tags.ADDRESS)
                .filter(value -> verdict == Verdict.MODIFIED)
                .map(ObjectValues::address);
        if (number.isPresent() && number.get().digits().contains("?")) {
            throw reader.malformed("its number has a wild digit");
        }
        return new CallControlResult(
                verdict, number, DataObject.find(objects, Tags.ALPHA_IDENTIFIER).map(AlphaText::decode), objects);
    }
}

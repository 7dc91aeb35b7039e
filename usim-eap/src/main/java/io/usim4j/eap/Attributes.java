package io.usim4j.eap;

import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The attributes of a request, or those inside its AT_ENCR_DATA (RFC 4187 8.1). Any fault is a {@link Rejection}. */
final class Attributes {
    static final Attributes NONE = new Attributes(Bytes.EMPTY);

    /** Keys, nonces and MACs all have this many bytes. */
    static final int BLOCK = 16;

    private static final int WORD = 4;

    /** These have nothing after their first two bytes, and the peer may never ask for those. */
    private static final Set<Attribute> ONE_WORD = EnumSet.of(
            Attribute.ANY_ID_REQ,
            Attribute.FULLAUTH_ID_REQ,
            Attribute.PERMANENT_ID_REQ,
            Attribute.RESULT_IND,
            Attribute.BIDDING);

    /** An attribute's first two bytes, which are a number, a length or reserved; the rest; and where that starts. */
    private record Value(int number, Bytes data, int offset) {}

    private final Map<Attribute, Value> values = new EnumMap<>(Attribute.class);
    private final List<Integer> kdfs = new ArrayList<>();

    Attributes(Bytes bytes) {
        for (int at = 0; at < bytes.length(); ) {
            int end = at + 1 < bytes.length() ? at + WORD * bytes.get(at + 1) : at;
            int type = bytes.get(at);
            Rejection.unless(end > at && end <= bytes.length(), "Attribute " + type + " has an impossible length");
            Optional<Attribute> known = Attribute.of(type);
            if (known.isPresent()) {
                add(known.get(), new Value(Packet.u16(bytes, at + 2), bytes.slice(at + WORD, end), at + WORD));
            } else {
                Rejection.unless(
                        type >= Attribute.FIRST_SKIPPABLE, "Attribute " + type + " is unknown, and may not be skipped");
            }
            at = end;
        }
    }

    private void add(Attribute attribute, Value value) {
        boolean repeated = values.put(attribute, value) != null;
        Rejection.unless(!repeated || attribute == Attribute.KDF, attribute + " is repeated");
        if (attribute == Attribute.KDF) {
            kdfs.add(number(attribute));
        } else if (ONE_WORD.contains(attribute)) {
            number(attribute);
        } else if (attribute == Attribute.PADDING) {
            Rejection.unless(
                    value.number() == 0
                            && value.data().equals(Bytes.filled(value.data().length(), 0)),
                    "AT_PADDING is not all zeros");
        }
    }

    /** RFC 4187 6.3.1: an attribute in the wrong message is an error, unless it is of the skippable kind. */
    Attributes only(Attribute... allowed) {
        for (Attribute attribute : values.keySet()) {
            Rejection.unless(
                    attribute.type >= Attribute.FIRST_SKIPPABLE
                            || Arrays.asList(allowed).contains(attribute),
                    attribute + " does not belong in this message");
        }
        return this;
    }

    boolean has(Attribute attribute) {
        return values.containsKey(attribute);
    }

    /** The value of an attribute that is one 16-bit number. */
    int number(Attribute attribute) {
        Rejection.unless(data(attribute).isEmpty(), attribute + " is too long");
        return value(attribute).number();
    }

    /** What follows the two reserved bytes. */
    Bytes data(Attribute attribute) {
        return value(attribute).data();
    }

    Bytes block(Attribute attribute) {
        Rejection.unless(data(attribute).length() == BLOCK, attribute + " does not have 16 bytes");
        return data(attribute);
    }

    /** The value of an attribute that gives its actual length. */
    Bytes counted(Attribute attribute) {
        Value value = value(attribute);
        Rejection.unless(value.number() <= value.data().length(), attribute + " is shorter than it says");
        return value.data().slice(0, value.number());
    }

    int offset(Attribute attribute) {
        return value(attribute).offset();
    }

    /** Every AT_KDF, in the server's order. */
    List<Integer> kdfs() {
        return kdfs;
    }

    private Value value(Attribute attribute) {
        Value value = values.get(attribute);
        if (value == null) {
            throw new Rejection(attribute + " is missing");
        }
        return value;
    }
}

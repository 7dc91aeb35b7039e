package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.utf8;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.internal.Padding;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * EF_GBABP: the last GBA bootstrap (TS 31.102 4.2.79). The card writes RAND, and the terminal then writes the rest.
 *
 * @param rand the challenge; empty if the card has never bootstrapped
 * @param btid the bootstrapping transaction identifier
 * @param lifetime the key lifetime as stored, for which no specification gives a byte format; no bytes if not set
 */
public record BootstrappingParameters(Optional<Bytes> rand, Optional<String> btid, Bytes lifetime) {
    /** How the value is coded. Before Release 6 was published it had no lifetime, and such a file reads too. */
    public static final Coding<BootstrappingParameters> CODING =
            Codings.bytes().map(BootstrappingParameters::decode, BootstrappingParameters::encode);

    /** The lifetime if it is printable ASCII, such as the "2030-01-01T00:00:00Z" that a BSF sends. */
    public Optional<String> lifetimeText() {
        for (int i = 0; i < lifetime.length(); i++) {
            if (lifetime.get(i) < ' ' || lifetime.get(i) > '~') {
                return Optional.empty();
            }
        }
        return lifetime.isEmpty()
                ? Optional.empty()
                : Optional.of(new String(lifetime.toArray(), StandardCharsets.US_ASCII));
    }

    private static BootstrappingParameters decode(Bytes bytes) {
        ByteReader reader = new ByteReader("EF_GBABP", bytes);
        Bytes rand = field(reader, "RAND");
        int btidAt = reader.position() + 1;
        Bytes btid = field(reader, "the B-TID");
        String text = new String(btid.toArray(), StandardCharsets.UTF_8);
        if (!Bytes.ofUtf8(text).equals(btid)) {
            throw new MalformedDataException("EF_GBABP", btidAt, "the B-TID is not UTF-8");
        }
        return new BootstrappingParameters(
                Optional.of(rand).filter(set -> !set.isEmpty()),
                Optional.of(text).filter(set -> !set.isEmpty()),
                field(reader, "the key lifetime"));
    }

    /** A length of FF is padding. The card and the terminal each write a part, so whatever follows it is stale. */
    private static Bytes field(ByteReader reader, String name) {
        int length = reader.remaining() == 0 ? 0 : reader.u8(name);
        Bytes value = length == Padding.UNUSED ? reader.rest() : reader.bytes(name, length);
        return length == Padding.UNUSED || value.isBlank() ? Bytes.EMPTY : value;
    }

    private Bytes encode() {
        Bytes last = following("The key lifetime", lifetime, Bytes.EMPTY);
        return following(
                "RAND", rand.orElse(Bytes.EMPTY), following("The B-TID", utf8().encode(btid.orElse("")), last));
    }

    /** Fields that are not set are left to the padding, unless a later one is set. */
    private static Bytes following(String name, Bytes value, Bytes rest) {
        if (value.length() >= Padding.UNUSED) {
            throw new IllegalArgumentException(name + " has " + value.length() + " bytes, and at most 254 fit");
        }
        return value.isEmpty() && rest.isEmpty() ? Bytes.EMPTY : Bytes.concat(ByteReader.lv(name, value), rest);
    }
}

package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A record of EF_PNN (TS 31.102 4.2.58).
 *
 * @param fullName the full name
 * @param shortName the short name
 * @param additionalInformation text for the list of networks in manual selection
 */
public record PlmnNetworkName(
        NetworkName fullName, Optional<NetworkName> shortName, Optional<String> additionalInformation) {
    /** How the value is coded. The names are information elements, whose length is one plain byte. */
    public static final Coding<PlmnNetworkName> CODING = bytes().map(PlmnNetworkName::decode, PlmnNetworkName::encode);

    private static final int FULL_NAME = 0x43;
    private static final int SHORT_NAME = 0x45;
    private static final int ADDITIONAL = 0x80;

    private static PlmnNetworkName decode(Bytes bytes) {
        ByteReader reader = new ByteReader("EF_PNN", bytes);
        Map<Integer, NetworkName> names = new HashMap<>();
        Optional<String> additional = Optional.empty();
        while (!Padding.isFiller(bytes.slice(reader.position()))) {
            int tag = reader.u8("a tag");
            int start = reader.position() + 1;
            Bytes value = reader.lv("the object with tag " + Bytes.of(tag));
            try {
                if (tag == ADDITIONAL) {
                    additional = Optional.of(AlphaText.decode(value));
                } else if ((tag == FULL_NAME || tag == SHORT_NAME)
                        && names.put(tag, PackedName.CODING.decode(value)) != null) {
                    throw new IllegalArgumentException("A name is there twice");
                }
            } catch (MalformedDataException e) {
                throw new MalformedDataException(e.source(), start + e.offset(), e.problem());
            }
        }
        NetworkName full = names.get(FULL_NAME);
        if (full == null) {
            throw new IllegalArgumentException("There is no full name (tag 43)");
        }
        return new PlmnNetworkName(full, Optional.ofNullable(names.get(SHORT_NAME)), additional);
    }

    private Bytes encode() {
        return Bytes.concat(
                element(FULL_NAME, Optional.of(fullName).map(PackedName.CODING::encode)),
                element(SHORT_NAME, shortName.map(PackedName.CODING::encode)),
                element(ADDITIONAL, additionalInformation.map(PackedName::ucs2Form)));
    }

    private static Bytes element(int tag, Optional<Bytes> value) {
        return value.map(bytes -> Bytes.concat(Bytes.of(tag), ByteReader.lv("A name", bytes)))
                .orElse(Bytes.EMPTY);
    }
}

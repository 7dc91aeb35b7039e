package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;
import java.nio.charset.StandardCharsets;

/** A network's name in packed septets or in UCS2, after a byte that says which (TS 24.008 10.5.3.5a). */
final class PackedName {
    static final Coding<NetworkName> CODING = bytes().map(PackedName::decode, PackedName::encode);

    private static final int EXTENSION_BIT = 0x80;
    private static final int SCHEME = 0x70;
    private static final int UCS2 = 0x10;
    private static final int ADD_INITIALS = 0x08;
    private static final int SPARE_BITS = 0x07;

    private PackedName() {}

    private static NetworkName decode(Bytes element) {
        int header = new ByteReader("name", element).u8("a name");
        Bytes text = element.slice(1);
        boolean ucs2 = (header & SCHEME) == UCS2;
        if (!ucs2 && (header & SCHEME) != 0) {
            throw new IllegalArgumentException("The name's coding scheme is reserved");
        } else if (ucs2 && text.length() % 2 != 0 && !Padding.isFiller(text.slice(text.length() - 1))) {
            throw new IllegalArgumentException("The name ends in half a character of UCS2");
        }
        Bytes alpha = ucs2 ? Bytes.concat(Bytes.of(0x80), text) : unpack(text, header & SPARE_BITS);
        return new NetworkName(AlphaText.decode(alpha), (header & ADD_INITIALS) != 0);
    }

    private static Bytes unpack(Bytes packed, int spareBits) {
        Bytes all = GsmAlphabet.unpack(packed, 8 * packed.length() / 7);
        int count = Math.max(0, 8 * packed.length() - spareBits) / 7;
        if (count < all.length() && !isFiller(all.get(count))) {
            throw new IllegalArgumentException("The name's " + spareBits + " spare bits would cut a character off");
        }
        return all.slice(0, spareBits == 0 && endsLikeFiller(all) ? count - 1 : count);
    }

    /** A count of 0 spare bits says nothing, so an eighth septet of zeros or CR is taken as filler (TS 23.038 6.1.2). */
    private static boolean endsLikeFiller(Bytes codes) {
        return !codes.isEmpty() && codes.length() % 8 == 0 && isFiller(codes.get(codes.length() - 1));
    }

    private static boolean isFiller(int septet) {
        return septet == 0 || septet == '\r';
    }

    private static Bytes encode(NetworkName name) {
        int header = EXTENSION_BIT | (name.addCountryInitials() ? ADD_INITIALS : 0);
        Bytes codes = AlphaText.encode(name.text());
        if (isUcs2(codes) || endsLikeFiller(codes)) {
            return Bytes.concat(Bytes.of(header | UCS2), pairs(name.text()));
        }
        int[] packed = new int[(7 * codes.length() + 7) / 8];
        for (int i = 0; i < codes.length(); i++) {
            int at = 7 * i / 8;
            int bits = codes.get(i) << (7 * i % 8);
            packed[at] |= bits & 0xFF;
            if (bits > 0xFF) {
                packed[at + 1] |= bits >> 8;
            }
        }
        return Bytes.concat(Bytes.of(header | (8 * packed.length - 7 * codes.length())), Bytes.of(packed));
    }

    /** The additional information has one of the UCS2 forms even when the GSM alphabet would do. */
    static Bytes ucs2Form(String text) {
        Bytes shortest = AlphaText.encode(text);
        return isUcs2(shortest) ? shortest : Bytes.concat(Bytes.of(0x80), pairs(text));
    }

    private static boolean isUcs2(Bytes alpha) {
        return !alpha.isEmpty() && alpha.get(0) >= 0x80;
    }

    private static Bytes pairs(String text) {
        return Bytes.of(text.getBytes(StandardCharsets.UTF_16BE));
    }
}

package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.NetworkName;
import io.usim4j.files.content.PlmnNetworkName;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A record of EF_PNN (TS 31.102 4.2.58). Its names are information elements, whose length is never more than a byte. */
final class NetworkNameCodec implements Codec<PlmnNetworkName> {
    private static final int FULL_NAME = 0x43;
    private static final int SHORT_NAME = 0x45;
    private static final int ADDITIONAL = 0x80;
    private static final int EXTENSION_BIT = 0x80;
    private static final int SCHEME = 0x70;
    private static final int UCS2 = 0x10;
    private static final int ADD_INITIALS = 0x08;
    private static final int SPARE_BITS = 0x07;

    @Override
    public PlmnNetworkName decode(ByteReader reader) {
        Optional<NetworkName> full = Optional.empty();
        Optional<NetworkName> brief = Optional.empty();
        Optional<String> additional = Optional.empty();
        while (reader.remaining() > 0) {
            int tag = reader.u8("a tag");
            if (tag == Padding.UNUSED || tag == 0) {
                break;
            }
            switch (tag) {
                case FULL_NAME -> full = Optional.of(name(reader));
                case SHORT_NAME -> brief = Optional.of(name(reader));
                case ADDITIONAL -> additional = Optional.of(Padding.alpha(reader, reader.u8("a length")));
                default -> reader.lv("an unknown object");
            }
        }
        if (!full.isPresent()) {
            throw new IllegalArgumentException("There is no full name (tag 43)");
        }
        return new PlmnNetworkName(full.get(), brief, additional);
    }

    /** TS 24.008 10.5.3.5a. */
    private static NetworkName name(ByteReader reader) {
        int start = reader.position();
        Bytes element = reader.lv("a name", 1, 0xFF);
        int header = element.get(0);
        Bytes text = element.slice(1);
        boolean ucs2 = (header & SCHEME) == UCS2;
        if (!ucs2 && (header & SCHEME) != 0) {
            throw new MalformedDataException("name", start + 1, "the name's coding scheme is reserved");
        }
        Bytes alpha = ucs2 ? Bytes.concat(Bytes.of(0x80), text) : unpack(text, header & SPARE_BITS);
        return new NetworkName(AlphaText.decode(alpha), (header & ADD_INITIALS) != 0);
    }

    private static Bytes unpack(Bytes packed, int spareBits) {
        int[] septets = new int[Math.max(0, 8 * packed.length() - spareBits) / 7];
        for (int i = 0; i < septets.length; i++) {
            int at = 7 * i / 8;
            int pair = packed.get(at) | (at + 1 < packed.length() ? packed.get(at + 1) << 8 : 0);
            septets[i] = pair >> (7 * i % 8) & 0x7F;
        }
        Bytes codes = Bytes.of(septets);
        return spareBits == 0 && endsLikeFiller(codes) ? codes.slice(0, codes.length() - 1) : codes;
    }

    /** A count of 0 spare bits says nothing, so an eighth septet of zeros or CR is taken as filler (TS 23.038 6.1.2). */
    private static boolean endsLikeFiller(Bytes codes) {
        int count = codes.length();
        return count > 0 && count % 8 == 0 && (codes.get(count - 1) == 0 || codes.get(count - 1) == '\r');
    }

    @Override
    public Bytes encode(PlmnNetworkName names) {
        return Bytes.concat(
                element(FULL_NAME, encode(names.fullName())),
                names.shortName().map(name -> element(SHORT_NAME, encode(name))).orElse(Bytes.EMPTY),
                names.additionalInformation()
                        .map(text -> element(ADDITIONAL, ucs2Form(text)))
                        .orElse(Bytes.EMPTY));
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
    private static Bytes ucs2Form(String text) {
        Bytes shortest = AlphaText.encode(text);
        return isUcs2(shortest) ? shortest : Bytes.concat(Bytes.of(0x80), pairs(text));
    }

    private static boolean isUcs2(Bytes alpha) {
        return !alpha.isEmpty() && alpha.get(0) >= 0x80;
    }

    private static Bytes pairs(String text) {
        return Bytes.of(text.getBytes(StandardCharsets.UTF_16BE));
    }

    private static Bytes element(int tag, Bytes value) {
        return Bytes.concat(Bytes.of(tag), ByteReader.lv("A name", value));
    }
}

package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.SuciText;
import io.usim4j.error.MalformedDataException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A subscription concealed identifier (TS 31.102 7.5.2). */
public final class Suci {
    /** The kind of permanent identifier that is concealed. Later releases may add values. */
    public enum SupiType {
        /** An IMSI. */
        IMSI,
        /** A network specific identifier. */
        NETWORK_SPECIFIC,
        /** A global cable identifier. */
        GCI,
        /** A global line identifier. */
        GLI,
        /** A type that TS 31.102 does not define; only {@link Suci#bytes()} applies. */
        OTHER
    }

    /** The fields of the binary form. The scheme is 0 for the null scheme, whose output is the MSIN in clear. */
    public record Fields(
            String mcc,
            String mnc,
            String routingIndicator,
            int protectionScheme,
            int publicKeyId,
            Bytes schemeOutput) {}

    private final Bytes bytes;
    private final SupiType supiType;
    private final @Nullable Fields fields;

    Suci(Bytes bytes, boolean alwaysNai) {
        ByteReader reader = new ByteReader("SUCI", bytes);
        this.bytes = bytes;
        this.supiType = switch (reader.u8("the SUPI type")) {
            case 0x01 -> SupiType.IMSI;
            case 0x11 -> SupiType.NETWORK_SPECIFIC;
            case 0x21 -> SupiType.GCI;
            case 0x31 -> SupiType.GLI;
            default -> SupiType.OTHER;
        };
        this.fields = supiType == SupiType.IMSI && !alwaysNai ? readFields(reader) : null;
    }

    private static Fields readFields(ByteReader reader) {
        // MCC 1 to 3, MNC 3, MNC 1 and 2, as everywhere in TS 24.008.
        String plmn = Bcd.nibbles(reader.bytes("the home network identifier", 3));
        return new Fields(
                plmn.substring(0, 3),
                plmn.substring(4) + plmn.substring(3, 4).replace("F", ""),
                Bcd.nibbles(reader.bytes("the routing indicator", 2)).replace("F", ""),
                reader.u8("the protection scheme") & 0x0F,
                reader.u8("the public key identifier"),
                reader.rest());
    }

    /** The 5GS mobile identity of TS 24.501, from its octet 4. */
    public Bytes bytes() {
        return bytes;
    }

    /** The kind of identifier that is concealed. */
    public SupiType supiType() {
        return supiType;
    }

    /** The fields, if this is the binary form that conceals an IMSI. */
    public Optional<Fields> fields() {
        return Optional.ofNullable(fields);
    }

    /** The NAI, if this is the text form. */
    public Optional<String> nai() {
        return fields != null || supiType == SupiType.OTHER
                ? Optional.empty()
                : Optional.of(new String(bytes.slice(1).toArray(), StandardCharsets.UTF_8));
    }

    /**
     * The NAI form, which EAP needs, whichever form this is (TS 23.003 28.7.3).
     *
     * @throws MalformedDataException if the SUPI's type is {@link SupiType#OTHER}
     */
    public String toNai() {
        if (fields == null) {
            return nai().orElseThrow(() -> new MalformedDataException("SUCI", 0, "its type has no NAI form"));
        }
        Bytes output = fields.schemeOutput();
        return SuciText.userName(
                        0,
                        fields.routingIndicator(),
                        fields.protectionScheme(),
                        fields.publicKeyId(),
                        output,
                        Bcd.decode(output))
                + "@5gc.mnc" + (fields.mnc().length() == 2 ? "0" : "") + fields.mnc() + ".mcc" + fields.mcc()
                + ".3gppnetwork.org";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Suci that && bytes.equals(that.bytes) && Objects.equals(fields, that.fields);
    }

    @Override
    public int hashCode() {
        return bytes.hashCode();
    }

    @Override
    public String toString() {
        return bytes.toHex();
    }
}

package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;

/**
 * The subscriber's identity (TS 31.102 4.2.2). It does not say where its MNC ends: EF_AD does.
 *
 * @param digits 6 to 15 digits
 */
public record Imsi(String digits) {
    /** How the value is coded. */
    public static final Coding<Imsi> CODING = bytes().map(Imsi::decode, Imsi::encode);

    private static final int MCC_LENGTH = 3;
    private static final int SIZE = 9;
    private static final int TYPE = 0x07;
    private static final int IMSI = 1;
    private static final int ODD = 0x08;

    /** Checks the digits. */
    public Imsi {
        if (!Bcd.isDecimal(digits, 6, 15)) {
            throw new IllegalArgumentException("An IMSI has 6 to 15 digits");
        }
    }

    /** The mobile country code. */
    public String mcc() {
        return digits.substring(0, MCC_LENGTH);
    }

    /**
     * The mobile network code.
     *
     * @throws IllegalArgumentException unless the length is 2 or 3
     */
    public String mnc(int length) {
        if (length != 2 && length != 3) {
            throw new IllegalArgumentException("An MNC has 2 or 3 digits, not " + length);
        }
        return digits.substring(MCC_LENGTH, MCC_LENGTH + length);
    }

    @Override
    public String toString() {
        return digits;
    }

    /** The first nibble is the type of identity and the parity of the digits (TS 24.008 10.5.1.4). */
    private static Imsi decode(Bytes bytes) {
        ByteReader reader = new ByteReader("EF_IMSI", bytes);
        Bytes identity = reader.lv("the IMSI", 1, SIZE - 1);
        if (!bytes.slice(reader.position()).isBlank()) {
            throw reader.malformed("the bytes after the IMSI's length are not FF");
        } else if ((identity.get(0) & TYPE) != IMSI) {
            throw new MalformedDataException(
                    "EF_IMSI", 1, "the type of identity is " + (identity.get(0) & TYPE) + ", and that of an IMSI is 1");
        }
        Imsi imsi = new Imsi(Bcd.decode(identity).substring(1));
        if (((identity.get(0) & ODD) != 0) != imsi.isOdd()) {
            throw new MalformedDataException(
                    "EF_IMSI", 1, "the parity bit contradicts the " + imsi.digits.length() + " digits");
        }
        return imsi;
    }

    private Bytes encode() {
        return bytes().encode(ByteReader.lv("The IMSI", Bcd.encode((isOdd() ? ODD | IMSI : IMSI) + digits)), SIZE);
    }

    private boolean isOdd() {
        return digits.length() % 2 != 0;
    }
}

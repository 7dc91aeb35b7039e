package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** EF_AD: the mode of operation and the length of the MNC (TS 31.102 4.2.18). Reserved bits and bytes are kept. */
public final class AdministrativeData {
    /** How the value is coded. */
    public static final Coding<AdministrativeData> CODING =
            Codings.bytes().map(AdministrativeData::of, AdministrativeData::bytes);

    /** The modes of operation. */
    public enum Mode implements Coded.Numbered {
        NORMAL(0x00),
        NORMAL_WITH_SPECIFIC_FACILITIES(0x01),
        MAINTENANCE(0x02),
        CELL_TEST(0x04),
        TYPE_APPROVAL(0x80),
        TYPE_APPROVAL_WITH_SPECIFIC_FACILITIES(0x81);

        private final int code;

        Mode(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    /** The specific facilities, from b1 of byte 3. */
    public enum SpecificFacility {
        /** The terminal shows when ciphering is off. */
        CIPHERING_INDICATOR,
        /** Manual selection shows only the operator's closed subscriber groups. */
        CSG_DISPLAY_RESTRICTED,
        /** ProSe for public safety may be used without asking the ProSe function. */
        PROSE_PUBLIC_SAFETY,
        /** The terminal may poll less often or switch the card off during an extended DRX cycle. */
        EXTENDED_DRX,
        /** 5G ProSe may use operator-managed radio resources. */
        FIVE_G_PROSE
    }

    private static final int MIN_LENGTH = 3;
    private static final int MNC_LENGTH_AT = 3;

    private final Bytes bytes;

    private AdministrativeData(Bytes bytes) {
        this.bytes = bytes;
    }

    /**
     * The data of a file with these bytes.
     *
     * @throws IllegalArgumentException if there are fewer than three
     */
    public static AdministrativeData of(Bytes bytes) {
        if (bytes.length() < MIN_LENGTH) {
            throw new IllegalArgumentException("EF_AD has at least 3 bytes, not " + bytes.length());
        }
        return new AdministrativeData(bytes);
    }

    /**
     * The UE operation mode: 00 normal, 80 type approval, 01 and 81 the same with specific facilities, 02 maintenance,
     * 04 cell test.
     */
    public int operationMode() {
        return bytes.get(0);
    }

    /** The mode of operation by name. */
    public Coded<Mode> mode() {
        return Coded.of(Mode.class, operationMode());
    }

    /** The specific facilities that are on. There are none unless the mode has them, whatever the bits say. */
    public Set<SpecificFacility> facilities() {
        return Flags.of(SpecificFacility.class, (operationMode() & 1) == 0 ? 0 : bytes.get(2));
    }

    /** Bytes 2 and 3, the flags of the specific facilities. */
    public int additionalInformation() {
        return bytes.get(1) << 8 | bytes.get(2);
    }

    /** Whether the flag that enables the ciphering indicator is set. */
    public boolean cipheringIndicator() {
        return (additionalInformation() & 1) != 0;
    }

    /** The number of digits in the IMSI's MNC; empty unless the file says 2 or 3. */
    public OptionalInt mncLength() {
        int length = bytes.length() > MNC_LENGTH_AT ? bytes.get(MNC_LENGTH_AT) & 0xF : 0;
        return length == 2 || length == 3 ? OptionalInt.of(length) : OptionalInt.empty();
    }

    /**
     * The same data with another MNC length.
     *
     * @throws IllegalArgumentException unless the length is 2 or 3
     */
    public AdministrativeData withMncLength(int length) {
        if (length != 2 && length != 3) {
            throw new IllegalArgumentException("An MNC has 2 or 3 digits, not " + length);
        }
        Bytes old = bytes.length() > MNC_LENGTH_AT ? bytes.slice(MNC_LENGTH_AT) : Bytes.of(0);
        return of(Bytes.concat(bytes.slice(0, MNC_LENGTH_AT), Bytes.of((old.get(0) & 0xF0) | length), old.slice(1)));
    }

    /** The file's bytes. */
    public Bytes bytes() {
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AdministrativeData that && bytes.equals(that.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.hashCode();
    }

    @Override
    public String toString() {
        return "AdministrativeData[" + bytes + "]";
    }
}

package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.u24;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_START-HFN: how far the keys of each domain have been used (TS 31.102 4.2.51).
 *
 * @param cs START for circuit switched service, 20 bits
 * @param ps START for packet switched service, 20 bits
 * @param reserved the bits of the two unused nibbles that are not 1, with those of CS in the high half
 */
public record StartValues(int cs, int ps, int reserved) {
    private static final int BITS = 20;
    private static final int MASK = (1 << BITS) - 1;

    /** The coding of the file. */
    public static final Coding<StartValues> CODING = Layouts.<StartValues>layout(f -> {
                int cs = f.field("START for CS", v -> ((v.reserved >> 4 ^ 0xF) << BITS) | v.cs, u24());
                int ps = f.field("START for PS", v -> ((~v.reserved & 0xF) << BITS) | v.ps, u24());
                return new StartValues(cs & MASK, ps & MASK, (((cs >> BITS) << 4) | (ps >> BITS)) ^ 0xFF);
            })
            .neverBlank();

    /** Checks the sizes. */
    public StartValues {
        if ((cs | ps) >>> BITS != 0 || reserved >>> 8 != 0) {
            throw new IllegalArgumentException("A START value is 0 to " + MASK + ", and the unused bits are 8");
        }
    }

    /** The values, with the unused nibbles as they should be. */
    public StartValues(int cs, int ps) {
        this(cs, ps, 0);
    }
}

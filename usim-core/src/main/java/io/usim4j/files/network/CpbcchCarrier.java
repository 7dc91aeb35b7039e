package io.usim4j.files.network;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * An entry of EF_CPBCCH: a carrier of GSM COMPACT (TS 31.102 4.4.3.4).
 *
 * @param arfcn the channel number, 10 bits
 * @param highBand whether a number that both bands have is of GSM 1900, not GSM 1800
 * @param reserved the other bits
 */
public record CpbcchCarrier(int arfcn, boolean highBand, int reserved) {
    private static final Coding<CpbcchCarrier> ENTRY = layout(f -> new CpbcchCarrier(
            f.bits(0x3FF, "the ARFCN", CpbcchCarrier::arfcn),
            f.flag(0x400, CpbcchCarrier::highBand),
            f.otherBits(CpbcchCarrier::reserved)));

    /** The coding of the file. An entry whose last bit is set is empty, whatever its other bits. */
    public static final Coding<List<CpbcchCarrier>> LIST =
            slots(2, ENTRY.blankWhen(entry -> entry.get(entry.length() - 1) >= 0x80));
}

package io.usim4j.files.network;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * EF_InvScan: when to scan for better networks that offer no voice service (TS 31.102 4.4.3.5).
 *
 * @param inLimitedService whether to scan in limited service mode
 * @param afterSelection whether to scan after a network has been selected
 * @param reserved the other bits
 */
public record InvestigationScan(boolean inLimitedService, boolean afterSelection, int reserved) {
    /** The coding of the file. */
    public static final Coding<InvestigationScan> CODING = layout(f -> new InvestigationScan(
            f.flag(0x01, InvestigationScan::inLimitedService),
            f.flag(0x02, InvestigationScan::afterSelection),
            f.otherBits(InvestigationScan::reserved)));
}

package io.usim4j.files.network;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * The algorithms that protect NAS signalling (TS 24.301 9.9.3.23), each by its number: 0 is the null algorithm, 1 SNOW
 * 3G, 2 AES and 3 ZUC.
 *
 * @param ciphering the EEA or 5G-EA
 * @param integrity the EIA or 5G-IA
 */
public record NasAlgorithms(int ciphering, int integrity) {
    /** The coding in one byte. */
    public static final Coding<NasAlgorithms> CODING = layout(f -> new NasAlgorithms(
            f.bits(0xF0, "the ciphering algorithm", v -> v.ciphering),
            f.bits(0x0F, "the integrity algorithm", v -> v.integrity)));
}

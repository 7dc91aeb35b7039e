package io.usim4j.files.card;

import static io.usim4j.files.internal.SharedCodings.bitNumbers;

import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A bit of EF_UFC: a toolkit facility that only the modem may provide, named by its place in the TERMINAL
 * PROFILE (TS 31.102 4.2.93).
 *
 * @param octet the byte, from 1
 * @param bit the bit, from 1 to 8
 */
public record Facility(int octet, int bit) {

    /** Checks the fields. */
    public Facility {
        if (octet < 1 || octet > 0xFFFF || bit < 1 || bit > 8) {
            throw new IllegalArgumentException("A facility has a byte from 1, and a bit from 1 to 8");
        }
    }

    /** The coding of the file. */
    public static final Coding<List<Facility>> LIST = bitNumbers()
            .map(
                    numbers -> List.copyOf(numbers.stream()
                            .map(n -> new Facility((n + 7) / 8, (n - 1) % 8 + 1))
                            .collect(Collectors.toList())),
                    all -> all.stream()
                            .map(each -> 8 * (each.octet - 1) + each.bit)
                            .collect(Collectors.toSet()));
}

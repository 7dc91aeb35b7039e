package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.files.coding.Coding;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * EF_PUCT: what a unit of the call meter costs (TS 31.102 4.2.13).
 *
 * @param currency up to three characters of the GSM alphabet, such as "EUR"; may be empty
 * @param elementaryPrice 0 to 4095
 * @param exponent the power of ten that it is multiplied by, -7 to 7
 */
public record PricePerUnit(String currency, int elementaryPrice, int exponent) {
    private static final int MOST = 0xFFF;
    private static final int MOST_EXPONENT = 7;

    /** The coding of the file. */
    public static final Coding<PricePerUnit> CODING = layout(f -> {
        String currency = f.field("the currency", PricePerUnit::currency, sized(3, alpha()));
        int high = f.field("the price", price -> price.elementaryPrice >> 4, u8());
        int low = f.bits(0x0F, "the price", price -> price.elementaryPrice & 0x0F);
        boolean negative = f.flag(0x10, price -> price.exponent < 0);
        int size = f.bits(0xE0, "the exponent", price -> Math.abs(price.exponent));
        return new PricePerUnit(currency, high << 4 | low, negative ? -size : size);
    });

    /** Checks the numbers. */
    public PricePerUnit {
        if (elementaryPrice < 0 || elementaryPrice > MOST || exponent < -MOST_EXPONENT || exponent > MOST_EXPONENT) {
            throw new IllegalArgumentException("A price is 0 to 4095, times ten to a power from -7 to 7");
        }
    }

    /**
     * A price such as 0.25 EUR.
     *
     * @throws IllegalArgumentException if a card cannot hold it exactly
     */
    public static PricePerUnit of(String currency, BigDecimal price) {
        BigDecimal shortest = price.stripTrailingZeros();
        int exponent = Math.min(-shortest.scale(), MOST_EXPONENT);
        BigDecimal elementary = shortest.scaleByPowerOfTen(-exponent);
        return new PricePerUnit(
                currency,
                elementary
                        .min(BigDecimal.valueOf(MOST + 1))
                        .max(BigDecimal.valueOf(-1))
                        .intValue(),
                exponent);
    }

    /** The price of one unit. */
    public BigDecimal price() {
        return BigDecimal.valueOf(elementaryPrice, -exponent)
                .setScale(Math.max(0, -exponent), RoundingMode.UNNECESSARY);
    }
}

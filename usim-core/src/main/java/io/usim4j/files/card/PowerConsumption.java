package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import java.time.Duration;

/**
 * EF_UMPC: the power that the card needs, and whether it can be suspended (TS 102 221 13.6).
 *
 * @param maxMilliamperes the most that it draws in a session
 * @param timeout the least time to allow a command if the terminal cannot supply that
 * @param increasedIdleCurrent whether it needs more current while the clock is stopped
 * @param suspension whether it supports SUSPEND UICC
 * @param reserved the bits that have no meaning yet
 * @param reservedBytes bytes 4 and 5, which have no meaning yet
 */
public record PowerConsumption(
        int maxMilliamperes,
        Duration timeout,
        boolean increasedIdleCurrent,
        boolean suspension,
        int reserved,
        Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<PowerConsumption> CODING = layout(f -> new PowerConsumption(
            f.field("the power consumption", v -> v.maxMilliamperes, u8()),
            f.field("the timeout", v -> v.timeout, duration(u8(), Duration.ofSeconds(1))),
            f.flag(0x01, v -> v.increasedIdleCurrent),
            f.flag(0x02, v -> v.suspension),
            f.otherBits(v -> v.reserved),
            f.field("the reserved bytes", v -> v.reservedBytes, bytes().paddedWith(0))));
}

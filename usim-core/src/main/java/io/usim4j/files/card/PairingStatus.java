package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.files.coding.Coding;
import java.util.OptionalInt;

/**
 * A record of EF_IPS: the outcome of one pairing (TS 31.102 4.2.101).
 *
 * @param paired whether it succeeded
 * @param deviceRecord the record of EF_IPD with the terminal's identity
 * @param reserved the bits of the last byte that differ from FF
 */
public record PairingStatus(boolean paired, OptionalInt deviceRecord, int reserved) {
    /** How the value is coded. */
    public static final Coding<PairingStatus> CODING = layout(f -> new PairingStatus(
            f.field("the status", v -> v.paired, sized(2, utf8()).map(PairingStatus::isOk, ok -> ok ? "OK" : "KO")),
            f.field("the device record", v -> v.deviceRecord, u8OrNone()),
            f.otherBits(v -> v.reserved, 0xFF)));

    private static boolean isOk(String status) {
        if (!status.equals("OK") && !status.equals("KO")) {
            throw new IllegalArgumentException("The status is neither OK nor KO");
        }
        return status.equals("OK");
    }
}

package io.usim4j.session;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.CardRefusedException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** SUSPEND UICC (TS 102 221 11.1.22): how long the card agreed to sleep, and the token that wakes it. */
record Suspension(Duration longest, Secret token) {
    private static final long[] UNIT_SECONDS = {1, 60, 3_600, 86_400, 864_000};
    private static final int MAX_COUNT = 0xFF;
    private static final int TOKEN = 8;
    private static final int RESUME = 0x01;

    /** The two times are rounded inwards to what one byte of a unit can say. */
    static Command request(Duration shortest, Duration longest) {
        if (shortest.isNegative() || shortest.compareTo(longest) > 0) {
            throw new IllegalArgumentException(shortest + " to " + longest + " is no range of times");
        }
        Bytes least = Bytes.EMPTY;
        Bytes most = Bytes.of(0, 0);
        long atLeast = shortest.getSeconds() + (shortest.getNano() > 0 ? 1 : 0);
        for (int unit = 0; unit < UNIT_SECONDS.length; unit++) {
            long up = -Math.floorDiv(-atLeast, UNIT_SECONDS[unit]);
            if (least.isEmpty() && up <= MAX_COUNT) {
                least = Bytes.of(unit, (int) up);
            }
            Bytes down =
                    Bytes.of(unit, (int) Math.min(longest.get(ChronoUnit.SECONDS) / UNIT_SECONDS[unit], MAX_COUNT));
            most = seconds(down) > seconds(most) ? down : most;
        }
        if (least.isEmpty() || seconds(least) > seconds(most)) {
            throw new IllegalArgumentException("A card counts up to 255 seconds, minutes, hours, days or tens of days,"
                    + " and no such time lies between " + shortest + " and " + longest);
        }
        return Instruction.SUSPEND_UICC
                .command(0, 0)
                .withData(Bytes.concat(least, most))
                .expecting(2 + TOKEN);
    }

    static Suspension of(Response response) {
        StatusWord status = response.status();
        if (!status.isSuccess()) {
            String meaning = switch (status.value()) {
                case 0x9864 -> "the shortest time is longer than the card can be suspended";
                case 0x6985 -> "the card is busy, as in a proactive session";
                default -> status.meaning();
            };
            throw new CardRefusedException("SUSPEND UICC", status.value(), meaning);
        }
        ByteReader reader = new ByteReader("response to SUSPEND UICC", response.data());
        Bytes time = reader.bytes("the duration", 2);
        if (time.get(0) >= UNIT_SECONDS.length) {
            throw reader.malformed("its unit of time is reserved");
        }
        return new Suspension(Duration.ofSeconds(seconds(time)), Secret.of(reader.bytes("the token", TOKEN)));
    }

    Command resume() {
        return Instruction.SUSPEND_UICC.command(RESUME, 0).withData(token);
    }

    private static long seconds(Bytes time) {
        return UNIT_SECONDS[time.get(0)] * time.get(1);
    }
}

package io.usim4j.testkit.internal.modem;

import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Set;

/** The values in a command line. One that is not well formed is an error of syntax. */
final class Parameters {
    private Parameters() {}

    static byte[] hex(String value, Set<ModemHabit> habits) {
        String digits = value.matches("\".*\"") ? value.substring(1, value.length() - 1) : value;
        String allowed = habits.contains(ModemHabit.REFUSES_LOWER_CASE) ? "[0-9A-F]*" : "\\p{XDigit}*";
        if (!digits.matches(allowed) || digits.length() % 2 != 0) {
            throw AtError.syntax();
        }
        return Bytes.hex(digits);
    }

    static int number(String digits, int most) {
        if (!digits.matches("[0-9]{1,10}") || Long.parseLong(digits) > most) {
            throw AtError.syntax();
        }
        return Integer.parseInt(digits);
    }
}

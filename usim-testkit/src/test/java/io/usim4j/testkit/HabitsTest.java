package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each habit's dialogue holds with the habit, and fails without it. */
class HabitsTest {
    private static String dialogue(Habit habit) {
        return switch (habit) {
            case T1 -> "00A4000402 6F07 00 > 6217* 9000; 00B0000000 > 080910101032547698 9000; 00B000000A > 08* 6282";
            case PROACTIVE_PENDING -> "00B0830004 > 00000002 910F; 00A4000C02 1234 > 6A82";
            case READER_FETCHES_RESPONSE -> "00A4000402 6F07 > 6217* 9000";
            case RESPONSE_IN_PIECES -> "00A4000402 6F07 > 6110; 00C0000010 > 6217* 6109; 00C0000009 > *880138 9000";
            case WARNING_BEFORE_DATA ->
                "8010000001 01 > 910B; 00A4000402 6F07 > 910B; 00C0000000 > 6C19; 00C0000019 > 62* 9000";
            case WARNING_AFTER_DATA -> "00A4000402 6F46 > 6118; 00C0000018 > 62*8A0104* 6283";
            case WRONG_LE_GIVES_6700 -> "00B2010CFF > 6700";
            case SHORT_DATA_FOR_LONG_LE -> "00B083000F > 00000002 9000";
            case LOST_GET_RESPONSE -> "00A4000402 6F07 > 6119; 00C0000019 > 6F00; 00B0000001 > 08 9000";
            case REFUSES_CLASS_80_GET_RESPONSE -> "00A4000402 6F07 > 6119; 80C0000019 > 6E00; 00C0000019 > 6985";
            case FULL_AID_ONLY ->
                "00A4040C07 A0000000871002 > 6A82; 00A4040C10 A0000000871002FFFFFFFF8907090000 > 9000";
            case NO_SFI -> "00B0870001 > 6A82; 00A4000402 6F07 > 6118; 00C0000018 > *8800 9000";
            case MISLEADING_SFI -> "00B0840004 > 00000002 9000; 00A4000402 6FAD > 6119; 00C0000019 > *880120 9000";
            case UNSHIFTED_SFI -> "00A4000402 6F07 > 6119; 00C0000019 > *880107 9000";
            case VENDOR_FCP ->
                "00A4000402 7FFF > 6136; 00C0000036 > 6234 82027821 8410* A506D00120D2010F 8A0105 8C* 9000";
            case NO_DEACTIVATION_WARNING -> "00A4000C02 6F46 > 9000; 00B0000001 > 6984";
            case EMPTY_VERIFY_GIVES_9000 -> "0020000100 > 9000; 0020008100 > 63C3";
            case NO_LOGICAL_CHANNELS -> "0070000001 > 6881";
            case DEAD_LOGICAL_CHANNELS -> "0070000001 > 01 9000; 01A4000C02 3F00 > 6881; 0070800100 > 9000";
            case CSIM_FIRST ->
                "00A4000C02 3F00 > 9000; 00B201F48C > 61*4F10A0000003431002* 9000; 00B202F48C > FFFF* 9000";
            case NO_SEARCH_RECORD -> "00A2010C01 11 > 6D00";
            case SEARCH_MISS_GIVES_6A83 -> "00A2010C01 12 > 6A83";
            case GSM_ONLY ->
                "00A4000C02 3F00 > 6E00; A0A4000002 3F00 > 9F16; A0A4000002 2FE2 > 9F0F; A0B0000001 > 98 9000";
        };
    }

    @ParameterizedTest
    @EnumSource
    void habitShowsAtTheInterface(Habit habit) {
        String script = "00A4040C10 A0000000871002FFFFFFFF8907090000 > *\n"
                + dialogue(habit).replace(';', '\n');
        CardBuilder builder = SoftwareCard.builder().deactivate("USIM/EF_SPN");
        SoftwareCard plain = builder.build();

        SoftwareCard odd = builder.habits(habit).build();
        plain.toolkit().queueRefresh(0);
        odd.toolkit().queueRefresh(0);

        play(odd, script);
        assertThatThrownBy(() -> play(plain, script)).isInstanceOf(AssertionError.class);
    }

    @Test
    void atrOffersTheProtocolAndHasARightCheckByte() {
        SoftwareCard card = SoftwareCard.create();
        assertThat(Terminal.hex(card.atr())).startsWith("3B979680");
        card.setHabit(Habit.T1, true);
        byte[] atr = card.atr();

        assertThat(Terminal.hex(atr)).startsWith("3B979681");
        assertThat(IntStream.range(1, atr.length).map(i -> atr[i]).reduce(0, (a, b) -> a ^ b))
                .isZero();
    }
}

package io.usim4j.testkit.internal.modem;

import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Arrays;

/** A UICC's answers, put as a SIM would have given them (TS 51.011 9.2.1 and 9.4). */
final class SimAnswers {
    private static final int LENGTH = 15;

    private SimAnswers() {}

    static byte[] of(byte[] response, boolean isFcp) {
        int end = response.length - 2;
        int sw = switch (Bytes.u16(response, end)) {
            case 0x6A82 -> 0x9404;
            case 0x6A83 -> 0x9402;
            case 0x6981 -> 0x9408;
            case 0x6982 -> 0x9804;
            case 0x6984 -> 0x9810;
            case 0x6283 -> isFcp ? 0x9000 : 0x9810;
            default -> Bytes.u16(response, end);
        };
        byte[] data = Arrays.copyOf(response, end);
        return Bytes.concat(isFcp && end > 0 ? description(data) : data, Bytes.of(sw >> 8, sw & 0xFF));
    }

    /** Every field of an FCP has a tag of one byte, and those that are read here a length of one. */
    private static byte[] description(byte[] fcp) {
        byte[] answer = new byte[LENGTH];
        answer[11] = 1;
        answer[12] = 2;
        for (int at = fcp[1] < 0 ? 3 : 2; at < fcp.length; at += 2 + (fcp[at + 1] & 0xFF)) {
            int length = fcp[at + 1] & 0xFF;
            switch (fcp[at] & 0xFF) {
                case 0x80 -> System.arraycopy(fcp, at + length, answer, 2, 2);
                case 0x83 -> System.arraycopy(fcp, at + 2, answer, 4, 2);
                case 0x8A -> answer[11] = (byte) (fcp[at + 2] & 1);
                case 0x82 -> {
                    answer[6] = (byte) ((fcp[at + 2] & 0x3F) == 0x38 ? 2 : 4);
                    if (length >= 5) {
                        answer[13] = (byte) ((fcp[at + 2] & 7) == 6 ? 3 : 1);
                        answer[14] = fcp[at + 5];
                    }
                }
                default -> {}
            }
        }
        return answer;
    }
}

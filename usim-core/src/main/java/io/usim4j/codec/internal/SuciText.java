package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;

/** The user name of a SUCI in the NAI form (TS 23.003 28.7.3). */
public final class SuciText {
    private static final int TAG_LENGTH = 8;

    private SuciText() {}

    /** The text in clear stands for the output of the null scheme. */
    public static String userName(int supiType, String routing, int scheme, int keyId, Bytes output, String clear) {
        String head = "type" + supiType + ".rid" + routing + ".schid" + scheme;
        if (scheme == 0) {
            return head + ".userid" + clear;
        }
        int keyEnd = scheme == 1 ? 32 : 33;
        int tagStart = output.length() - TAG_LENGTH;
        return head + ".hnkey" + keyId
                + (scheme > 2 || tagStart < keyEnd
                        ? ".out" + output
                        : ".ecckey" + output.slice(0, keyEnd) + ".cip" + output.slice(keyEnd, tagStart) + ".mac"
                                + output.slice(tagStart));
    }
}

package io.usim4j.toolkit;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import java.util.BitSet;

/** The facilities that the terminal claims, one bit each (TS 102 223 5.2, TS 31.111 5.2). */
final class TerminalProfile {
    private final BitSet bits = new BitSet();

    /** Claims profile download and command results. */
    TerminalProfile() {
        claim(1, 1).claim(2, 1);
    }

    TerminalProfile copy() {
        TerminalProfile copy = new TerminalProfile();
        copy.bits.or(bits);
        return copy;
    }

    /** Bytes and bits count from 1, as in the specification. */
    TerminalProfile claim(int byteNumber, int... bitNumbers) {
        for (int bit : bitNumbers) {
            if (byteNumber < 1 || byteNumber > Command.MAX_DATA || bit < 1 || bit > Byte.SIZE) {
                throw new IllegalArgumentException(
                        "A profile has bytes 1 to 255 of bits 1 to 8, not byte " + byteNumber + " bit " + bit);
            }
            bits.set(index(byteNumber, bit));
        }
        return this;
    }

    void claim(CommandType type) {
        if (type.profileByte > 0) {
            claim(type.profileByte, type.profileBit);
        }
    }

    void claimSmsPpDownload() {
        claim(1, 2, 5);
    }

    /** Options of the SIM toolkit that the USIM's makes mandatory keep their own bits. */
    void claimCallControl() {
        claim(1, 7, 8).claim(2, 2, 3, 5).claim(8, 8);
    }

    void claimSteeringOfRoaming() {
        claim(30, 4);
    }

    /** Steering is the radio's work, so only a caller who claimed it can have done it. */
    boolean serves(Refresh.Mode mode) {
        return switch (mode) {
            case STEERING_OF_ROAMING -> bits.get(index(30, 4));
            case STEERING_OF_ROAMING_WLAN -> bits.get(index(30, 8));
            default -> true;
        };
    }

    Bytes encode() {
        return Bytes.of(bits.toByteArray());
    }

    private static int index(int byteNumber, int bit) {
        return Byte.SIZE * (byteNumber - 1) + bit - 1;
    }
}

package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.lv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * A record of EF_CCP2 and its like: the bearer that a call needs (TS 31.102 4.2.38, TS 24.008 10.5.4.5).
 *
 * @param transfer what the call carries
 * @param packetMode whether the transfer is in packet mode, and not in circuit mode
 * @param otherStandard whether the coding is the reserved one, and not that of GSM
 * @param radioChannel the rates that the terminal supports and prefers
 * @param speechVersionsFollow whether octet 3 is extended, as it is by a list of speech versions
 * @param details the octets after octet 3, such as those of a data call's rate and modem
 */
public record BearerCapability(
        Coded<Transfer> transfer,
        boolean packetMode,
        boolean otherStandard,
        Coded<RadioChannel> radioChannel,
        boolean speechVersionsFollow,
        Bytes details) {
    /** The information transfer capability. */
    public enum Transfer {
        /** Speech. */
        SPEECH,
        /** Unrestricted digital information. */
        UNRESTRICTED_DIGITAL,
        /** 3.1 kHz audio, outside the PLMN. */
        AUDIO,
        /** Facsimile group 3. */
        FAX
    }

    /** The radio channel requirement. */
    public enum RadioChannel {
        /** Not used by a terminal. */
        RESERVED,
        /** Full rate only. */
        FULL_RATE_ONLY,
        /** Both rates, and half rate is preferred. */
        HALF_RATE_PREFERRED,
        /** Both rates, and full rate is preferred. */
        FULL_RATE_PREFERRED
    }

    /** The coding of a record. One whose length is 0 is unused too. */
    public static final Coding<BearerCapability> CODING = lv(Layouts.<BearerCapability>layout(f -> new BearerCapability(
                    f.bits(0x07, "the transfer capability", BearerCapability::transfer, Transfer.class),
                    f.flag(0x08, BearerCapability::packetMode),
                    f.flag(0x10, BearerCapability::otherStandard),
                    f.bits(0x60, "the radio channel", BearerCapability::radioChannel, RadioChannel.class),
                    !f.flag(0x80, bearer -> !bearer.speechVersionsFollow),
                    f.field("the details", BearerCapability::details, bytes()))))
            .blankWhen(bytes -> bytes.isBlank() || bytes.get(0) == 0);
}

package io.usim4j.modem;

import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** TS 27.007 8.18 lets +CRSM answer in the terms of TS 51.011, whatever the card. This puts them into a UICC's. */
final class SimResponses {
    private static final int FCP = 0x62;
    private static final int MANDATORY_BYTES = 14;
    private static final int ELEMENTARY_FILE = 0x04;
    private static final Tlv DIRECTORY = Tlv.of(0x82, Bytes.of(0x78, 0x21));
    private static final Tlv ACTIVATED = Tlv.of(0x8A, Bytes.of(0x05));

    private SimResponses() {}

    /** TS 51.011 9.4 and TS 102 221 10.2.1. */
    static Response withUiccStatus(Response response) {
        StatusWord status = response.status();
        int value = switch (status.value()) {
            case 0x9240 -> 0x6581;
            case 0x9400 -> 0x6986;
            case 0x9402 -> 0x6A83;
            case 0x9404 -> 0x6A82;
            case 0x9408 -> 0x6981;
            case 0x9804 -> 0x6982;
            case 0x9810 -> 0x6984;
            default -> {
                // The modem has fetched the data, and reports the status that announced it.
                boolean fetched = (status.sw1() == 0x9F || status.sw1() == 0x61)
                        && !response.data().isEmpty();
                boolean retried = (status.value() & 0xFFF0) == 0x9200;
                yield fetched || retried ? StatusWord.OK.value() : status.value();
            }
        };
        return new Response(response.data(), new StatusWord(value));
    }

    /** An FCP with the facts of TS 51.011 9.2.1. Anything else is left as it is. */
    static Bytes asFcp(Bytes description) {
        if (description.length() < MANDATORY_BYTES || description.get(0) == FCP) {
            return description;
        }
        Bytes id = description.slice(4, 6);
        if (description.get(6) != ELEMENTARY_FILE) {
            return directory(id);
        }
        int size = description.get(2) << 8 | description.get(3);
        int length = description.length() > MANDATORY_BYTES ? description.get(MANDATORY_BYTES) : 0;
        int structure = description.get(13);
        Bytes descriptor = structure == 0 || length == 0
                ? Bytes.of(0x41, 0x21)
                : Bytes.of(structure == 3 ? 0x46 : 0x42, 0x21, 0, length, Math.min(size / length, 0xFF));
        return Tlv.of(
                        FCP,
                        Tlv.of(0x82, descriptor),
                        Tlv.of(0x83, id),
                        Tlv.of(0x8A, Bytes.of((description.get(11) & 1) == 1 ? 0x05 : 0x04)),
                        Tlv.of(0x80, description.slice(2, 4)),
                        Tlv.of(0x88, Bytes.EMPTY))
                .encode();
    }

    /** The FCP of a directory of which nothing more is known. */
    static Bytes directory(Bytes id) {
        return Tlv.of(FCP, DIRECTORY, Tlv.of(0x83, id), ACTIVATED).encode();
    }

    /** The FCP of an ADF, with the state of its first PIN if that is known (TS 102 221 9.5.2). */
    static Bytes application(Bytes aid, Optional<Boolean> pinEnabled) {
        List<Tlv> fields = new ArrayList<>(List.of(DIRECTORY, Tlv.of(0x84, aid), ACTIVATED));
        pinEnabled.ifPresent(enabled -> fields.add(Tlv.of(0xC6, Bytes.of(0x90, 1, enabled ? 0x80 : 0, 0x83, 1, 1))));
        return Tlv.of(FCP, fields.toArray(Tlv[]::new)).encode();
    }
}

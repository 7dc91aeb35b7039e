package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import java.util.stream.Stream;

/** The frame that both Local Key Establishment modes share: one object with tag 73 each way (TS 31.102 7.1.2.6). */
final class LocalKeyCoding {
    static final int KEY_DERIVATION = 0x01;
    static final int AVAILABILITY_CHECK = 0x02;
    static final int COUNTER_LIMIT = 0x81;
    static final int MAC = 0x82;

    private static final int TAG = 0x73;
    private static final int CONTROL = 0x80;
    private static final int KEY_ID = 0xA0;
    private static final int NAF_ID = 0x83;
    private static final int TERMINAL_ID = 0x84;
    private static final int TERMINAL_APPLICATION = 0x85;
    private static final int UICC_APPLICATION = 0x86;
    private static final int RANDX = 0x87;

    private LocalKeyCoding() {}

    /** The control TLV, then the rest. */
    static Bytes frame(int control, Tlv... fields) {
        Stream<Tlv> all = Stream.concat(Stream.of(Tlv.of(CONTROL, Bytes.of(control))), Stream.of(fields));
        return Tlv.of(TAG, all.toArray(Tlv[]::new)).encode();
    }

    static Tlv keyId(LocalKeyId id) {
        return Tlv.of(
                KEY_ID,
                Tlv.of(NAF_ID, id.nafId().bytes()),
                Tlv.of(TERMINAL_ID, id.terminalId()),
                Tlv.of(TERMINAL_APPLICATION, id.terminalApplication()),
                Tlv.of(UICC_APPLICATION, id.uiccApplication()),
                Tlv.of(RANDX, id.randx()));
    }

    static AuthCommand<?> parseCommand(Bytes data) {
        Tlv frame = Tlv.parse(data).expect(TAG);
        Tlv key = frame.child(KEY_ID);
        LocalKeyId id = new LocalKeyId(
                NafId.of(key.child(NAF_ID).value()),
                key.child(TERMINAL_ID).value(),
                key.child(TERMINAL_APPLICATION).value(),
                key.child(UICC_APPLICATION).value(),
                key.child(RANDX).value());
        if (hasControl(frame, AVAILABILITY_CHECK)) {
            return LocalKeyCheck.of(id);
        }
        if (hasControl(frame, KEY_DERIVATION)) {
            return LocalKeyDerivation.of(
                    id, frame.child(COUNTER_LIMIT).value(), frame.child(MAC).value());
        }
        throw new MalformedDataException(AuthCommand.COMMAND, 0, "the mode is neither 01 nor 02");
    }

    static Tlv success(ByteReader response) {
        Tlv frame = Tlv.parse(response.rest()).expect(TAG);
        if (!hasControl(frame, AuthCommand.SUCCESS)) {
            throw new MalformedDataException(AuthCommand.RESPONSE, 0, "the operation status is not DB");
        }
        return frame;
    }

    private static boolean hasControl(Tlv frame, int value) {
        return frame.child(CONTROL).value().equals(Bytes.of(value));
    }
}

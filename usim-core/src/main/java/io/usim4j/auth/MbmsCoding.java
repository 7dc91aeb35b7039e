package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;

/** The frame that the four MBMS modes share: one object with tag 53 each way (TS 31.102 7.1.2.5). */
final class MbmsCoding {
    static final int MSK_UPDATE = 0x01;
    static final int MTK_GENERATION = 0x02;
    static final int MSK_DELETION = 0x03;
    static final int MUK_DELETION = 0x04;

    /** Of 53 01 DB. */
    static final int BARE_RESPONSE_LENGTH = 3;

    private static final int TAG = 0x53;

    private MbmsCoding() {}

    static Bytes command(int mode, Bytes content) {
        if (content.isEmpty()) {
            throw new IllegalArgumentException("The MIKEY message is empty");
        }
        return Tlv.of(TAG, Bytes.concat(Bytes.of(mode), content)).encode();
    }

    static AuthCommand<?> parseCommand(Bytes data) {
        ByteReader reader =
                new ByteReader(AuthCommand.COMMAND, Tlv.parse(data).expect(TAG).value());
        return switch (reader.u8("the mode")) {
            case MSK_UPDATE -> MskUpdate.of(reader.rest());
            case MTK_GENERATION -> MtkGeneration.of(reader.rest());
            case MSK_DELETION -> MskDeletion.of(reader.bytes("Key Domain ID", 3), reader.rest());
            case MUK_DELETION -> MukDeletion.readCommand(reader.rest());
            default -> throw reader.malformed("the MBMS mode is not 01 to 04");
        };
    }

    static Bytes response(Bytes content) {
        return Tlv.of(TAG, Bytes.concat(Bytes.of(AuthCommand.SUCCESS), content)).encode();
    }

    /** What follows DB. */
    static ByteReader content(ByteReader response) {
        ByteReader content = new ByteReader(
                AuthCommand.RESPONSE, Tlv.parse(response.rest()).expect(TAG).value());
        AuthCommand.readSuccess(content);
        return content;
    }

    static Deletion readDeletion(ByteReader response) {
        content(response).end();
        return Deletion.DONE;
    }
}

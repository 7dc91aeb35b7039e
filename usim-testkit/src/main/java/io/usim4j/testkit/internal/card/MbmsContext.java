package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Arrays;

/** The MBMS security context (TS 31.102 7.1.1.6 to 7.1.1.10, 7.1.2.5). The card does not read MIKEY. */
final class MbmsContext {
    private static final int DATA_OBJECT = 0x53;
    private static final int MSK_UPDATE = 1;
    private static final int MTK_GENERATION = 2;
    private static final int MSK_DELETION = 3;
    private static final int MUK_DELETION = 4;
    private static final int EF_MSK = 0x6FD7;
    private static final int EF_MUK = 0x6FD8;
    private static final int MUK_ID = 0xA0;
    private static final int IDR = 0x80;
    private static final int IDI = 0x82;
    private static final int DOMAIN_LENGTH = 3;
    private static final int GROUP_LENGTH = 2;

    private MbmsContext() {}

    static byte[] run(Application application, GbaContext gba, MikeyQueue mikey, Tlv input) {
        Refusal.unless(input.tag() == DATA_OBJECT && input.length() > 1, Sw.BAD_DATA);
        byte[] value = input.value();
        byte[] argument = Bytes.slice(value, 1, value.length - 1);
        byte[] payload = Bytes.of();
        switch (value[0]) {
            case MSK_UPDATE, MTK_GENERATION -> payload = mikey.next(argument);
            case MSK_DELETION -> deleteMsk(file(application, EF_MSK), argument);
            case MUK_DELETION -> deleteMuk(file(application, EF_MUK), gba, argument);
            default -> throw new Refusal(Sw.BAD_DATA);
        }
        return Tlv.encode(DATA_OBJECT, Bytes.of(Authentication.SUCCESS), payload);
    }

    private static Node file(Application application, int fid) {
        return Refusal.ifNull(application.adf.child(fid, Structure.LINEAR_FIXED), Sw.DATA_NOT_FOUND);
    }

    private static void deleteMsk(Node file, byte[] domainAndGroup) {
        Refusal.unless(domainAndGroup.length == DOMAIN_LENGTH + GROUP_LENGTH, Sw.BAD_DATA);
        for (int number = 1; number <= file.recordCount(); number++) {
            // The count of stored keys stands between the Key Domain ID and the first MSK ID.
            byte[] record = file.record(number);
            if (record.length > domainAndGroup.length && record[DOMAIN_LENGTH] != (byte) 0xFF) {
                byte[] stored = Bytes.concat(
                        Bytes.slice(record, 0, DOMAIN_LENGTH), Bytes.slice(record, DOMAIN_LENGTH + 1, GROUP_LENGTH));
                if (Arrays.equals(stored, domainAndGroup)) {
                    file.setRecord(number, Bytes.of());
                    return;
                }
            }
        }
        throw new Refusal(Sw.DATA_NOT_FOUND);
    }

    private static void deleteMuk(Node file, GbaContext gba, byte[] argument) {
        Tlv id = Tlv.get(Tlv.list(argument), MUK_ID);
        byte[] idr = Tlv.get(id.children(), IDR).value();
        byte[] idi = Tlv.get(id.children(), IDI).value();
        for (int number = 1; number <= file.recordCount(); number++) {
            if (Arrays.equals(GbaContext.field(file.record(number), MUK_ID), id.value())) {
                file.setRecord(number, Bytes.of());
                gba.forget(idi, idr);
                return;
            }
        }
        throw new Refusal(Sw.DATA_NOT_FOUND);
    }
}

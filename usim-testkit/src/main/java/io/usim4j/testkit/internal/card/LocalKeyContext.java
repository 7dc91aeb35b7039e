package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.crypto.LocalKeyFormulas;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Node;
import java.security.MessageDigest;
import java.util.List;

/** The Local Key Establishment security context (TS 31.102 7.1.1.11, 7.1.1.12, 7.1.2.6). */
final class LocalKeyContext {
    private static final int DATA_OBJECT = 0x73;
    private static final int CONTROL = 0x80;
    private static final int COUNTER_LIMIT = 0x81;
    private static final int MAC = 0x82;
    private static final int KEY_IDENTIFIER = 0xA0;
    private static final int DERIVATION = 1;
    private static final int AVAILABILITY_CHECK = 2;

    private LocalKeyContext() {}

    static byte[] run(Node mf, GbaContext gba, Secrets secrets, Tlv input) {
        Refusal.unless(input.tag() == DATA_OBJECT, Sw.BAD_DATA);
        List<Tlv> fields = input.children();
        List<Tlv> parts = Tlv.get(fields, KEY_IDENTIFIER).children();
        KeyIdentifier id = KeyIdentifier.of(
                Tlv.get(parts, 0x83).value(),
                Tlv.get(parts, 0x84).value(),
                Tlv.get(parts, 0x85).value(),
                Tlv.get(parts, 0x86).value(),
                Tlv.get(parts, 0x87).value());
        byte[] mac = Bytes.of();
        switch (Tlv.get(fields, CONTROL).number()) {
            case DERIVATION -> mac = Tlv.encode(MAC, derive(mf, gba, secrets, id, fields));
            case AVAILABILITY_CHECK -> Refusal.unless(secrets.localKeys.contains(id), Sw.DATA_NOT_FOUND);
            default -> throw new Refusal(Sw.BAD_DATA);
        }
        secrets.localKeys.remove(id);
        secrets.localKeys.add(id);
        while (secrets.localKeys.size() > secrets.localKeyCapacity) {
            secrets.localKeys.remove(0);
        }
        return Tlv.encode(DATA_OBJECT, Tlv.encode(CONTROL, Bytes.of(Authentication.SUCCESS)), mac);
    }

    private static byte[] derive(Node mf, GbaContext gba, Secrets secrets, KeyIdentifier id, List<Tlv> fields) {
        byte[] counterLimit = Tlv.get(fields, COUNTER_LIMIT).value();
        byte[] mac = Tlv.get(fields, MAC).value();
        GbaContext.NafKey nafKey = Refusal.ifNull(gba.use(id.nafId()), Sw.DATA_NOT_FOUND);
        Refusal.unless(secrets.localKeyPolicy == null || secrets.localKeyPolicy.test(id), Sw.CONDITIONS_NOT_MET);
        byte[] iccid = mf.content(Application.EF_ICCID);
        byte[] key = LocalKeyFormulas.key(nafKey.key, nafKey.btid, iccid, id, counterLimit);
        Refusal.unless(
                MessageDigest.isEqual(mac, LocalKeyFormulas.requestMac(key, iccid, id, counterLimit)), Sw.WRONG_MAC);
        return LocalKeyFormulas.responseMac(key);
    }
}

package io.usim4j.testkit.internal.card;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.crypto.Aka;
import io.usim4j.testkit.internal.crypto.Credentials;
import io.usim4j.testkit.internal.crypto.KeyDerivation;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The GBA_U keys of one application (TS 31.102 7.1.1.4, 7.1.1.5). Ks is computed again from its RAND whenever
 * it is needed. A new card takes that RAND from EF_GBABP, so that a card image can keep a bootstrap without holding a
 * key; after that, nothing that a terminal writes there makes or destroys Ks.
 */
final class GbaContext {
    private static final int NAF_ID = 0x80;
    private static final int BTID = 0x81;
    private static final int UA_PROTOCOL_LENGTH = 5;

    private final Application application;
    private final Credentials credentials;

    /** By NAF_ID in hex. */
    private final Map<String, NafKey> keys = new HashMap<>();

    /** The numbers of the EF_GBANL records that were used since the card was made, least recently first. */
    private final List<Integer> used = new ArrayList<>();

    /** That of the last bootstrap; empty if there was none. */
    private byte[] rand;

    /** Ks_int_NAF with its B-TID. */
    static final class NafKey {
        final byte[] key;
        final byte[] btid;

        NafKey(byte[] key, byte[] btid) {
            this.key = key;
            this.btid = btid;
        }
    }

    GbaContext(Application application, Credentials credentials) {
        this.application = application;
        this.credentials = credentials;
        this.rand = parameter(0);
    }

    /** Leaves the rest of the file as it is: the B-TID there is stale until the terminal writes the new one. */
    void storeRand(byte[] rand) {
        Node file = Refusal.ifNull(application.gbabp(), Sw.CONDITIONS_NOT_MET);
        Refusal.unless(file.data.length > rand.length, Sw.CONDITIONS_NOT_MET);
        System.arraycopy(Bytes.lv(rand), 0, file.data, 0, rand.length + 1);
        this.rand = rand;
    }

    Reply derive(Fields fields) {
        byte[] nafId = fields.next();
        byte[] impi = application.isIsim() ? application.impi().getBytes(UTF_8) : fields.next();
        fields.end();
        Refusal.unless(rand.length == Aka.BLOCK, Sw.CONDITIONS_NOT_MET);
        byte[] ks = credentials.run(rand).ks();
        byte[] btid = parameter(1 + Aka.BLOCK);
        list(nafId, btid);
        keys.put(Bytes.hex(nafId), new NafKey(KeyDerivation.internalKey(ks, rand, impi, nafId), btid));
        return Reply.of(Bytes.of(Authentication.SUCCESS), Bytes.lv(KeyDerivation.externalKey(ks, rand, impi, nafId)));
    }

    /** The key for a NAF, which now counts as the most recently used. */
    @Nullable
    NafKey use(byte[] nafId) {
        Node list = application.gbanl();
        int number = list == null ? 0 : recordOf(list, nafId);
        NafKey key = keys.get(Bytes.hex(nafId));
        if (list == null || number == 0) {
            return list == null ? key : null;
        }
        touch(number);
        return key != null ? key : recomputed(nafId, field(list.record(number), BTID));
    }

    /** Deletes the keys behind a MUK: the NAF's own, and Ks if it has that B-TID (7.1.1.10). */
    void forget(byte[] fqdn, byte[] btid) {
        Node list = application.gbanl();
        for (int number = 1; list != null && number <= list.recordCount(); number++) {
            byte[] nafId = field(list.record(number), NAF_ID);
            int suffix = nafId.length - fqdn.length;
            if (Bytes.startsWith(nafId, fqdn) && (suffix == 0 || suffix == UA_PROTOCOL_LENGTH)) {
                list.setRecord(number, Bytes.of());
            }
        }
        Node file = application.gbabp();
        if (file != null && btid.length > 0 && Arrays.equals(btid, parameter(1 + Aka.BLOCK))) {
            Arrays.fill(file.data, (byte) 0xFF);
            rand = Bytes.of();
        }
    }

    /** A key that was derived before the card was loaded from its image. A standard B-TID spells out its RAND. */
    private @Nullable NafKey recomputed(byte[] nafId, byte[] btid) {
        byte[] source = Arrays.equals(btid, parameter(1 + Aka.BLOCK)) ? rand : randOf(btid);
        if (source.length != Aka.BLOCK) {
            return null;
        }
        byte[] impi = application.impi().getBytes(UTF_8);
        return new NafKey(KeyDerivation.internalKey(credentials.run(source).ks(), source, impi, nafId), btid);
    }

    private static byte[] randOf(byte[] btid) {
        try {
            return Base64.getDecoder().decode(new String(btid, UTF_8).split("@", -1)[0]);
        } catch (IllegalArgumentException e) {
            return Bytes.of();
        }
    }

    /** The length-prefixed field of EF_GBABP at an offset; empty if it is not set. */
    private byte[] parameter(int offset) {
        Node file = application.gbabp();
        if (file == null || offset >= file.data.length) {
            return Bytes.of();
        }
        int length = file.data[offset] & 0xFF;
        return length == 0xFF || offset + length >= file.data.length
                ? Bytes.of()
                : Bytes.slice(file.data, offset + 1, length);
    }

    private void list(byte[] nafId, byte[] btid) {
        Node list = application.gbanl();
        if (list == null) {
            return;
        }
        byte[] record = Bytes.concat(Tlv.encode(NAF_ID, nafId), Tlv.encode(BTID, btid));
        Refusal.unless(record.length <= list.recordLength, Sw.NO_SPACE);
        int number = recordOf(list, nafId);
        if (number == 0) {
            number = recordOf(list, Bytes.of());
        }
        if (number == 0) {
            number = leastRecentlyUsed(list);
            keys.remove(Bytes.hex(field(list.record(number), NAF_ID)));
        }
        list.setRecord(number, record);
        touch(number);
    }

    private int leastRecentlyUsed(Node list) {
        for (int number = 1; number <= list.recordCount(); number++) {
            if (!used.contains(number)) {
                return number;
            }
        }
        return used.get(0);
    }

    private void touch(Integer number) {
        used.remove(number);
        used.add(number);
    }

    /** The first record with this NAF_ID, or 0. An empty record has an empty NAF_ID. */
    private static int recordOf(Node list, byte[] nafId) {
        for (int number = 1; number <= list.recordCount(); number++) {
            if (Arrays.equals(field(list.record(number), NAF_ID), nafId)) {
                return number;
            }
        }
        return 0;
    }

    /** The value with this tag among the objects of a record; empty if it is missing or the record is damaged. */
    static byte[] field(byte[] record, int tag) {
        try {
            Tlv field = Tlv.find(Tlv.list(record), tag);
            return field == null ? Bytes.of() : field.value();
        } catch (Tlv.Malformed e) {
            return Bytes.of();
        }
    }
}

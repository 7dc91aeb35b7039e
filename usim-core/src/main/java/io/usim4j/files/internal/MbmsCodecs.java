package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.ServiceKeyList;
import io.usim4j.files.content.UserKeyEntry;
import java.util.ArrayList;
import java.util.List;

/** The files in which the card lists its MBMS keys. */
final class MbmsCodecs {
    private MbmsCodecs() {}

    /** A record of EF_MSK (TS 31.102 4.2.80). */
    static final class ServiceKeys implements Codec<ServiceKeyList> {
        private static final int DOMAIN = 3;
        private static final int ENTRY = 8;

        @Override
        public ServiceKeyList decode(ByteReader reader) {
            Bytes domain = reader.bytes("the key domain ID", DOMAIN);
            int count = reader.u8("the count");
            int room = reader.remaining() / ENTRY;
            if (count > room) {
                throw new MalformedDataException(
                        "keys", DOMAIN, "the count of " + count + " keys does not fit: there is room for " + room);
            }
            List<ServiceKeyList.Key> keys = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                keys.add(new ServiceKeyList.Key(reader.bytes("an MSK ID", 4), reader.bytes("a time stamp", 4)));
            }
            return new ServiceKeyList(domain, keys);
        }

        @Override
        public Bytes encode(ServiceKeyList list) {
            return Bytes.concat(
                    list.keyDomainId(),
                    Bytes.of(list.keys().size()),
                    Padding.each(list.keys(), key -> Bytes.concat(key.mskId(), key.timeStamp())));
        }
    }

    /** A record of EF_MUK (TS 31.102 4.2.81). */
    static final class UserKey implements Codec<UserKeyEntry> {
        private static final int MUK_ID = 0xA0;
        private static final int IDR = 0x80;
        private static final int IDI = 0x82;
        private static final int TIME_STAMP = 0x81;

        @Override
        public UserKeyEntry decode(ByteReader reader) {
            Bytes record = reader.rest();
            TlvCursor id = Padding.object(record, MUK_ID);
            return new UserKeyEntry(
                    Padding.object(id.inside(), IDR).value(),
                    Padding.object(id.inside(), IDI).value(),
                    Padding.object(record, TIME_STAMP).value());
        }

        @Override
        public Bytes encode(UserKeyEntry entry) {
            return Bytes.concat(
                    Tlv.of(MUK_ID, Tlv.of(IDR, entry.idr()), Tlv.of(IDI, entry.idi()))
                            .encode(),
                    Tlv.of(TIME_STAMP, entry.timeStamp()).encode());
        }
    }
}

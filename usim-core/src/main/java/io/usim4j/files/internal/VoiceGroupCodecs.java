package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files of the voice group call and voice broadcast services. All three go by slot. */
final class VoiceGroupCodecs {
    private VoiceGroupCodecs() {}

    /** EF_VGCS and EF_VBS (TS 31.102 4.2.73): the group ID in each used slot. */
    static final class Groups implements Codec<Map<Integer, String>> {
        private static final int SLOT = 4;

        @Override
        public Map<Integer, String> decode(ByteReader reader) {
            Map<Integer, String> groups = new TreeMap<>();
            for (int slot = 1; reader.remaining() > 0; slot++) {
                int start = reader.position();
                String digits = Bcd.decode(Padding.slot(reader, "a group ID", SLOT));
                if (digits.isEmpty()) {
                    continue;
                }
                if (!Bcd.isDecimal(digits, 1, 2 * SLOT)) {
                    throw new MalformedDataException("groups", start, digits + " is not a group ID");
                }
                if (slot > GroupFlags.SLOTS) {
                    throw new MalformedDataException("groups", start, "there is a group after slot 50");
                }
                groups.put(slot, digits);
            }
            return Collections.unmodifiableMap(groups);
        }

        @Override
        public Bytes encode(Map<Integer, String> groups) {
            Bytes bytes = Bytes.EMPTY;
            for (Map.Entry<Integer, String> group : new TreeMap<>(groups).entrySet()) {
                int slot = group.getKey();
                if (slot < 1 || slot > GroupFlags.SLOTS || !Bcd.isDecimal(group.getValue(), 1, 2 * SLOT)) {
                    throw new IllegalArgumentException("A group has a slot from 1 to 50, and 1 to 8 digits");
                }
                bytes = Bytes.concat(
                        Padding.padded(bytes, SLOT * (slot - 1)), Padding.padded(Bcd.encode(group.getValue()), SLOT));
            }
            return bytes;
        }
    }

    /** EF_VGCSS and EF_VBSS (TS 31.102 4.2.74). */
    static final class Flags implements Codec<GroupFlags> {
        private static final int SIZE = 7;

        @Override
        public GroupFlags decode(ByteReader reader) {
            return new GroupFlags(reader.bytes("the flags", Math.min(SIZE, reader.remaining())));
        }

        @Override
        public Bytes encode(GroupFlags flags) {
            return flags.bytes();
        }

        /** FF would activate the slots that short flags leave out. */
        @Override
        public Bytes encode(GroupFlags flags, int size) {
            int length = flags.bytes().length();
            Bytes inactive = GroupFlags.NONE.bytes().slice(length, Math.min(SIZE, size));
            return Padding.padded(Bytes.concat(flags.bytes(), inactive), size);
        }

        @Override
        public boolean isBlank(Bytes bytes) {
            return bytes.isEmpty();
        }
    }

    /** EF_VGCSCA and EF_VBSCA (TS 31.102 4.2.77): every slot, from the first. */
    static final class Ciphering implements Codec<List<GroupCiphering>> {
        @Override
        public List<GroupCiphering> decode(ByteReader reader) {
            List<GroupCiphering> slots = new ArrayList<>();
            while (reader.remaining() > 0) {
                Bytes slot = Padding.slot(reader, "a pair of algorithms", 2);
                if (slot.length() == 2) {
                    slots.add(new GroupCiphering(slot.get(0), slot.get(1)));
                }
            }
            return List.copyOf(slots);
        }

        @Override
        public Bytes encode(List<GroupCiphering> slots) {
            return Padding.each(slots, slot -> Bytes.of(slot.firstKey(), slot.secondKey()));
        }

        /** Annex E fills the file with 00, no ciphering. */
        @Override
        public Bytes encode(List<GroupCiphering> slots, int size) {
            Bytes unused = Bytes.filled(size / 2 * 2 - 2 * slots.size(), 0);
            return Padding.padded(Bytes.concat(encode(slots), unused), size);
        }
    }
}

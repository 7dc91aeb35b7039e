package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The files that list networks. An unused slot may come anywhere, and is left out (TS 31.102 4.2.16). */
final class PlmnCodecs {
    private static final int PLMN = 3;

    private PlmnCodecs() {}

    private static Plmn plmn(Bytes bytes, int offset) {
        return Plmn.fromBytes(bytes)
                .orElseThrow(() -> new MalformedDataException("PLMN", offset, bytes + " is not an MCC and an MNC"));
    }

    /** Cards clear a slot's MCC, but not always its MNC. */
    private static boolean isUnused(Bytes slot) {
        return slot.isBlank() || Bcd.nibbles(slot).startsWith("FFF");
    }

    private static List<Plmn> list(ByteReader reader) {
        List<Plmn> networks = new ArrayList<>();
        while (reader.remaining() > 0) {
            int start = reader.position();
            Bytes slot = Padding.slot(reader, "a PLMN", PLMN);
            if (!isUnused(slot)) {
                networks.add(plmn(slot, start));
            }
        }
        return List.copyOf(networks);
    }

    /** EF_FPLMN and EF_EHPLMN (TS 31.102 4.2.16, 4.2.84). */
    static final class Plain implements Codec<List<Plmn>> {
        @Override
        public List<Plmn> decode(ByteReader reader) {
            return list(reader);
        }

        @Override
        public Bytes encode(List<Plmn> networks) {
            return Padding.each(networks, Plmn::bytes);
        }
    }

    /** EF_PLMNwAcT, EF_OPLMNwAcT and EF_HPLMNwAcT (TS 31.102 4.2.5). */
    static final class WithAccess implements Codec<List<PlmnWithAccess>> {
        private static final int SLOT = 5;
        private static final Bytes UNUSED_SLOT = Bytes.of(0xFF, 0xFF, 0xFF, 0, 0);

        @Override
        public List<PlmnWithAccess> decode(ByteReader reader) {
            List<PlmnWithAccess> entries = new ArrayList<>();
            while (reader.remaining() > 0) {
                int start = reader.position();
                Bytes slot = Padding.slot(reader, "an entry", SLOT);
                if (!isUnused(slot)) {
                    entries.add(new PlmnWithAccess(plmn(slot.slice(0, PLMN), start), slot.get(3) << 8 | slot.get(4)));
                }
            }
            return List.copyOf(entries);
        }

        @Override
        public Bytes encode(List<PlmnWithAccess> entries) {
            return Padding.each(
                    entries, entry -> Bytes.concat(entry.plmn().bytes(), Bytes.ofNumber(entry.accessBits(), 2)));
        }

        /** An unused slot selects no technology (Annex E). */
        @Override
        public Bytes encode(List<PlmnWithAccess> entries, int size) {
            Bytes unused = Bytes.concat(Collections.nCopies(size / SLOT - entries.size(), UNUSED_SLOT));
            return Padding.padded(Bytes.concat(encode(entries), unused), size);
        }

        @Override
        public boolean isBlank(Bytes bytes) {
            for (int at = 0; at < bytes.length(); at += SLOT) {
                if (!isUnused(bytes.slice(at, Math.min(at + SLOT, bytes.length())))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** EF_SPDI (TS 31.102 4.2.66). */
    static final class Provider implements Codec<List<Plmn>> {
        private static final int DISPLAY_INFORMATION = 0xA3;
        private static final int PLMN_LIST = 0x80;

        @Override
        public List<Plmn> decode(ByteReader reader) {
            Bytes file = reader.rest();
            if (file.isBlank()) {
                return List.of();
            }
            TlvCursor information = Padding.object(file, DISPLAY_INFORMATION);
            for (TlvCursor field = information.inside(); field.next(); ) {
                if (field.tag() == PLMN_LIST) {
                    // Read in place, so that a fault's offset is the file's.
                    int start = information.valueStart() + field.valueStart();
                    ByteReader slots = new ByteReader("PLMN list", file.slice(0, start + field.valueLength()));
                    slots.bytes("the tags", start);
                    return list(slots);
                }
            }
            return List.of();
        }

        @Override
        public Bytes encode(List<Plmn> networks) {
            return Tlv.of(DISPLAY_INFORMATION, Tlv.of(PLMN_LIST, Padding.each(networks, Plmn::bytes)))
                    .encode();
        }
    }

    /** A record of EF_OPL (TS 31.102 4.2.59). */
    static final class Operator implements Codec<OperatorPlmnEntry> {
        @Override
        public OperatorPlmnEntry decode(ByteReader reader) {
            return new OperatorPlmnEntry(
                    plmn(reader.bytes("the PLMN", PLMN), 0),
                    reader.u16("the first area"),
                    reader.u16("the last area"),
                    reader.u8("the record of EF_PNN"));
        }

        @Override
        public Bytes encode(OperatorPlmnEntry entry) {
            return Bytes.concat(
                    entry.plmn().bytes(),
                    Bytes.ofNumber(entry.firstArea(), 2),
                    Bytes.ofNumber(entry.lastArea(), 2),
                    Bytes.of(entry.nameRecord()));
        }

        @Override
        public boolean isBlank(Bytes bytes) {
            return isUnused(bytes);
        }
    }
}

package io.usim4j.cli.cardfiles;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.ElementaryFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Carries what a value has no place for from a file's old bytes into its new ones. That is whatever the old value's own
 * encoding lacks of the old bytes, so nothing here knows a file. A result counts only if it decodes to the new value.
 */
record Remains<T>(ElementaryFile<T> file, Bytes old, T before, T value) {
    /** The new objects with the old unknown ones, padded to at least this size. Empty if there are none. */
    Optional<Bytes> withObjects(int size) {
        try {
            Bytes fresh = file.encode(value);
            Bytes merged = objects(old, file.encode(before), fresh);
            return objects(fresh, fresh, fresh).equals(fresh) && !merged.equals(fresh)
                    ? checked(Bytes.concat(merged, Bytes.filled(Math.max(0, size - merged.length()), 0xFF)))
                    : Optional.empty();
        } catch (MalformedDataException | IllegalArgumentException notObjects) {
            return Optional.empty();
        }
    }

    /** The old bytes, with only those bits changed that the value changes. Empty if its fields have moved. */
    Optional<Bytes> withBits() {
        try {
            return file.encode(before).length() == file.encode(value).length()
                    ? checked(bits(old, file.encode(before, old.length()), file.encode(value, old.length())))
                    : Optional.empty();
        } catch (IllegalArgumentException onlyRead) {
            return Optional.empty();
        }
    }

    private Optional<Bytes> checked(Bytes bytes) {
        return file.tryDecode(bytes).value().filter(value::equals).map(same -> bytes);
    }

    private static Bytes objects(Bytes oldBytes, Bytes knownBytes, Bytes freshBytes) {
        List<Tlv> old = Tlv.parseAll(oldBytes);
        List<Tlv> known = Tlv.parseAll(knownBytes);
        List<Tlv> fresh = Tlv.parseAll(freshBytes);
        List<Bytes> merged = new ArrayList<>();
        for (Tlv object : fresh) {
            List<Tlv> was = withTag(old, object);
            List<Tlv> seen = withTag(known, object);
            boolean single = was.size() == 1
                    && seen.size() == 1
                    && withTag(fresh, object).size() == 1;
            merged.add((single ? object(was.get(0).value(), seen.get(0).value(), object) : object).encode());
        }
        old.stream()
                .filter(object -> withTag(known, object).isEmpty()
                        && withTag(fresh, object).isEmpty())
                .forEach(object -> merged.add(object.encode()));
        return Bytes.concat(merged);
    }

    private static Tlv object(Bytes old, Bytes known, Tlv fresh) {
        if (old.equals(known)) {
            return fresh;
        } else if (known.equals(fresh.value())) {
            return Tlv.of(fresh.tag(), old);
        } else if ((fresh.encode().get(0) & 0x20) != 0) {
            // Its value is objects too (ISO/IEC 8825-1 8.1.2.5).
            return Tlv.of(fresh.tag(), objects(old, known, fresh.value()));
        }
        boolean flags =
                old.length() == 1 && known.length() == 1 && fresh.value().length() == 1;
        return flags ? Tlv.of(fresh.tag(), bits(old, known, fresh.value())) : fresh;
    }

    private static List<Tlv> withTag(List<Tlv> objects, Tlv like) {
        return objects.stream().filter(object -> object.tag() == like.tag()).toList();
    }

    private static Bytes bits(Bytes old, Bytes known, Bytes fresh) {
        byte[] merged = fresh.toArray();
        for (int i = 0; i < merged.length; i++) {
            int changed = known.get(i) ^ fresh.get(i);
            merged[i] = (byte) ((fresh.get(i) & changed) | (old.get(i) & ~changed));
        }
        return Bytes.of(merged);
    }
}

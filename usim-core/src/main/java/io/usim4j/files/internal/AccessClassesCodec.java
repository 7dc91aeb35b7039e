package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** EF_ACC (TS 31.102 4.2.15). */
final class AccessClassesCodec implements Codec<Set<Integer>> {
    private static final int CLASSES = 16;

    @Override
    public Set<Integer> decode(ByteReader reader) {
        int bits = reader.u16("the access control classes");
        Set<Integer> classes = new TreeSet<>();
        for (int number = 0; number < CLASSES; number++) {
            if ((bits >> number & 1) != 0) {
                classes.add(number);
            }
        }
        return Collections.unmodifiableSet(classes);
    }

    @Override
    public Bytes encode(Set<Integer> classes) {
        int bits = 0;
        for (int number : classes) {
            if (number < 0 || number >= CLASSES) {
                throw new IllegalArgumentException("An access class is 0 to 15, not " + number);
            }
            bits |= 1 << number;
        }
        return Bytes.ofNumber(bits, 2);
    }

    /** FFFF allocates every class, as on many test cards. */
    @Override
    public boolean isBlank(Bytes bytes) {
        return bytes.isEmpty();
    }
}

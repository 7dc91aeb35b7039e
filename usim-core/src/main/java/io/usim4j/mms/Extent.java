package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A run of bytes in a data file of the indexed layout: a record's link, or a hole. */
record Extent(int file, int offset, int length) {
    int end() {
        return offset + length;
    }

    Extent first(int count) {
        return new Extent(file, offset, count);
    }

    Extent skip(int count) {
        return new Extent(file, offset + count, length - count);
    }

    boolean overlaps(Extent other) {
        return file == other.file && offset < other.end() && other.offset < end();
    }

    static int total(List<Extent> extents) {
        return extents.stream().mapToInt(Extent::length).sum();
    }

    /** The same bytes in the same order, with empty runs left out and runs that follow each other joined. */
    static List<Extent> joined(List<Extent> extents) {
        List<Extent> joined = new ArrayList<>();
        for (Extent extent : extents) {
            Extent last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.file == extent.file && last.end() == extent.offset) {
                joined.set(joined.size() - 1, last.first(last.length + extent.length));
            } else if (extent.length > 0) {
                joined.add(extent);
            }
        }
        return joined;
    }

    @Override
    public String toString() {
        return length + " bytes at offset " + offset + " of " + Bytes.ofNumber(file, 2);
    }
}

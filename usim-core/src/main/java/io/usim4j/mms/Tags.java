package io.usim4j.mms;

import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.uicc.BerTlvFile;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses tags in a BER-TLV file (TS 102 221 11.3.0). */
final class Tags {
    /** From here up lie the tags that a descriptor's safety copy takes. Nothing else that is written here does. */
    static final int FIRST_COPY = 0xBFFF00;

    private static final int CONSTRUCTED = 0x20;

    private Tags() {}

    /** The shortest free primitive tag, for a message. */
    static int forMessage(IntPredicate taken) {
        return firstFree(0, taken);
    }

    /** The shortest free constructed tag, for a descriptor. */
    static int forDescriptor(IntPredicate taken) {
        return firstFree(CONSTRUCTED, taken);
    }

    static int forCopy(IntPredicate taken) {
        return firstFree(IntStream.rangeClosed(FIRST_COPY, FIRST_COPY + 0x7F), taken);
    }

    /** The bytes that an object takes, its tag and length included. */
    static int sizeOf(int tag, int length) {
        return TlvCursor.header(tag, length).length() + length;
    }

    /** The longest value that fits under this tag in so many bytes. */
    static int longestIn(int tag, int room) {
        int length = Math.min(room, BerTlvFile.MAX_LENGTH);
        while (length > 0 && sizeOf(tag, length) > room) {
            length--;
        }
        return length;
    }

    static String hex(int tag) {
        return TlvCursor.tagBytes(tag).toHex();
    }

    private static int firstFree(int form, IntPredicate taken) {
        IntStream oneByte = IntStream.rangeClosed(0x80, 0x9E).map(tag -> tag | form);
        IntStream twoBytes = IntStream.rangeClosed(0x9F1F, 0x9F7F).map(tag -> tag | form << 8);
        IntStream threeBytes = IntStream.range(0x9F8100, 0x9FFF00).map(tag -> tag | form << 16);
        return firstFree(IntStream.concat(oneByte, IntStream.concat(twoBytes, threeBytes)), taken);
    }

    private static int firstFree(IntStream tags, IntPredicate taken) {
        return tags.filter(tag -> BerTlvFile.isTag(tag) && !taken.test(tag))
                .findFirst()
                .orElseThrow(() -> new StoreFullException(
                        StoreFullException.Shortage.RECORDS, false, "every tag is in use; erase a message"));
    }
}

package io.usim4j.uicc;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** File control parameters: what a card says about a selected file (TS 102 221 11.1.1.3). */
public final class Fcp {
    private static final int ABSENT = -1;
    private static final int TEMPLATE = 0x62;
    private static final int FILE_SIZE = 0x80;
    private static final int DESCRIPTOR = 0x82;
    private static final int FILE_ID = 0x83;
    private static final int DF_NAME = 0x84;
    private static final int SFI = 0x88;
    private static final int LIFE_CYCLE = 0x8A;
    private static final int PROPRIETARY = 0xA5;
    private static final int PIN_STATUS = 0xC6;
    private static final int AVAILABLE_MEMORY = 0x83;

    private final Bytes bytes;
    private int descriptor = ABSENT;
    private int recordLength;
    private int recordCount;
    private int size = ABSENT;
    private int fileId = ABSENT;
    private int sfi = ABSENT;
    private int lifeCycle;
    private @Nullable Bytes aid;

    private Fcp(Bytes bytes) {
        this.bytes = bytes;
        TlvCursor fields = template();
        while (fields.next()) {
            switch (fields.tag()) {
                case DESCRIPTOR -> readDescriptor(fields);
                case FILE_SIZE -> size = fields.number();
                case FILE_ID -> fileId = fields.valueLength() == 2 ? fields.number() : ABSENT;
                case DF_NAME -> aid = fields.value();
                case SFI -> sfi = fields.valueLength() == 1 ? fields.number() >> 3 : 0;
                case LIFE_CYCLE -> lifeCycle = fields.valueLength() == 1 ? fields.number() : 0;
                default -> {}
            }
        }
        if (descriptor == ABSENT) {
            throw fields.malformed("there is no file descriptor (tag 82)");
        }
    }

    /**
     * Reads the response to SELECT or STATUS. Unknown tags stay in {@link #bytes()}.
     *
     * @throws MalformedDataException if it is not an FCP template with a file descriptor
     */
    public static Fcp parse(Bytes bytes) {
        return new Fcp(bytes);
    }

    private TlvCursor template() {
        TlvCursor outer = new TlvCursor("FCP", bytes, 0);
        if (!outer.next() || outer.tag() != TEMPLATE) {
            throw new MalformedDataException("FCP", 0, "it does not begin with tag 62");
        }
        return outer.inside();
    }

    private void readDescriptor(TlvCursor field) {
        Bytes value = field.value();
        if (value.isEmpty()) {
            throw field.malformed("the file descriptor is empty");
        }
        descriptor = value.get(0);
        if (structure() == FileStructure.LINEAR_FIXED || structure() == FileStructure.CYCLIC) {
            if (value.length() < 5) {
                throw field.malformed("the descriptor of a record file lacks the record length and count");
            }
            recordLength = value.get(2) << 8 | value.get(3);
            recordCount = value.get(4);
        }
    }

    /** The kind of file. */
    public FileStructure structure() {
        return FileStructure.of(descriptor);
    }

    /** The file identifier, which an ADF need not have. */
    public OptionalInt fileId() {
        return optional(fileId);
    }

    /** The AID of an ADF. */
    public Optional<Bytes> aid() {
        return Optional.ofNullable(aid);
    }

    /** The size of an EF's body; for a BER-TLV file, the space that its objects take now. */
    public OptionalInt size() {
        return optional(size);
    }

    /** The length of each record; 0 unless the file has records. */
    public int recordLength() {
        return recordLength;
    }

    /** The number of records; 0 unless the file has records. */
    public int recordCount() {
        return recordCount;
    }

    /** The short file identifier. Without tag 88 it is the low five bits of the identifier (11.1.1.4.8). */
    public OptionalInt sfi() {
        boolean implied = sfi == ABSENT && fileId != ABSENT && structure() != FileStructure.DIRECTORY;
        int value = implied ? fileId & 0x1F : sfi;
        return value >= 1 && value <= 30 ? OptionalInt.of(value) : OptionalInt.empty();
    }

    /** The life cycle status. */
    public LifeCycle lifeCycle() {
        return LifeCycle.of(lifeCycle);
    }

    /**
     * The free memory (11.1.1.4.6.4). In a BER-TLV file it must hold the next object's tag and length too.
     *
     * @throws MalformedDataException if the proprietary template is damaged
     */
    public OptionalInt availableMemory() {
        return find(template(), PROPRIETARY)
                .flatMap(proprietary -> find(proprietary.inside(), AVAILABLE_MEMORY))
                .map(memory -> OptionalInt.of(memory.number()))
                .orElse(OptionalInt.empty());
    }

    /** The FCP as the card sent it. */
    public Bytes bytes() {
        return bytes;
    }

    /** The fields of a directory's PIN status template. */
    Optional<TlvCursor> pinStatusTemplate() {
        return find(template(), PIN_STATUS).map(TlvCursor::inside);
    }

    private static Optional<TlvCursor> find(TlvCursor fields, int tag) {
        while (fields.next()) {
            if (fields.tag() == tag) {
                return Optional.of(fields);
            }
        }
        return Optional.empty();
    }

    private static OptionalInt optional(int value) {
        return value == ABSENT ? OptionalInt.empty() : OptionalInt.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fcp that && bytes.equals(that.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.hashCode();
    }

    @Override
    public String toString() {
        return structure() + " " + bytes;
    }
}

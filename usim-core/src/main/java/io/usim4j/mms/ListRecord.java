package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One record of the indexed layout's EF_MML: status, implementation and links (the draft's 4.6.x.1). */
final class ListRecord {
    private static final int HEADER = 3;
    private static final int LINK = 6;
    private static final int USED = 0x0100;

    private final Bytes bytes;
    private final List<Extent> links = new ArrayList<>();

    /** Why the card did not give the record, or null. */
    private final @Nullable String failure;

    ListRecord(Bytes bytes) {
        this(bytes, null);
    }

    private ListRecord(Bytes bytes, @Nullable String failure) {
        this.bytes = bytes;
        this.failure = failure;
        for (int at = HEADER; !isFree() && at + LINK <= bytes.length(); at += LINK) {
            Extent link = new Extent(u16(at), u16(at + 2), u16(at + 4));
            if (link.length() > 0 && !bytes.slice(at, at + LINK).isBlank()) {
                links.add(link);
            }
        }
    }

    static List<ListRecord> readAll(RecordFile file) {
        int length = file.recordLength();
        if (length < HEADER + LINK) {
            throw new MalformedDataException("EF_MML", 0, "its records have " + length + " bytes, too few for a link");
        }
        List<ListRecord> records = new ArrayList<>();
        for (int number = 1; number <= file.recordCount(); number++) {
            try {
                records.add(new ListRecord(file.read(number)));
            } catch (UsimException e) {
                records.add(new ListRecord(Bytes.filled(length, 0xFF), Storage.damage(e)));
            }
        }
        return records;
    }

    Bytes bytes() {
        return bytes;
    }

    /** A record of all FF has the "used" bit, but it is how an untouched file looks. */
    boolean isFree() {
        return failure == null && ((u16(0) & USED) == 0 || bytes.isBlank());
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The links that hold data, in the order of the message. */
    List<Extent> links() {
        return Collections.unmodifiableList(links);
    }

    int maxLinks() {
        return (bytes.length() - HEADER) / LINK;
    }

    MessageEntry.Fields fields() {
        return failure == null ? new MessageEntry.Fields(u16(0), bytes.get(2), "") : MessageEntry.Fields.UNKNOWN;
    }

    MessageStatus status() {
        return StatusCoding.INDEXED.decode(u16(0));
    }

    /** 00FF...FF, as the draft's Annex E has it. */
    ListRecord freed() {
        return new ListRecord(Bytes.concat(Bytes.of(0), Bytes.filled(bytes.length() - 1, 0xFF)));
    }

    /** A used record of the same length for a new message, with no links yet. */
    ListRecord taken(MessageStatus status) {
        return new ListRecord(Bytes.concat(
                Bytes.ofNumber(StatusCoding.INDEXED.encode(status, USED), 2),
                Bytes.of(Storage.WAP),
                Bytes.filled(bytes.length() - HEADER, 0xFF)));
    }

    ListRecord withStatus(MessageStatus status) {
        return new ListRecord(
                Bytes.concat(Bytes.ofNumber(StatusCoding.INDEXED.encode(status, u16(0)), 2), bytes.slice(2)));
    }

    ListRecord withLinks(List<Extent> newLinks) {
        List<Bytes> parts = new ArrayList<>();
        parts.add(bytes.slice(0, HEADER));
        for (Extent link : newLinks) {
            parts.add(Bytes.ofNumber(link.file(), 2));
            parts.add(Bytes.ofNumber(link.offset(), 2));
            parts.add(Bytes.ofNumber(link.length(), 2));
        }
        parts.add(Bytes.filled(LINK * (maxLinks() - newLinks.size()), 0xFF));
        parts.add(bytes.slice(HEADER + LINK * maxLinks()));
        return new ListRecord(Bytes.concat(parts));
    }

    private int u16(int at) {
        return bytes.get(at) << 8 | bytes.get(at + 1);
    }
}

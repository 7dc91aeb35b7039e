package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A file of data objects that are found by tag, read with RETRIEVE DATA and written with SET DATA in as many blocks as
 * it takes (TS 102 221 11.3). A tag is its bytes read as a number, such as {@code 0x80} or {@code 0x9F1F}; one that
 * {@link #isTag} refuses draws an {@link IllegalArgumentException}.
 *
 * <p>Every call can fail as {@link Application} says of files.
 */
public final class BerTlvFile {
    /** The longest value, one byte under 16 MiB. */
    public static final int MAX_LENGTH = TlvCursor.MAX_LENGTH;

    private static final int FIRST_BLOCK = 0x80;
    private static final int NEXT_BLOCK = 0x00;
    private static final int TAG_LIST = 0x5C;
    private static final int NO_SUCH_OBJECT = 0x6A88;
    private static final int NO_MEMORY = 0x6A84;
    private static final int FIRST_BUFFER = 4096;

    /** The first block of an object: the length that it declares, and as much of the value as it brought. */
    private record Start(int length, Bytes value, StatusWord status) {}

    private final Application application;
    private final FileAccess file;

    /** 0 if the path is the file's own; otherwise the path is its directory's. */
    private final int sfi;

    BerTlvFile(Application application, FilePath path, int sfi) {
        this.application = application;
        this.file = new FileAccess(application, path);
        this.sfi = sfi;
    }

    /** Whether a file can hold an object with this tag: a context-specific one of up to three bytes (11.3.0). */
    public static boolean isTag(int tag) {
        if (tag >>> 8 == 0) {
            return (tag & 0xC0) == 0x80 && (tag & 0x1F) != 0x1F;
        }
        if (tag >>> 16 == 0) {
            return (tag & 0xDF80) == 0x9F00 && (tag & 0x7F) >= 0x1F;
        }
        return (tag & 0xFFDF8080) == 0x9F8000 && (tag & 0x7F00) != 0;
    }

    /** The tags of the objects in the file, in the card's order. */
    public List<Integer> tags() {
        return file.procedure(() -> {
            Optional<Start> start = start(TAG_LIST);
            if (start.isPresent()) {
                return parseTags(rest(TAG_LIST, start.get(), Progress.NONE));
            }
            // "Not found" means "no tags" only if the FCP agrees: taking a full file for empty would overwrite it.
            if (sfi == 0 && file.describe(FileStructure.BER_TLV).size().orElse(-1) == 0) {
                return List.of();
            }
            throw file.refused(retrieveFirst(TAG_LIST), new StatusWord(NO_SUCH_OBJECT));
        });
    }

    /** The value of an object, or empty if there is none with this tag. */
    public Optional<Bytes> read(int tag) {
        return read(tag, Progress.NONE);
    }

    /** As {@link #read(int)}, reporting each block. */
    public Optional<Bytes> read(int tag, Progress progress) {
        requireTag(tag);
        return file.procedure(() -> start(tag).map(start -> rest(tag, start, progress)));
    }

    /** The length of an object's value, from its first block alone, or empty if there is none with this tag. */
    public OptionalInt length(int tag) {
        requireTag(tag);
        return file.procedure(
                () -> start(tag).map(start -> OptionalInt.of(start.length())).orElse(OptionalInt.empty()));
    }

    /**
     * Creates or replaces an object. One of up to 255 bytes, tag and length included, goes in a single command. If the
     * transfer of a longer one is interrupted, the file has neither the new value nor the old (11.3.2.1).
     *
     * @throws NoSpaceException if the card has no room for it, or it is longer than {@link #MAX_LENGTH}
     */
    public void write(int tag, Bytes value) {
        write(tag, value, Progress.NONE);
    }

    /** As {@link #write(int, Bytes)}, reporting each block. */
    public void write(int tag, Bytes value, Progress progress) {
        requireTag(tag);
        if (value.length() > MAX_LENGTH) {
            throw new NoSpaceException("A BER-TLV object must be under 16 MiB, not " + value.length() + " bytes");
        }
        Bytes header = TlvCursor.header(tag, value.length());
        file.procedure(() -> {
            int done = Math.min(value.length(), Command.MAX_DATA - header.length());
            Command first = setFirst(Bytes.concat(header, value.slice(0, done)));
            StatusWord status = file.send(first).status();
            if (status.value() == NO_MEMORY) {
                throw new NoSpaceException(this + " has no room for an object of " + value.length() + " bytes");
            }
            requireAccepted(first, status, done == value.length());
            progress.update(done, value.length());
            while (done < value.length()) {
                int from = done;
                done = Math.min(value.length(), from + Command.MAX_DATA);
                Command next = Instruction.SET_DATA.command(0, NEXT_BLOCK).withData(value.slice(from, done));
                requireAccepted(next, channel().send(next).status(), done == value.length());
                progress.update(done, value.length());
            }
        });
    }

    /** Deletes an object. Deleting one that is not there is no error. */
    public void delete(int tag) {
        requireTag(tag);
        Command command = setFirst(TlvCursor.tagBytes(tag));
        file.procedure(() -> requireAccepted(command, file.send(command).status(), true));
    }

    /**
     * The room for the next object, its tag and length included (11.1.1.4.6.4). Empty if the FCP does not say, or the
     * file was named by its short identifier, which gives no FCP.
     */
    public OptionalInt availableMemory() {
        return sfi == 0 ? file.describe(FileStructure.BER_TLV).availableMemory() : OptionalInt.empty();
    }

    /**
     * Lets go of the object last read or written, which the card keeps locked against other applications until a file
     * is selected (11.3.1.1). Nothing is sent if nothing else can reach the card.
     */
    public void release() {
        file.procedure(() -> {
            if (!application.card().transport().isDedicated()) {
                channel().selection().file = null;
                application.selector().selectFile(file.path());
            }
        });
    }

    private Optional<Start> start(int tag) {
        Command command = retrieveFirst(tag);
        Response response = file.send(command);
        StatusWord status = response.status();
        if (status.value() == NO_SUCH_OBJECT) {
            return Optional.empty();
        }
        if (status.sw1() == 0x6D || status.sw1() == 0x6E) {
            throw new CardRefusedException(
                            command.name(),
                            status.value(),
                            status.meaning() + ". If the transport fetches responses itself, the card may have refused"
                                    + " its GET RESPONSE in class 80: switch that off, for PC/SC with"
                                    + " Pcsc.disableAutomaticGetResponse()")
                    .in(toString());
        }
        if (!status.isSuccess() && !hasMore(status)) {
            throw file.refused(command, status);
        }
        if (response.data().isEmpty()) {
            throw new LinkException(
                    LinkException.Reason.RESPONSE_LOST,
                    "The card accepted " + command.name() + " on " + this + ", but its response was lost");
        }
        TlvCursor header = new TlvCursor(name(tag), response.data(), 0);
        header.readHeader();
        if (header.tag() != tag) {
            throw new MalformedDataException(name(tag), 0, "the card sent an object with another tag");
        }
        return Optional.of(new Start(header.valueLength(), response.data().slice(header.valueStart()), status));
    }

    /** The buffer grows with what arrives, as the declared length is only the card's word. */
    private Bytes rest(int tag, Start start, Progress progress) {
        int length = start.length();
        byte[] buffer = new byte[Math.min(length, FIRST_BUFFER)];
        int done = 0;
        int blockSize = Command.MAX_RESPONSE;
        Response block = new Response(start.value(), start.status());
        while (true) {
            int end = done + block.data().length();
            if (end > length || (end == length && hasMore(block.status()))) {
                throw new MalformedDataException(name(tag), length, "the card sends more than the length it declared");
            }
            if (end > buffer.length) {
                buffer = Arrays.copyOf(buffer, Math.min(length, 2 * end));
            }
            System.arraycopy(block.data().toArray(), 0, buffer, done, end - done);
            done = end;
            progress.update(done, length);
            if (done == length) {
                return Bytes.of(buffer);
            }
            block = nextBlock(Math.min(blockSize, length - done));
            if (block.data().isEmpty()) {
                throw new MalformedDataException(name(tag), done, "it ends before its declared " + length + " bytes");
            }
            // Asking for the card's own block size saves a 6Cxx for each block.
            blockSize = Math.min(block.data().length(), Command.MAX_RESPONSE);
        }
    }

    /** The length is exact, because PC/SC providers mend a wrong one in the wrong class. No data means no more. */
    private Response nextBlock(int length) {
        Command command = Instruction.RETRIEVE_DATA.command(0, NEXT_BLOCK).expecting(length);
        Response response = channel().send(command);
        StatusWord status = response.status();
        if (status.sw1() == 0x67 && length == Command.MAX_RESPONSE) {
            // Not every card takes P3 = 00 for 256, and an error leaves the position as it was (11.3.0).
            return nextBlock(length - 1);
        }
        if (status.value() == 0x6A86) {
            return new Response(Bytes.EMPTY, status);
        }
        if (!status.isSuccess() && !hasMore(status)) {
            throw file.refused(command, status);
        }
        return response;
    }

    private List<Integer> parseTags(Bytes list) {
        Set<Integer> tags = new LinkedHashSet<>();
        TlvCursor cursor = new TlvCursor(name(TAG_LIST), list, 0);
        while (cursor.hasRemaining()) {
            if (!isTag(cursor.readTag())) {
                throw cursor.malformed("it lists a tag that no object can have");
            }
            tags.add(cursor.tag());
        }
        return List.copyOf(tags);
    }

    private void requireAccepted(Command command, StatusWord status, boolean last) {
        boolean wantsMore = status.value() == 0x63F1 || status.value() == 0x63F2;
        // 63Cx is success after the card's own retries (10.2.1.3).
        if (wantsMore ? last : !status.isSuccess() && !status.counter().isPresent()) {
            throw file.refused(command, status);
        }
    }

    /** Later blocks go straight to the channel: a SELECT in between would abort the transfer (11.3.0). */
    private Channel channel() {
        return application.session().channel();
    }

    private Command retrieveFirst(int tag) {
        return Instruction.RETRIEVE_DATA
                .command(0, FIRST_BLOCK | sfi)
                .withData(TlvCursor.tagBytes(tag))
                .expectingData();
    }

    private Command setFirst(Bytes data) {
        return Instruction.SET_DATA.command(0, FIRST_BLOCK | sfi).withData(data);
    }

    private static boolean hasMore(StatusWord status) {
        return status.value() == 0x62F1 || status.value() == 0x62F2;
    }

    private static void requireTag(int tag) {
        if (!isTag(tag)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "%02X is not a tag for a BER-TLV file, such as 80 to 9E or A0 to BE", tag));
        }
    }

    private String name(int tag) {
        return this + (tag == TAG_LIST ? " tag list" : " object " + TlvCursor.tagBytes(tag));
    }

    /** The path, or the directory's path and the short file identifier. */
    @Override
    public String toString() {
        return sfi == 0 ? file.path().toString() : file.path() + " SFI " + Bytes.of(sfi);
    }
}

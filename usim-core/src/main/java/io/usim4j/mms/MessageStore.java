package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.Progress;
import io.usim4j.uicc.internal.Internals;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The multimedia messages on a card, in whichever {@link StorageLayout} its files have.
 *
 * <pre>{@code
 * MessageId id = usim.mms().store(pdu, MessageStatus.received());
 * usim.mms().changeStatus(id, status -> status.with(MessageFlag.READ));
 * usim.mms().erase(id);
 * }</pre>
 *
 * <p>If the card loses power at any command, every other message is intact, and the one being changed is wholly old or
 * wholly new. Each call holds the card throughout, and the store is safe to share between threads.
 *
 * <p>Every call throws {@link ServiceNotAvailableException} if the card has no MMS storage, and one that takes an
 * identity throws {@link NoSuchMessageException} if no message has it. Each can also fail as {@link Application} says of
 * files.
 */
public final class MessageStore {
    /** The longest message, one byte under 16 MiB. */
    public static final int MAX_MESSAGE = BerTlvFile.MAX_LENGTH;

    /** The most bytes that a message's text may take once it is encoded: 127 GSM characters, or at least 63 others. */
    public static final int MAX_TEXT = 127;

    private static final FilePath DF_TELECOM = FilePath.MF.child(0x7F10);
    private static final int DF_MULTIMEDIA = 0x5F3B;
    private static final int EF_MMIF = 0x4F01;

    /** Set during a call. A callback that stored a message would be given the space that the outer call is filling. */
    private static final ThreadLocal<Boolean> BUSY = new ThreadLocal<>();

    private record Opened(StorageFiles files, Storage storage) {}

    private final Application application;
    private final StorageFiles files;
    private final Progress progress;

    private MessageStore(Application application, StorageFiles files, Progress progress) {
        this.application = application;
        this.files = files;
        this.progress = progress;
    }

    /** The store under MF/7F10/5F3B. Nothing is sent until it is used. */
    public static MessageStore of(Application usim) {
        return builder(usim).build();
    }

    /** For a card whose files have other identifiers. */
    public static Builder builder(Application usim) {
        return new Builder(Objects.requireNonNull(usim, "usim"));
    }

    /** The same store, reporting the progress of each transfer of message data. */
    public MessageStore withProgress(Progress listener) {
        return new MessageStore(application, files, Objects.requireNonNull(listener, "listener"));
    }

    /** Whether the card has MMS storage, by its service table and its files. */
    public boolean isAvailable() {
        try {
            return run(false, storage -> true);
        } catch (ServiceNotAvailableException e) {
            return false;
        }
    }

    /** The layout that the card's files have. */
    public StorageLayout layout() {
        return run(false, Storage::layout);
    }

    /** Every message, damaged ones included, in the order of their identities. */
    public List<MessageEntry> list() {
        return List.copyOf(run(false, Storage::list));
    }

    /** The entry of one message, or empty if there is none. */
    public Optional<MessageEntry> find(MessageId id) {
        return run(false, storage -> storage.find(id));
    }

    /**
     * Stores a message: first its data, then the entry that makes it exist.
     *
     * @throws StoreFullException if it does not fit
     * @throws ServiceNotAvailableException if the layout has no bit for one of the flags
     * @throws IllegalArgumentException if the message is empty
     */
    public MessageId store(Bytes message, MessageStatus status) {
        return store(message, status, "");
    }

    /** As {@link #store(Bytes, MessageStatus)}. */
    public MessageId store(byte[] message, MessageStatus status) {
        requireLength(message.length);
        return store(Bytes.of(message), status);
    }

    /**
     * As {@link #store(Bytes, MessageStatus)}, with a text to show for the message, such as its sender or subject.
     *
     * @throws ServiceNotAvailableException if the text is not empty and the layout is indexed, which has no field for it
     * @throws IllegalArgumentException if the text needs over {@link #MAX_TEXT} bytes, or has a character outside UCS2
     */
    public MessageId store(Bytes message, MessageStatus status, String text) {
        requireLength(message.length());
        Objects.requireNonNull(status, "status");
        return run(false, storage -> storage.store(message, status, text, progress));
    }

    /**
     * The bytes of a message. Its status stays as it is.
     *
     * @throws MalformedDataException if its entry is damaged, so that the bytes cannot all be found
     */
    public Bytes read(MessageId id) {
        return run(false, storage -> storage.read(id, progress));
    }

    /**
     * Changes a message's status, with no other program in between, and returns the new one. Reserved bits and unknown
     * fields are kept. The function must not use the card.
     *
     * @throws ServiceNotAvailableException if the layout has no bit for one of the flags
     * @throws MalformedDataException if the entry is too damaged to have a status
     */
    public MessageStatus changeStatus(MessageId id, UnaryOperator<MessageStatus> change) {
        return run(false, storage -> storage.changeStatus(id, change));
    }

    /** Erases a message, even a damaged one. Its bytes may stay in the card's memory until the space is used again. */
    public void erase(MessageId id) {
        erase(id, false);
    }

    /**
     * Erases a message, then overwrites with FF those of its bytes that belong to no other. After a power cut the
     * message is gone, but some of its bytes may be left.
     */
    public void wipe(MessageId id) {
        erase(id, true);
    }

    /** The room for more messages. */
    public Capacity capacity() {
        return run(false, Storage::capacity);
    }

    /** Reads the lists afresh, and returns all that is wrong with them. Nothing is written. */
    public List<Problem> check() {
        return List.copyOf(run(true, Storage::check));
    }

    /** Mends what can be mended without losing a readable message; {@link Problem.Kind} says how. */
    public RepairReport repair() {
        return run(true, storage -> {
            List<Problem> before = storage.check();
            storage.repair(progress);
            return new RepairReport(before, storage.check());
        });
    }

    /**
     * Joins free space, and returns the room that there is then. In the indexed layout, data is copied into free space
     * before its record is switched to it. In the published one, objects that no descriptor names are deleted if every
     * descriptor was understood. No message changes its identity, and damaged ones are left where they are.
     */
    public Capacity compact() {
        return run(false, storage -> {
            storage.compact(progress);
            return storage.capacity();
        });
    }

    private void erase(MessageId id, boolean wipe) {
        run(false, storage -> {
            storage.erase(id, wipe, progress);
            return true;
        });
    }

    private static void requireLength(int length) {
        if (length == 0) {
            throw new IllegalArgumentException("The message is empty");
        }
        if (length > MAX_MESSAGE) {
            throw new StoreFullException(
                    StoreFullException.Shortage.BYTES,
                    false,
                    "the message has " + length + " bytes, and no card takes 16 MiB or more");
        }
    }

    private <T> T run(boolean afresh, Function<Storage, T> steps) {
        if (BUSY.get() != null) {
            throw new IllegalStateException("A message store cannot be used from inside one of its callbacks");
        }
        BUSY.set(true);
        try {
            return application.procedure(() -> held(afresh, steps));
        } finally {
            BUSY.remove();
        }
    }

    /** Any write under the directory drops the lists from the cache. They go back only if the whole call succeeds. */
    private <T> T held(boolean afresh, Function<Storage, T> steps) {
        if (afresh) {
            application.refresh();
        }
        boolean hasService67 = StorageFiles.requireService(application);
        Opened opened = open(hasService67);
        T result;
        try {
            result = steps.apply(opened.storage());
        } catch (LinkException e) {
            throw e;
        } catch (RuntimeException e) {
            try {
                opened.storage().release();
            } catch (UsimException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
        opened.storage().release();
        Internals.of(application).cache().put(files.directory(), Opened.class, opened);
        return result;
    }

    private Opened open(boolean hasService67) {
        Opened[] fresh = new Opened[1];
        Opened known = Internals.of(application).cache().get(files.directory(), Opened.class, () -> {
            fresh[0] = new Opened(files, files.open(application, hasService67));
            return fresh[0];
        });
        boolean usable = fresh[0] != null
                || (known.files().equals(files) && !known.storage().wasRefused());
        return usable ? known : new Opened(files, files.open(application, hasService67));
    }

    /** Sets the identifiers that the draft of the indexed layout leaves open. */
    public static final class Builder {
        private final Application application;
        private int directory = DF_MULTIMEDIA;
        private int indexFile = EF_MMIF;
        private @Nullable StorageLayout layout;

        private Builder(Application application) {
            this.application = application;
        }

        /**
         * The directory under DF_TELECOM; 5F3B by default.
         *
         * @throws IllegalArgumentException unless it is 5Fxx
         */
        public Builder directory(int fileId) {
            if (fileId >> 8 != 0x5F) {
                throw new IllegalArgumentException("A directory under DF_TELECOM has an identifier 5Fxx");
            }
            directory = fileId;
            return this;
        }

        /**
         * EF_MMIF of the indexed layout; 4F01 by default.
         *
         * @throws IllegalArgumentException unless it is 4F01 to 4FFF
         */
        public Builder indexFile(int fileId) {
            if (fileId >> 8 != 0x4F || fileId == StorageFiles.INDEXED_LIST) {
                throw new IllegalArgumentException("EF_MMIF has an identifier from 4F01 to 4FFF");
            }
            indexFile = fileId;
            return this;
        }

        /** Looks for this layout alone. By default the files decide, and a card that has both is taken as indexed. */
        public Builder layout(StorageLayout only) {
            layout = Objects.requireNonNull(only, "layout");
            return this;
        }

        /** The store. Nothing is sent until it is used. */
        public MessageStore build() {
            StorageFiles files = new StorageFiles(DF_TELECOM.child(directory), indexFile, layout);
            return new MessageStore(application, files, Progress.NONE);
        }
    }
}

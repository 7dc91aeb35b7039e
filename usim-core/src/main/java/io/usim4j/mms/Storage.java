package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One layout's procedures, with the lists that they have read. An instance is used only while the card is held, and is
 * thrown away when a write fails, so it need only follow the writes that succeed.
 */
interface Storage {
    /** The implementation byte of every message that this library stores. */
    int WAP = 0x01;

    /** Says nothing about the data (TS 102 221 10.2.1.2). */
    int TOOLKIT_BUSY = 0x9300;

    StorageLayout layout();

    List<MessageEntry> list();

    Optional<MessageEntry> find(MessageId id);

    MessageId store(Bytes message, MessageStatus status, String text, Progress progress);

    Bytes read(MessageId id, Progress progress);

    MessageStatus changeStatus(MessageId id, UnaryOperator<MessageStatus> change);

    void erase(MessageId id, boolean wipe, Progress progress);

    Capacity capacity();

    List<Problem> check();

    void repair(Progress progress);

    void compact(Progress progress);

    /** Whether the card withheld a part of the lists. That may pass, so such lists are not kept for the next call. */
    boolean wasRefused();

    /** Called when a procedure is over. */
    default void release() {}

    /**
     * The words for a failure that concerns one entry alone.
     *
     * @throws UsimException the failure itself, if any other entry would meet it too
     */
    static String damage(UsimException failure) {
        boolean local = failure instanceof MalformedDataException
                || (failure instanceof CardRefusedException refusal
                        && refusal.reason() == CardRefusedException.Reason.OTHER
                        && refusal.statusWord() != TOOLKIT_BUSY);
        if (!local) {
            throw failure;
        }
        return failure.getMessage();
    }
}

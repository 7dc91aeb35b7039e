package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.files.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an open logical channel remembers. */
final class Channel {
    Node directory;

    @Nullable
    Node application;

    @Nullable
    Node file;

    /** The record pointer; 0 while it is not set. */
    int record;

    /** The current tag pointer of a BER-TLV file. */
    @Nullable
    ObjectTransfer transfer;

    /** An AUTHENTICATE with the odd instruction code that is under way. */
    @Nullable
    AuthenticationChain chain;

    Channel(Node directory, @Nullable Node application) {
        this.directory = directory;
        this.application = application;
    }

    /** Makes a file or directory current, which aborts any unfinished transfer. */
    void select(Node target) {
        boolean isDirectory = target.isDirectory();
        directory = isDirectory ? target : Objects.requireNonNull(target.parent);
        file = isDirectory ? null : target;
        record = 0;
        transfer = null;
        chain = null;
    }
}

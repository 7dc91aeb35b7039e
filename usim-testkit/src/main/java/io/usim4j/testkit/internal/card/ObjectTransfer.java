package io.usim4j.testkit.internal.card;

/** A channel's current tag pointer, and how far the transfer of that object has come. */
final class ObjectTransfer {
    final int tag;
    final boolean writing;
    final Blocks blocks;

    /** Whether the previous command of the transfer ended in an error, which rules out a retransmission. */
    boolean failed;

    ObjectTransfer(int tag, boolean writing, Blocks blocks) {
        this.tag = tag;
        this.writing = writing;
        this.blocks = blocks;
    }

    boolean isUnfinishedWrite() {
        return writing && !blocks.isComplete();
    }
}

package io.usim4j.testkit.internal.card;

import java.util.Arrays;

/** A data object that crosses the interface in blocks, the last of which can be sent again. */
final class Blocks {
    final byte[] bytes;

    private int position;
    private int previous;

    Blocks(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean isComplete() {
        return position == bytes.length;
    }

    /** Whether the block that went last was not the first. */
    boolean isPastFirstBlock() {
        return previous > 0;
    }

    boolean hasStarted() {
        return position > 0;
    }

    /** Sends a block of a length that the card chooses. */
    Reply sendFirst() {
        return send(Math.min(bytes.length, Command.MAX_RESPONSE));
    }

    Reply sendNext(Command command) {
        Refusal.unless(!isComplete(), Sw.BAD_P1_P2);
        return send(command.block(bytes.length - position));
    }

    Reply sendAgain(Command command) {
        return withStatus(command.whole(lastBlock()).data);
    }

    private Reply send(int count) {
        previous = position;
        position += count;
        return withStatus(lastBlock());
    }

    private byte[] lastBlock() {
        return Arrays.copyOfRange(bytes, previous, position);
    }

    private Reply withStatus(byte[] block) {
        return new Reply(block, isComplete() ? Sw.OK : Sw.MORE_AVAILABLE);
    }

    void receiveNext(byte[] block) {
        Refusal.unless(!isComplete(), Sw.BAD_P1_P2);
        Refusal.unless(block.length <= bytes.length - position, Sw.WRONG_LENGTH);
        previous = position;
        position += block.length;
        receiveAgain(block);
    }

    void receiveAgain(byte[] block) {
        Refusal.unless(block.length == position - previous, Sw.CONDITIONS_NOT_MET);
        System.arraycopy(block, 0, bytes, previous, block.length);
    }
}

package io.usim4j.testkit;

import java.util.function.UnaryOperator;

/** Stands between a terminal and a software card, to watch, change or replace what passes. */
@FunctionalInterface
public interface Interceptor {
    /**
     * Gives the bytes that the terminal receives for a command. What this throws reaches the terminal.
     *
     * @param card runs a command on the card without logging it; call it any number of times, with any command
     */
    byte[] answer(byte[] command, UnaryOperator<byte[]> card);
}

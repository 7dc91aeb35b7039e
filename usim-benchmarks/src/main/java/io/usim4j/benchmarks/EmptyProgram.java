package io.usim4j.benchmarks;

/** The baseline for the command's start-up time. */
public final class EmptyProgram {
    private EmptyProgram() {}

    /** Does nothing. */
    public static void main(String[] arguments) {}
}

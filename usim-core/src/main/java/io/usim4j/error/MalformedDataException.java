package io.usim4j.error;

/** Bytes from a card, a server or a file do not follow their coding. */
public final class MalformedDataException extends UsimException {
    private static final long serialVersionUID = 1;

    private final String source;
    private final int offset;
    private final String problem;

    /** Says which data is wrong, at which byte counted from 0, and how. */
    public MalformedDataException(String source, int offset, String problem) {
        super("Malformed " + source + " at offset " + offset + ": " + problem, null);
        this.source = source;
        this.offset = offset;
        this.problem = problem;
    }

    /** The same fault, said of the file or response that held the bytes. */
    public MalformedDataException in(String source) {
        return new MalformedDataException(source, offset, problem);
    }

    /** The file, record or response that is wrong. */
    public String source() {
        return source;
    }

    /** Where the fault is, counted from 0. */
    public int offset() {
        return offset;
    }

    /** What is wrong there. */
    public String problem() {
        return problem;
    }
}

package io.usim4j.modem;

import java.util.Optional;
import java.util.regex.Pattern;

/** A line from the modem that bears on a command. The text of a value may hold keys. */
record Line(Kind kind, String text) {
    static final Line TOO_LONG = new Line(Kind.TOO_LONG, "");
    static final Line END = new Line(Kind.END, "");

    private static final Pattern ERROR = Pattern.compile("ERROR|COMMAND NOT SUPPORT|\\+CM[ES] ERROR.*", Pattern.DOTALL);
    private static final Pattern VALUE =
            Pattern.compile("\\+(CSIM|CRSM|CGLA|CCHO|CLCK) *:.*|-?[0-9]{1,10}|\\p{XDigit}{16}", Pattern.DOTALL);

    enum Kind {
        OK,
        ERROR,
        /** The information text of +CSIM, +CRSM, +CGLA, +CLCK or +CCHO. TS 27.007 8.45 gives the last with no prefix. */
        VALUE,
        TOO_LONG,
        /** The port has gone. */
        END
    }

    /** Empty for an echo, an unsolicited line or noise. */
    static Optional<Line> of(String text) {
        if (text.equals("OK")) {
            return Optional.of(new Line(Kind.OK, text));
        }
        if (ERROR.matcher(text).matches()) {
            return Optional.of(new Line(Kind.ERROR, text));
        }
        return VALUE.matcher(text).matches() ? Optional.of(new Line(Kind.VALUE, text)) : Optional.empty();
    }

    /** Whether it ends a command (TS 27.007 4.1). */
    boolean isFinal() {
        return kind == Kind.OK || kind == Kind.ERROR;
    }

    @Override
    public String toString() {
        return kind.name();
    }
}

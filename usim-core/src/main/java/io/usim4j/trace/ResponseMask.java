package io.usim4j.trace;

/**
 * Says, byte by byte, which parts of one response are secret, however many exchanges bring it. Tags and lengths stay
 * visible, so that a masked response still parses. Anything unexpected is hidden.
 */
abstract class ResponseMask {
    static final ResponseMask NOTHING = constant(false);
    static final ResponseMask EVERYTHING = constant(true);

    private static final int SUCCESS = 0xDB;
    private static final int SYNC_FAILURE = 0xDC;

    /** Takes the next byte of the response. */
    abstract boolean hides(int value);

    private static ResponseMask constant(boolean hidden) {
        return new ResponseMask() {
            @Override
            boolean hides(int value) {
                return hidden;
            }
        };
    }

    /** Shows only the first bytes. */
    static final class After extends ResponseMask {
        private int shown;

        After(int shown) {
            this.shown = shown;
        }

        @Override
        boolean hides(int value) {
            shown = Math.max(shown - 1, -1);
            return shown < 0;
        }
    }

    /** TS 31.102 4.4.5.1: two bytes of length, then the name. Unused bytes show, so a blank file replays as blank. */
    static final class Pseudonym extends ResponseMask {
        private int offset;

        Pseudonym(int offset) {
            this.offset = offset;
        }

        @Override
        boolean hides(int value) {
            return offset++ >= 2 && value != 0xFF;
        }
    }

    /** TS 31.102 7.1.2.1 to 7.1.2.4: a marker, except in the GSM context, then RES and keys with a length each. */
    static final class Fields extends ResponseMask {
        /** Ks_ext_NAF is the longest. */
        private static final int MAX_FIELD = 32;

        private boolean markerDue;
        private boolean autsDue;
        private boolean inAuts;
        private int left;

        Fields(boolean hasMarker) {
            this.markerDue = hasMarker;
        }

        @Override
        boolean hides(int value) {
            if (left > 0) {
                left--;
                return !inAuts;
            }
            boolean expected = markerDue ? value == SUCCESS || value == SYNC_FAILURE : value <= MAX_FIELD;
            inAuts = expected && autsDue;
            autsDue = markerDue && value == SYNC_FAILURE;
            left = !expected ? Integer.MAX_VALUE : markerDue ? 0 : value;
            markerDue = false;
            return !expected;
        }
    }

    /** TS 31.102 7.1.2.5: tag 53, its length and a marker, then the MTK and its salt with no lengths. */
    static final class Mbms extends ResponseMask {
        private static final int TAG = 0x53;
        private static final int LONG_LENGTH = 0x80;
        private static final int MAX_LENGTH_BYTES = 3;

        private int position;
        private int markerAt = 2;

        @Override
        boolean hides(int value) {
            int at = position++;
            if (at == 0 && value != TAG) {
                markerAt = -1;
            } else if (at == 1 && markerAt > 0 && value > LONG_LENGTH) {
                markerAt = value - LONG_LENGTH <= MAX_LENGTH_BYTES ? markerAt + value - LONG_LENGTH : -1;
            }
            return at > markerAt || (at == markerAt && value != SUCCESS);
        }
    }
}

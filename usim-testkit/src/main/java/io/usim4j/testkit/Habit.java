package io.usim4j.testkit;

/** Ways in which real cards and readers differ from the default card, and have broken terminals. */
public enum Habit {
    /** Speaks T=1: data comes with its status word, and Le = 00 means "all there is". */
    T1,
    /**
     * Always has a proactive command, even before a TERMINAL PROFILE: a POLL INTERVAL. It ends with 910F in place of
     * 9000, and with 62F2 and 63F2 in place of 62F1 and 63F1.
     */
    PROACTIVE_PENDING,
    /** Gives data at once in place of 61xx, as when the reader sends GET RESPONSE itself. */
    READER_FETCHES_RESPONSE,
    /** Gives a waiting response 16 bytes at a time, each piece with a further 61xx. */
    RESPONSE_IN_PIECES,
    /**
     * Ends a command that has both data and a response with 91xx in place of 61xx, as every card does with a
     * warning. The data then waits for a GET RESPONSE with Le = 00 (TS 102 221 C.1.7).
     */
    WARNING_BEFORE_DATA,
    /** Answers READ BINARY and READ RECORD that have a wrong Le with 6700 in place of 6Cxx. */
    WRONG_LE_GIVES_6700,
    /** Answers READ BINARY and READ RECORD that ask for too much with what there is, and 9000. */
    SHORT_DATA_FOR_LONG_LE,
    /** Runs each command, but answers the GET RESPONSE that follows it with 6F00. */
    LOST_GET_RESPONSE,
    /** Answers GET RESPONSE in class 8x or Cx with 6E00, and drops the waiting response. */
    REFUSES_CLASS_80_GET_RESPONSE,
    /** Selects an application only by its whole AID. */
    FULL_AID_ONLY,
    /** Has no short file identifiers. */
    NO_SFI,
    /** Gives each file the short file identifier after its standard one, so SFI 04 reaches EF_AD. The FCP is true. */
    MISLEADING_SFI,
    /** Puts the short file identifier in the low bits of tag 88, not in the high ones. */
    UNSHIFTED_SFI,
    /** Gives FCPs with private tags, compact security attributes on directories, and no file identifier for an ADF. */
    VENDOR_FCP,
    /** Selects a deactivated file with 9000 in place of 6283. */
    NO_DEACTIVATION_WARNING,
    /** Answers an empty VERIFY with 9000 in place of 63Cx when the PIN is verified or disabled. */
    EMPTY_VERIFY_GIVES_9000,
    /** Answers MANAGE CHANNEL with 6881. */
    NO_LOGICAL_CHANNELS,
    /** Opens and closes logical channels, but answers any other command on one with 6881. */
    DEAD_LOGICAL_CHANNELS,
    /** Lists a CSIM first, in an EF_DIR with long and blank records, an unknown tag, and padding inside a template. */
    CSIM_FIRST,
    /** Is a 2G SIM: it answers 6E00 to all but class A0, in which it can select files and read transparent ones. */
    GSM_ONLY,
    /** Answers SEARCH RECORD with 6D00. */
    NO_SEARCH_RECORD,
    /** Answers a SEARCH RECORD that finds nothing with 6A83 in place of 6282, as cards before Release 13 may. */
    SEARCH_MISS_GIVES_6A83,
    /** Offers the data of a command that ends in a warning with 61xx, and gives the warning after the data. */
    WARNING_AFTER_DATA
}

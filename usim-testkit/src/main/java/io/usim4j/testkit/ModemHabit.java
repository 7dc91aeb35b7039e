package io.usim4j.testkit;

/** Ways in which real modems differ from the default {@link SoftwareModem}, and have broken terminals. */
public enum ModemHabit {
    /** Answers ATE0 with OK, and goes on echoing. */
    ALWAYS_ECHOES,
    /** Sends unsolicited result codes, one with a line of hex, before, inside and after each answer. */
    UNSOLICITED_LINES,
    /** Gives the response of +CSIM and +CGLA without quotes. */
    UNQUOTED_VALUES,
    /**
     * Answers +CCHO with a bare number, and +CCHC with a line {@code +CCHC} before OK. This is what TS 27.007 8.45 and
     * 8.46 show; the default is the commoner {@code +CCHO: 1}.
     */
    BARE_SESSION_ID,
    /** Gives session identifiers of ten digits, which say nothing of the logical channel. */
    LARGE_SESSION_IDS,
    /** Sends a +CGLA command with the class byte that the terminal gave, in place of setting the channel in it. */
    CGLA_KEEPS_CLASS,
    /** Answers ERROR to hex in lower case. */
    REFUSES_LOWER_CASE,
    /** Never answers a +CSIM command that is not between {@code AT+CSIM=1} and {@code AT+CSIM=0}. */
    NEEDS_CSIM_LOCK,
    /** Refuses {@code AT+CSIM=1} and {@code AT+CSIM=0}. The default modem takes them and does not need them. */
    REFUSES_CSIM_LOCK,
    /** Answers ERROR to +CCHO, +CGLA and +CCHC. MANAGE CHANNEL works through +CSIM. */
    ONLY_CSIM,
    /** Opens no logical channel, either with +CCHO or with MANAGE CHANNEL through +CSIM. */
    NO_CHANNELS,
    /** Refuses every AID in +CCHO. */
    CCHO_REFUSES_AID,
    /** Refuses an AID in +CCHO that is not the whole AID of an application. */
    CCHO_REFUSES_PARTIAL_AID,
    /** Opens and closes a channel through +CSIM, but gives CME error 0 for any other +CSIM command on it. */
    CSIM_CHANNELS_FAIL,
    /** Gives CME errors as text, whatever +CMEE says. */
    VERBOSE_ERRORS,
    /** Answers ERROR to +CMEE, so that every failure is a plain ERROR. */
    NO_CMEE
}

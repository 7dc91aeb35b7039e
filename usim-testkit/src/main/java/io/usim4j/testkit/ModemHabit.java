package io.usim4j.testkit;

/** Ways in which real modems differ from the default {@link SoftwareModem}, and have broken terminals. */
public enum ModemHabit {
    /** Answers ATE0 with OK, and goes on echoing. */
    ALWAYS_ECHOES,
    /** Sends unsolicited result codes, one with a line of hex, before, inside and after each answer. */
    UNSOLICITED_LINES,
    /** Gives the response of +CSIM, +CRSM and +CGLA without quotes. */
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
    /** Answers ERROR to +CCHO, +CGLA, +CCHC and +CRSM. MANAGE CHANNEL works through +CSIM. */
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
    NO_CMEE,
    /** Answers ERROR to +CSIM. With {@link #NO_CHANNELS}, this is a modem that has only +CRSM. */
    NO_CSIM,
    /** Answers ERROR to +CRSM. */
    NO_CRSM,
    /** Selects EF_LOCI on channel 0 before every +CSIM command but GET RESPONSE, unless the terminal has the lock. */
    SELECTS_OWN_FILES,
    /** Reports the card as removed after {@code AT+CSIM=1} and as back after {@code AT+CSIM=0}, with Telit's #QSS. */
    LOCK_REPORTS_REMOVAL,
    /** Opens and closes a channel with +CCHO and +CCHC, but gives CME error 3 for every +CGLA. */
    CGLA_FAILS,
    /** Answers ERROR to STATUS on any channel but 0. */
    STATUS_FAILS_ON_CHANNELS,
    /** Gives session identifiers as 16 hex digits, and takes them back only as it gave them. */
    HEX_SESSION_IDS,
    /** Answers +CRSM with the file descriptions and status words of TS 51.011, in place of the UICC's. */
    CRSM_ANSWERS_AS_SIM,
    /** Refuses a directory's identifier in +CRSM. */
    CRSM_REFUSES_DIRECTORIES,
    /** Wants the path of +CRSM to begin with 3F00. The default modem refuses that, as TS 102 221 8.4.2 does. */
    CRSM_PATH_BEGINS_WITH_MF,
    /** Ignores the path of +CRSM, and looks for the file in the MF or the USIM. */
    CRSM_IGNORES_PATH
}

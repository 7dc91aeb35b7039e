package io.usim4j.files;

/** Whether a file may be changed over the air or by the toolkit while a terminal is using it (TS 31.102 Annex A). */
public enum OtaAdvice {
    /** It may. */
    YES,
    /** It may, but a terminal can misbehave or lose service. */
    CAUTION,
    /** It should never be. */
    NO,
    /** Annex A does not list the file. */
    NOT_STATED
}

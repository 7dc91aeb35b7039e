package io.usim4j.toolkit;

import java.util.stream.Stream;

/** The types of proactive command (TS 102 223 9.4, TS 31.111 9.4). Later releases may add values. */
public enum CommandType {
    /** Type 01. */
    REFRESH(0x01, 3, 8),
    /** Type 02. */
    MORE_TIME(0x02, 3, 4),
    /** Type 03. */
    POLL_INTERVAL(0x03, 3, 6),
    /** Type 04. */
    POLLING_OFF(0x04, 3, 7),
    /** Type 05. */
    SET_UP_EVENT_LIST(0x05, 5, 1),
    /** Type 10. */
    SET_UP_CALL(0x10, 4, 5),
    /** Type 11. */
    SEND_SS(0x11, 4, 3),
    /** Type 12. */
    SEND_USSD(0x12, 4, 4),
    /** Type 13. */
    SEND_SHORT_MESSAGE(0x13, 4, 2),
    /** Type 14. */
    SEND_DTMF(0x14, 9, 2),
    /** Type 15. */
    LAUNCH_BROWSER(0x15, 9, 7),
    /** Type 16. */
    GEOGRAPHICAL_LOCATION_REQUEST(0x16, 30, 6),
    /** Type 20. */
    PLAY_TONE(0x20, 3, 5),
    /** Type 21. */
    DISPLAY_TEXT(0x21, 3, 1),
    /** Type 22. */
    GET_INKEY(0x22, 3, 2),
    /** Type 23. */
    GET_INPUT(0x23, 3, 3),
    /** Type 24. */
    SELECT_ITEM(0x24, 4, 1),
    /** Type 25. */
    SET_UP_MENU(0x25, 4, 6),
    /** Type 26. */
    PROVIDE_LOCAL_INFORMATION(0x26, 4, 7),
    /** Type 27. */
    TIMER_MANAGEMENT(0x27, 8, 1),
    /** Type 28. */
    SET_UP_IDLE_MODE_TEXT(0x28, 8, 5),
    /** Type 30. */
    PERFORM_CARD_APDU(0x30, 7, 3),
    /** Type 31. */
    POWER_ON_CARD(0x31, 7, 1),
    /** Type 32. */
    POWER_OFF_CARD(0x32, 7, 2),
    /** Type 33. */
    GET_READER_STATUS(0x33, 7, 4),
    /** Type 34. */
    RUN_AT_COMMAND(0x34, 8, 6),
    /** Type 35. */
    LANGUAGE_NOTIFICATION(0x35, 9, 6),
    /** Type 40. */
    OPEN_CHANNEL(0x40, 12, 1),
    /** Type 41. */
    CLOSE_CHANNEL(0x41, 12, 2),
    /** Type 42. */
    RECEIVE_DATA(0x42, 12, 3),
    /** Type 43. */
    SEND_DATA(0x43, 12, 4),
    /** Type 44. */
    GET_CHANNEL_STATUS(0x44, 12, 5),
    /** Type 45. */
    SERVICE_SEARCH(0x45, 12, 6),
    /** Type 46. */
    GET_SERVICE_INFORMATION(0x46, 12, 7),
    /** Type 47. */
    DECLARE_SERVICE(0x47, 12, 8),
    /** Type 50. */
    SET_FRAMES(0x50, 23, 1),
    /** Type 51. */
    GET_FRAMES_STATUS(0x51, 23, 2),
    /** Type 60. */
    RETRIEVE_MULTIMEDIA_MESSAGE(0x60, 22, 6),
    /** Type 61. */
    SUBMIT_MULTIMEDIA_MESSAGE(0x61, 22, 7),
    /** Type 62. */
    DISPLAY_MULTIMEDIA_MESSAGE(0x62, 22, 8),
    /** Type 70. */
    ACTIVATE(0x70, 30, 5),
    /** Type 71. */
    CONTACTLESS_STATE_CHANGED(0x71, 31, 1),
    /** Type 72. */
    COMMAND_CONTAINER(0x72, 0, 0),
    /** Type 73. */
    ENCAPSULATED_SESSION_CONTROL(0x73, 0, 0),
    /** Type 79. */
    LSI_COMMAND(0x79, 0, 0),
    /** A reserved or proprietary type; see {@link ProactiveCommand#typeCode()}. */
    UNKNOWN(-1, 0, 0);

    private final int code;

    /** Where the profile claims the command (TS 102 223 5.2); 0 for one that only a claim of the caller's enables. */
    final int profileByte;

    final int profileBit;

    CommandType(int code, int profileByte, int profileBit) {
        this.code = code;
        this.profileByte = profileByte;
        this.profileBit = profileBit;
    }

    static CommandType of(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst().orElse(UNKNOWN);
    }

    /** The specification's name, such as "DISPLAY TEXT". */
    @Override
    public String toString() {
        return name().replace('_', ' ');
    }
}

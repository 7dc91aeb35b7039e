package io.usim4j.apdu;

/** Words for the status words of TS 102 221 10.2.1. */
final class StatusMeanings {
    private StatusMeanings() {}

    static String of(StatusWord status) {
        return switch (status.value()) {
            case 0x9000 -> "success";
            case 0x9300 -> "the card's toolkit is busy; try again later";
            case 0x6281 -> "the data may be corrupt";
            case 0x6282 -> "the file or record ended early";
            case 0x6283 -> "the file is deactivated";
            case 0x6285 -> "the file is terminated";
            case 0x62F1, 0x62F2 -> "more data is available";
            case 0x62F3 -> "the response is available";
            case 0x63F1, 0x63F2 -> "more data is expected";
            case 0x6581 -> "memory fault";
            case 0x6881 -> "the logical channel is not open or not supported";
            case 0x6882 -> "secure messaging is not supported";
            case 0x6981 -> "the command does not suit the file's structure";
            case 0x6982 -> "access denied";
            case 0x6983 -> "the PIN is blocked";
            case 0x6984 -> "the file or data is deactivated";
            case 0x6985 -> "conditions of use not satisfied";
            case 0x6986 -> "no file is selected";
            case 0x6989 -> "a secure channel is required";
            case 0x6A80 -> "wrong data";
            case 0x6A81 -> "function not supported";
            case 0x6A82 -> "file not found";
            case 0x6A83 -> "record not found";
            case 0x6A84 -> "not enough memory";
            case 0x6A86, 0x6B00 -> "wrong P1 or P2";
            case 0x6A87 -> "the length does not suit P1 and P2";
            case 0x6A88 -> "referenced data not found";
            case 0x6D00 -> "instruction not supported";
            case 0x6E00 -> "class not supported";
            case 0x9850 -> "the maximum value is reached";
            case 0x9862 -> "authentication error";
            case 0x9863 -> "the security session has expired";
            default -> ofFamily(status);
        };
    }

    private static String ofFamily(StatusWord status) {
        return switch (status.sw1()) {
            case 0x61 -> status.lengthInSw2() + " bytes are waiting";
            case 0x62, 0x63 -> status.counter().isPresent() ? "counter at " + (status.sw2() & 0xF) : "warning";
            case 0x64 -> "execution failed, memory unchanged";
            case 0x65 -> "execution failed, memory changed";
            case 0x67 -> "wrong length";
            case 0x68 -> "the class's function is not supported";
            case 0x69 -> "command not allowed";
            case 0x6C -> "the length should be " + status.lengthInSw2();
            case 0x6F -> "technical problem";
            case 0x91 -> "success, with a proactive command of " + status.lengthInSw2() + " bytes pending";
            case 0x92 -> "success, during a data transfer session";
            default -> "unknown status";
        };
    }
}

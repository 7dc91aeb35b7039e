package io.usim4j.toolkit;

import io.usim4j.codec.Bytes;

/** The tags of COMPREHENSION-TLV objects (TS 101 220 7.2), and the devices that they name (TS 102 223 8.7). */
final class Tags {
    static final int COMMAND_DETAILS = 0x01;
    static final int DEVICE_IDENTITIES = 0x02;
    static final int RESULT = 0x03;
    static final int DURATION = 0x04;
    static final int ALPHA_IDENTIFIER = 0x05;
    static final int ADDRESS = 0x06;
    static final int SMS_TPDU = 0x0B;
    static final int TEXT_STRING = 0x0D;
    static final int FILE_LIST = 0x12;
    static final int LOCATION_INFORMATION = 0x13;
    static final int ICON_IDENTIFIER = 0x1E;
    static final int AID = 0x2F;
    static final int ENFORCEMENT_POLICY = 0x3A;
    static final int REFRESH_DATA = 0x3B;
    static final int TEXT_ATTRIBUTE = 0x50;
    static final int SOR_CMCI = 0x73;
    static final int FRAME_IDENTIFIER = 0x68;
    static final int PLMN_WITH_ACCESS_LIST = 0x72;
    static final int PLMN_LIST = 0x79;

    static final int TERMINAL = 0x82;
    static final int NETWORK = 0x83;

    private static final int UICC = 0x81;

    private Tags() {}

    static DataObject toCardFrom(int source) {
        return DataObject.of(DEVICE_IDENTITIES, Bytes.of(source, UICC));
    }
}

package io.usim4j.files.sidelink;

import io.usim4j.files.coding.Coded;

/** The versions of IP, as the ProSe files number them. */
public enum IpVersion implements Coded.Numbered {
    IPV4(1),
    IPV6(2),
    IPV4V6(3);

    private final int code;

    IpVersion(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

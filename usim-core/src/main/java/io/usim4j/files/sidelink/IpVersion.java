package io.usim4j.files.sidelink;

import io.usim4j.files.coding.Coded;

/** The versions of IP, as the ProSe files number them. */
public enum IpVersion implements Coded.FromOne {
    IPV4,
    IPV6,
    IPV4V6
}

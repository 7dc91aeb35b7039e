package io.usim4j.http;

import io.usim4j.error.NetworkException;

/** IANA's numbers for the TLS cipher suites that Java and Android turn on; a NAF_ID holds one (TS 33.220 H.3). */
final class CipherSuites {
    private CipherSuites() {}

    static int number(String name) {
        return switch (name) {
            case "TLS_AES_128_GCM_SHA256" -> 0x1301;
            case "TLS_AES_256_GCM_SHA384" -> 0x1302;
            case "TLS_CHACHA20_POLY1305_SHA256" -> 0x1303;
            case "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA" -> 0xC009;
            case "TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA" -> 0xC00A;
            case "TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA" -> 0xC013;
            case "TLS_ECDHE_RSA_WITH_AES_256_CBC_SHA" -> 0xC014;
            case "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256" -> 0xC023;
            case "TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA384" -> 0xC024;
            case "TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA256" -> 0xC027;
            case "TLS_ECDHE_RSA_WITH_AES_256_CBC_SHA384" -> 0xC028;
            case "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256" -> 0xC02B;
            case "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384" -> 0xC02C;
            case "TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256" -> 0xC02F;
            case "TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384" -> 0xC030;
            case "TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256" -> 0xCCA8;
            case "TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256" -> 0xCCA9;
            case "TLS_DHE_RSA_WITH_AES_128_CBC_SHA" -> 0x0033;
            case "TLS_DHE_RSA_WITH_AES_256_CBC_SHA" -> 0x0039;
            case "TLS_DHE_RSA_WITH_AES_128_CBC_SHA256" -> 0x0067;
            case "TLS_DHE_RSA_WITH_AES_256_CBC_SHA256" -> 0x006B;
            case "TLS_DHE_RSA_WITH_AES_128_GCM_SHA256" -> 0x009E;
            case "TLS_DHE_RSA_WITH_AES_256_GCM_SHA384" -> 0x009F;
            case "TLS_DHE_RSA_WITH_CHACHA20_POLY1305_SHA256" -> 0xCCAA;
            case "TLS_RSA_WITH_AES_128_CBC_SHA" -> 0x002F;
            case "TLS_RSA_WITH_AES_256_CBC_SHA" -> 0x0035;
            case "TLS_RSA_WITH_AES_128_CBC_SHA256" -> 0x003C;
            case "TLS_RSA_WITH_AES_256_CBC_SHA256" -> 0x003D;
            case "TLS_RSA_WITH_AES_128_GCM_SHA256" -> 0x009C;
            case "TLS_RSA_WITH_AES_256_GCM_SHA384" -> 0x009D;
            default ->
                throw new NetworkException(
                        NetworkException.Reason.MALFORMED,
                        "The IANA number of the cipher suite " + HeaderText.shown(name) + " is not known here;"
                                + " turn that suite off, or make the NAF_ID with NafId.tls");
        };
    }
}

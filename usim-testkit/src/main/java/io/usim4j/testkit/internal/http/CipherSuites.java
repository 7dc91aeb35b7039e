package io.usim4j.testkit.internal.http;

import io.usim4j.testkit.internal.codec.Bytes;

/** The IANA numbers of the TLS cipher suites that the JDK enables. */
public final class CipherSuites {
    private static final String TABLE = """
            1301 AES_128_GCM_SHA256
            1302 AES_256_GCM_SHA384
            1303 CHACHA20_POLY1305_SHA256
            002F RSA_WITH_AES_128_CBC_SHA
            0033 DHE_RSA_WITH_AES_128_CBC_SHA
            0035 RSA_WITH_AES_256_CBC_SHA
            0039 DHE_RSA_WITH_AES_256_CBC_SHA
            003C RSA_WITH_AES_128_CBC_SHA256
            003D RSA_WITH_AES_256_CBC_SHA256
            0067 DHE_RSA_WITH_AES_128_CBC_SHA256
            006B DHE_RSA_WITH_AES_256_CBC_SHA256
            009C RSA_WITH_AES_128_GCM_SHA256
            009D RSA_WITH_AES_256_GCM_SHA384
            009E DHE_RSA_WITH_AES_128_GCM_SHA256
            009F DHE_RSA_WITH_AES_256_GCM_SHA384
            C009 ECDHE_ECDSA_WITH_AES_128_CBC_SHA
            C00A ECDHE_ECDSA_WITH_AES_256_CBC_SHA
            C013 ECDHE_RSA_WITH_AES_128_CBC_SHA
            C014 ECDHE_RSA_WITH_AES_256_CBC_SHA
            C023 ECDHE_ECDSA_WITH_AES_128_CBC_SHA256
            C024 ECDHE_ECDSA_WITH_AES_256_CBC_SHA384
            C027 ECDHE_RSA_WITH_AES_128_CBC_SHA256
            C028 ECDHE_RSA_WITH_AES_256_CBC_SHA384
            C02B ECDHE_ECDSA_WITH_AES_128_GCM_SHA256
            C02C ECDHE_ECDSA_WITH_AES_256_GCM_SHA384
            C02F ECDHE_RSA_WITH_AES_128_GCM_SHA256
            C030 ECDHE_RSA_WITH_AES_256_GCM_SHA384
            CCA8 ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256
            CCA9 ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256
            CCAA DHE_RSA_WITH_CHACHA20_POLY1305_SHA256
            """;

    private CipherSuites() {}

    /** The two bytes of a suite that the JDK names. */
    public static byte[] number(String name) {
        return TABLE.lines()
                .filter(line -> name.equals("TLS_" + line.substring(5)))
                .map(line -> Bytes.hex(line.substring(0, 4)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The test NAF does not know the number of " + name));
    }
}

package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A NAF's FQDN followed by the five bytes that name the Ua security protocol (TS 33.220 4.5.2, Annex H). */
public final class NafId {
    private static final int UA_LENGTH = 5;
    private static final Bytes HTTP_DIGEST = Bytes.of(0x01, 0x00, 0x00, 0x00, 0x02);
    private static final Bytes TLS = Bytes.of(0x01, 0x00, 0x01);

    private final Bytes bytes;

    private NafId(Bytes bytes) {
        this.bytes = bytes;
    }

    /** For HTTP Digest without TLS: 0100000002. */
    public static NafId httpDigest(String fqdn) {
        return of(fqdn, HTTP_DIGEST);
    }

    /** For HTTP Digest inside TLS, and for PSK-TLS 1.2: 010001 and the IANA cipher suite, such as {@code 0xC02B}. */
    public static NafId tls(String fqdn, int cipherSuite) {
        return of(fqdn, Bytes.concat(TLS, Bytes.ofNumber(cipherSuite, 2)));
    }

    /**
     * For any Ua security protocol. The name is normalised to NFKC (B.2.1.2). Capitals and a final dot are kept, and give
     * another key. For a NAF that uses anything else, such as a port, there is {@link #of(Bytes)}.
     *
     * @throws IllegalArgumentException if the name is no host name, or the identifier is not of five bytes
     */
    public static NafId of(String fqdn, Bytes uaProtocol) {
        String name = Normalizer.normalize(fqdn, Normalizer.Form.NFKC).trim();
        if (!isHost(name)) {
            throw new IllegalArgumentException("A NAF is named by its host alone, such as xcap.example.org");
        }
        return new NafId(Bytes.concat(
                Bytes.ofUtf8(name), AuthCommand.sized("A Ua security protocol identifier", uaProtocol, UA_LENGTH)));
    }

    /** Labels with single dots between them, or an IPv6 address in brackets. */
    private static boolean isHost(String name) {
        if (name.startsWith("[")) {
            return name.matches("\\[[0-9A-Fa-f:.]+\\]");
        }
        String labels = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        return Stream.of(labels.split("\\.", -1))
                .allMatch(label -> label.matches("(?!-)[\\p{L}\\p{M}\\p{N}_-]+(?<!-)"));
    }

    /** A NAF_ID exactly as given, whatever its form. */
    public static NafId of(Bytes bytes) {
        if (bytes.isEmpty()) {
            throw new IllegalArgumentException("A NAF_ID cannot be empty");
        }
        return new NafId(bytes);
    }

    /** The name: all but the last five bytes. */
    public String fqdn() {
        return new String(bytes.slice(0, split()).toArray(), StandardCharsets.UTF_8);
    }

    /** The last five bytes; empty if there are too few for both parts. */
    public Bytes uaProtocol() {
        return bytes.slice(split());
    }

    /** The whole NAF_ID. */
    public Bytes bytes() {
        return bytes;
    }

    private int split() {
        return bytes.length() > UA_LENGTH ? bytes.length() - UA_LENGTH : bytes.length();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NafId that && bytes.equals(that.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.hashCode();
    }

    @Override
    public String toString() {
        return fqdn() + " " + uaProtocol();
    }
}

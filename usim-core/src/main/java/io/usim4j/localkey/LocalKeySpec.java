package io.usim4j.localkey;

import io.usim4j.auth.LocalKeyId;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import java.security.SecureRandom;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which local key to establish. The identifiers are opaque bytes, as their codings belong to TS 33.110. */
public final class LocalKeySpec {
    private static final Bytes PLATFORM = Bytes.ofUtf8("platform");
    private static final int RANDX_LENGTH = 16;

    private final Bytes terminalId;
    private final Function<String, NafId> nafIds;
    private final Bytes terminalApplication;
    private final Bytes uiccApplication;
    private final @Nullable Bytes randx;
    private final int macLength;

    private LocalKeySpec(Builder builder) {
        this.terminalId = builder.terminalId;
        this.nafIds = builder.nafIds;
        this.terminalApplication = builder.terminalApplication;
        this.uiccApplication = builder.uiccApplication;
        this.randx = builder.randx;
        this.macLength = builder.macLength;
    }

    /**
     * Begins with the two things that have no default.
     *
     * @param terminalId Terminal_ID, typically the IMEI
     * @param nafIds makes a Key Center's NAF_ID from its address; TS 33.220 gives Key Centers no Ua identifier
     */
    public static Builder builder(Bytes terminalId, Function<String, NafId> nafIds) {
        return new Builder(terminalId, nafIds);
    }

    LocalKeyId keyIdAt(String address) {
        return new LocalKeyId(
                nafIds.apply(address),
                terminalId,
                terminalApplication,
                uiccApplication,
                randx == null ? fresh() : randx);
    }

    int macLength() {
        return macLength;
    }

    private static Bytes fresh() {
        byte[] random = new byte[RANDX_LENGTH];
        new SecureRandom().nextBytes(random);
        return Bytes.of(random);
    }

    /** The options of a {@link LocalKeySpec}. */
    public static final class Builder {
        private final Bytes terminalId;
        private final Function<String, NafId> nafIds;
        private Bytes terminalApplication = PLATFORM;
        private Bytes uiccApplication = PLATFORM;
        private @Nullable Bytes randx;
        private int macLength = LocalKeyMacs.USUAL_LENGTH;

        private Builder(Bytes terminalId, Function<String, NafId> nafIds) {
            this.terminalId = Objects.requireNonNull(terminalId, "terminalId");
            this.nafIds = Objects.requireNonNull(nafIds, "nafIds");
        }

        /** The two applications that will share the key. Both are "platform" by default, for the whole device. */
        public Builder applications(Bytes onTerminal, Bytes onUicc) {
            this.terminalApplication = Objects.requireNonNull(onTerminal, "onTerminal");
            this.uiccApplication = Objects.requireNonNull(onUicc, "onUicc");
            return this;
        }

        /** RANDx; by default 16 fresh random bytes for each request. */
        public Builder randx(Bytes randx) {
            this.randx = Objects.requireNonNull(randx, "randx");
            return this;
        }

        /** How many bytes of the request MAC are sent, 8 to 32; 16 by default. */
        public Builder macLength(int bytes) {
            if (bytes < 8 || bytes > 32) {
                throw new IllegalArgumentException("The request MAC has 8 to 32 bytes, not " + bytes);
            }
            this.macLength = bytes;
            return this;
        }

        /** The finished value, which can be used many times. */
        public LocalKeySpec build() {
            return new LocalKeySpec(this);
        }
    }
}

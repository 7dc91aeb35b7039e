package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** AUTHENTICATE in the GBA context's NAF derivation mode (TS 31.102 7.1.2.4). The result is Ks_ext_NAF. */
public final class NafDerivation extends AuthCommand<Secret> {
    static final int MODE = 0xDE;

    private final NafId nafId;
    private final @Nullable Bytes impi;

    private NafDerivation(NafId nafId, @Nullable Bytes impi) {
        super(
                SecurityContext.GBA,
                Bytes.concat(
                        Bytes.of(MODE),
                        ByteReader.lv("NAF_ID", nafId.bytes()),
                        impi == null ? Bytes.EMPTY : ByteReader.lv("IMPI", impi)));
        this.nafId = nafId;
        this.impi = impi;
    }

    /**
     * For a USIM, which must be told the IMPI.
     *
     * @throws IllegalArgumentException if the two do not fit in one command
     */
    public static NafDerivation forUsim(NafId nafId, String impi) {
        return new NafDerivation(nafId, Bytes.ofUtf8(Normalizer.normalize(impi, Normalizer.Form.NFKC)));
    }

    /** For an ISIM, which uses its own EF_IMPI. */
    public static NafDerivation forIsim(NafId nafId) {
        return new NafDerivation(nafId, null);
    }

    static NafDerivation readCommand(ByteReader command) {
        NafId nafId = NafId.of(command.lv("NAF_ID"));
        return new NafDerivation(nafId, command.remaining() == 0 ? null : command.lv("IMPI"));
    }

    /** The NAF. */
    public NafId nafId() {
        return nafId;
    }

    /** The IMPI; empty for an ISIM. */
    public Optional<String> impi() {
        return Optional.ofNullable(impi).map(bytes -> new String(bytes.toArray(), StandardCharsets.UTF_8));
    }

    @Override
    Secret read(ByteReader response) {
        readSuccess(response);
        return Secret.of(response.lv("Ks_ext_NAF", 32, 32));
    }

    @Override
    Bytes write(Secret key) {
        return Bytes.concat(Bytes.of(SUCCESS), lv("Ks_ext_NAF", key));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x6985 ? "not bootstrapped; run a GBA bootstrap first" : null;
    }
}

package io.usim4j.gba;

import io.usim4j.codec.Bytes;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A B-TID and the RAND that it belongs to. The card writes a new RAND into EF_GBABP and leaves the old B-TID beside it
 * (TS 31.102 7.1.1.4), so a pair that is read there may be false.
 */
record Pairing(String btid, Bytes rand) {
    private static final int RAND_LENGTH = 16;

    /** TS 33.220 5.3.2: base64(RAND)@name. */
    private static final Pattern SPELLED_OUT = Pattern.compile("([A-Za-z0-9+/]{22}==)@.*");

    /** Whether nothing speaks against it: neither the B-TID itself, nor the pair that was known before. */
    boolean isCredible(@Nullable Pairing known) {
        if (rand.length() != RAND_LENGTH || btid.isEmpty() || btid.chars().anyMatch(Character::isISOControl)) {
            return false;
        }
        if (known != null && known.btid.equals(btid)) {
            return known.rand.equals(rand);
        }
        Matcher spelled = SPELLED_OUT.matcher(btid);
        return !spelled.matches()
                || Bytes.of(Base64.getDecoder().decode(spelled.group(1))).equals(rand);
    }
}

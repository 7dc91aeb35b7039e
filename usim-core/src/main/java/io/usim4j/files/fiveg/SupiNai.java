package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.berLv;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.internal.Padding;

/**
 * EF_SUPI_NAI: a permanent identity that is not an IMSI (TS 31.102 4.4.11.10).
 *
 * @param type the kind of identity
 * @param nai the identity, as a network access identifier
 */
public record SupiNai(Type type, String nai) {
    /** How the value is coded. */
    public static final Coding<SupiNai> CODING = Layouts.<SupiNai>layout(f -> new SupiNai(
                    f.field("the type", v -> v.type, coded(Type.class).map(SupiNai::listed, Coded::of)),
                    f.field("the NAI", v -> v.nai, berLv(utf8()))))
            .blankWhen(bytes -> Padding.isUnsetObject(bytes, 0x80));

    private static Type listed(Coded<Type> tag) {
        return tag.meaning().orElseThrow(() -> new IllegalArgumentException("The tag of a SUPI is 80, 81 or 82"));
    }

    /** The kinds of identity, with their tags. */
    public enum Type implements Coded.Numbered {
        /** A network specific identifier. */
        NSI(0x80),
        /** A global line identifier. */
        GLI(0x81),
        /** A global cable identifier. */
        GCI(0x82);

        private final int code;

        Type(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}

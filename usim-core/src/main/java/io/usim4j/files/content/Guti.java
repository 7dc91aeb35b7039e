package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import java.util.Optional;

/**
 * The temporary identity in EPS (TS 23.003 2.8).
 *
 * @param plmn the network of the MME that gave it
 * @param mmeGroup the MME group, 2 bytes
 * @param mmeCode the MME code, 1 byte
 * @param tmsi the M-TMSI, 4 bytes
 */
public record Guti(Plmn plmn, int mmeGroup, int mmeCode, Bytes tmsi) {
    /** The length of the identity, and its type (TS 24.301 9.9.3.12). */
    private static final Bytes HEADER = Bytes.of(0x0B, 0xF6);

    /** Checks the sizes. */
    public Guti {
        Require.twoBytes("The MME group", mmeGroup);
        Require.oneByte("The MME code", mmeCode);
        Require.length("An M-TMSI", tmsi, 4);
    }

    static Optional<Guti> of(Bytes field) {
        boolean isGuti = field.get(0) == HEADER.get(0) && (field.get(1) & 7) == (HEADER.get(1) & 7);
        return Plmn.fromBytes(field.slice(2, 5))
                .filter(plmn -> isGuti)
                .map(plmn -> new Guti(plmn, field.get(5) << 8 | field.get(6), field.get(7), field.slice(8)));
    }

    Bytes field() {
        return Bytes.concat(HEADER, plmn.bytes(), Bytes.ofNumber(mmeGroup, 2), Bytes.of(mmeCode), tmsi);
    }
}

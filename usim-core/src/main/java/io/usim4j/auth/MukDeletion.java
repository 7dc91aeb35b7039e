package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the MBMS context's MUK deletion mode (TS 31.102 7.1.1.10). The card also deletes the matching
 * Ks_int_NAF, and the bootstrap that it came from.
 */
public final class MukDeletion extends AuthCommand<Deletion> {
    // 4.2.81.
    private static final int MUK_ID = 0xA0;
    private static final int IDR = 0x80;
    private static final int IDI = 0x82;

    private final Bytes idr;
    private final Bytes idi;

    private MukDeletion(Bytes idr, Bytes idi) {
        super(
                SecurityContext.MBMS,
                MbmsCoding.command(
                        MbmsCoding.MUK_DELETION,
                        Tlv.of(MUK_ID, Tlv.of(IDR, idr), Tlv.of(IDI, idi)).encode()));
        this.idr = idr;
        this.idi = idi;
    }

    /** Deletes the MUK with this ID, as EF_MUK lists it. */
    public static MukDeletion of(Bytes idr, Bytes idi) {
        return new MukDeletion(idr, idi);
    }

    static MukDeletion readCommand(Bytes content) {
        Tlv id = Tlv.parse(content).expect(MUK_ID);
        return of(id.child(IDR).value(), id.child(IDI).value());
    }

    /** The IDr part of the MUK ID. */
    public Bytes idr() {
        return idr;
    }

    /** The IDi part of the MUK ID. */
    public Bytes idi() {
        return idi;
    }

    @Override
    Deletion read(ByteReader response) {
        return MbmsCoding.readDeletion(response);
    }

    @Override
    Bytes write(Deletion result) {
        return MbmsCoding.response(Bytes.EMPTY);
    }

    @Override
    int responseLength() {
        return MbmsCoding.BARE_RESPONSE_LENGTH;
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x6A88 ? "the card has no such MUK" : null;
    }
}

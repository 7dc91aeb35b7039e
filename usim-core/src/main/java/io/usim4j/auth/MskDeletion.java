package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/** AUTHENTICATE in the MBMS context's MSK deletion mode (TS 31.102 7.1.1.9). */
public final class MskDeletion extends AuthCommand<Deletion> {
    private final Bytes keyDomainId;
    private final Bytes keyGroup;

    private MskDeletion(Bytes keyDomainId, Bytes keyGroup) {
        super(
                SecurityContext.MBMS,
                MbmsCoding.command(
                        MbmsCoding.MSK_DELETION,
                        Bytes.concat(sized("A Key Domain ID", keyDomainId, 3), sized("A Key Group", keyGroup, 2))));
        this.keyDomainId = keyDomainId;
        this.keyGroup = keyGroup;
    }

    /** Deletes the MSKs of a Key Domain ID of three bytes and a Key Group of two. */
    public static MskDeletion of(Bytes keyDomainId, Bytes keyGroup) {
        return new MskDeletion(keyDomainId, keyGroup);
    }

    /** The Key Domain ID. */
    public Bytes keyDomainId() {
        return keyDomainId;
    }

    /** The Key Group part of the MSK ID. */
    public Bytes keyGroup() {
        return keyGroup;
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
        return statusWord == 0x6A88 ? "the card has no MSK of this Key Domain ID and Key Group" : null;
    }
}

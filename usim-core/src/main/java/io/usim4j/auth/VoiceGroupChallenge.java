package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** AUTHENTICATE in the VGCS and VBS context (TS 31.102 7.1.2.2). The result is VSTK. */
public final class VoiceGroupChallenge extends AuthCommand<Secret> {
    private static final int VGCS_FLAG = 0x10;
    private static final int GROUP_SHIFT = 5;
    private static final int SERVICE_ID_LENGTH = 4;

    private final Bytes serviceId;
    private final Bytes keyId;
    private final Bytes vstkRand;

    private VoiceGroupChallenge(Bytes serviceId, Bytes keyId, Bytes vstkRand) {
        super(
                SecurityContext.VOICE_GROUP,
                Bytes.concat(
                        ByteReader.lv("Vservice_Id", serviceId),
                        ByteReader.lv("VK_Id", keyId),
                        ByteReader.lv("VSTK_RAND", vstkRand)));
        if (serviceId.isEmpty() || keyId.isEmpty() || vstkRand.isEmpty()) {
            throw new IllegalArgumentException("Vservice_Id, VK_Id and VSTK_RAND cannot be empty");
        }
        this.serviceId = serviceId;
        this.keyId = keyId;
        this.vstkRand = vstkRand;
    }

    /**
     * For a voice group call.
     *
     * @param group 1 to 8 digits
     * @param key 1 or 2
     * @param vstkRand left-aligned, so its 36 bits take five bytes and end in a zero nibble
     */
    public static VoiceGroupChallenge vgcs(String group, int key, Bytes vstkRand) {
        return of(group, VGCS_FLAG, key, vstkRand);
    }

    /** For a voice broadcast; otherwise as {@link #vgcs}. */
    public static VoiceGroupChallenge vbs(String group, int key, Bytes vstkRand) {
        return of(group, 0, key, vstkRand);
    }

    /** The three fields as given, of any length, for cards that follow the draft's VGCS_ID and VK_ID. */
    public static VoiceGroupChallenge ofFields(Bytes serviceId, Bytes keyId, Bytes vstkRand) {
        return new VoiceGroupChallenge(serviceId, keyId, vstkRand);
    }

    /** Annex K: the group is binary here, although the files hold it in BCD. */
    private static VoiceGroupChallenge of(String group, int flag, int key, Bytes vstkRand) {
        if (!group.matches("[0-9]{1,8}")) {
            throw new IllegalArgumentException("A group has 1 to 8 decimal digits");
        }
        if (key != 1 && key != 2) {
            throw new IllegalArgumentException("The group key is 1 or 2, not " + key);
        }
        Bytes serviceId = Bytes.ofNumber(Long.parseLong(group) << GROUP_SHIFT | flag, SERVICE_ID_LENGTH);
        return ofFields(serviceId, Bytes.of(key), vstkRand);
    }

    /** Vservice_Id. */
    public Bytes serviceId() {
        return serviceId;
    }

    /** The group's digits without leading zeros, if Vservice_Id has its four bytes. */
    public Optional<String> group() {
        return serviceId.length() == SERVICE_ID_LENGTH
                ? Optional.of(Long.toString(Long.parseLong(serviceId.toHex(), 16) >> GROUP_SHIFT))
                : Optional.empty();
    }

    /** Whether Vservice_Id names a voice broadcast. */
    public boolean isBroadcast() {
        return serviceId.length() == SERVICE_ID_LENGTH && (serviceId.get(3) & VGCS_FLAG) == 0;
    }

    /** VK_Id. */
    public Bytes keyId() {
        return keyId;
    }

    /** VSTK_RAND. */
    public Bytes vstkRand() {
        return vstkRand;
    }

    @Override
    Secret read(ByteReader response) {
        readSuccess(response);
        return Secret.of(response.lv("VSTK", 16, 16));
    }

    @Override
    Bytes write(Secret vstk) {
        return Bytes.concat(Bytes.of(SUCCESS), lv("VSTK", vstk));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x6A88 ? "the card has no such group or group key" : null;
    }
}

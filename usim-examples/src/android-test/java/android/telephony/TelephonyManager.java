package android.telephony;

import io.usim4j.testkit.SoftwareCard;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Stands in for the real class, which needs a handset's native code even to load. The example is compiled against the
 * real one, so a signature that differed here would fail to link.
 */
public class TelephonyManager {
    /** What the app has sent on its channels. */
    public final List<String> transmitted = new ArrayList<>();

    /** The types with which the app has called {@link #getIccAuthentication}. */
    public final List<Integer> authTypes = new ArrayList<>();

    /** Whether the app lacks the permission for that. */
    public boolean denied;

    /** Whether closing a dead channel throws, as for an app that targets Android 13 or later. */
    public boolean closeThrows;

    private final SoftwareCard card;
    private final Set<Integer> open = new HashSet<>();
    private boolean ready = true;

    public TelephonyManager(SoftwareCard card) {
        this.card = card;
        card.transmitHex("00A4040C07A0000000871002");
    }

    /** The card or the radio restarts: every channel is dead, and none opens until {@link #becomeReady}. */
    public void restart() {
        card.reset();
        open.clear();
        ready = false;
    }

    /** The card is back, and the platform has taken channel 1 for itself. */
    public void becomeReady() {
        card.transmitHex("00A4040C07A0000000871002");
        card.transmitHex("0070000001");
        ready = true;
    }

    public IccOpenLogicalChannelResponse iccOpenLogicalChannel(String aid, int p2) {
        if (!ready) {
            return new IccOpenLogicalChannelResponse(-1, IccOpenLogicalChannelResponse.STATUS_UNKNOWN_ERROR, null);
        }
        int channel = HexFormat.fromHexDigits(card.transmitHex("0070000001"), 0, 2);
        open.add(channel);
        if (!card.transmitHex("%02XA404%02X%02X%s".formatted(channel, p2, aid.length() / 2, aid))
                .startsWith("61")) {
            iccCloseLogicalChannel(channel);
            return new IccOpenLogicalChannelResponse(-1, IccOpenLogicalChannelResponse.STATUS_NO_SUCH_ELEMENT, null);
        }
        return new IccOpenLogicalChannelResponse(channel, IccOpenLogicalChannelResponse.STATUS_NO_ERROR, null);
    }

    public boolean iccCloseLogicalChannel(int channel) {
        if (!open.remove(channel)) {
            if (closeThrows) {
                throw new IllegalArgumentException("iccCloseLogicalChannel: invalid argument");
            }
            return false;
        }
        return card.transmitHex("007080%02X00".formatted(channel)).equals("9000");
    }

    public String iccTransmitApduLogicalChannel(int channel, int cla, int ins, int p1, int p2, int p3, String data) {
        String command = "%02X%02X%02X%02X%02X%s".formatted(cla, ins, p1, p2, p3, data);
        transmitted.add(command);
        try {
            return open.contains(channel) ? card.transmitHex(command).toLowerCase(Locale.ROOT) : "6f00";
        } catch (UncheckedIOException e) {
            return "6f00";
        }
    }

    public String getIccAuthentication(int appType, int authType, String data) {
        if (denied) {
            throw new SecurityException("getIccSimChallengeResponse: no permission");
        }
        authTypes.add(authType);
        byte[] body = Base64.getDecoder().decode(data);
        String status = card.transmitHex("008800%02X%02X%s"
                .formatted(
                        authType == 133 ? 0x84 : authType,
                        body.length,
                        HexFormat.of().formatHex(body)));
        if (!status.startsWith("61")) {
            return null;
        }
        String response = card.transmitHex("00C00000" + status.substring(2));
        return Base64.getMimeEncoder().encodeToString(HexFormat.of().parseHex(response, 0, response.length() - 4));
    }
}

package android.telephony;

import io.usim4j.testkit.SoftwareCard;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * Stands in for the real class, which needs a handset's native code even to load. The example is compiled against the
 * real one, so a signature that differed here would fail to link.
 */
public class TelephonyManager {
    /** What the app has sent on its channels. */
    public final List<String> transmitted = new ArrayList<>();

    private final SoftwareCard card;

    public TelephonyManager(SoftwareCard card) {
        this.card = card;
        card.transmitHex("00A4040C07A0000000871002");
    }

    public IccOpenLogicalChannelResponse iccOpenLogicalChannel(String aid, int p2) {
        int channel = HexFormat.fromHexDigits(card.transmitHex("0070000001"), 0, 2);
        if (!card.transmitHex("%02XA404%02X%02X%s".formatted(channel, p2, aid.length() / 2, aid))
                .startsWith("61")) {
            iccCloseLogicalChannel(channel);
            return new IccOpenLogicalChannelResponse(-1, IccOpenLogicalChannelResponse.STATUS_NO_SUCH_ELEMENT, null);
        }
        return new IccOpenLogicalChannelResponse(channel, IccOpenLogicalChannelResponse.STATUS_NO_ERROR, null);
    }

    public boolean iccCloseLogicalChannel(int channel) {
        return card.transmitHex("007080%02X00".formatted(channel)).equals("9000");
    }

    public String iccTransmitApduLogicalChannel(int channel, int cla, int ins, int p1, int p2, int p3, String data) {
        String command = "%02X%02X%02X%02X%02X%s".formatted(cla, ins, p1, p2, p3, data);
        transmitted.add(command);
        try {
            return card.transmitHex(command).toLowerCase(Locale.ROOT);
        } catch (UncheckedIOException e) {
            return "";
        }
    }

    public String getIccAuthentication(int appType, int authType, String data) {
        byte[] body = Base64.getDecoder().decode(data);
        String status = card.transmitHex("008800%02X%02X%s"
                .formatted(authType, body.length, HexFormat.of().formatHex(body)));
        if (!status.startsWith("61")) {
            return null;
        }
        String response = card.transmitHex("00C00000" + status.substring(2));
        return Base64.getMimeEncoder().encodeToString(HexFormat.of().parseHex(response, 0, response.length() - 4));
    }
}

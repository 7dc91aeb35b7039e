package io.usim4j.testkit.internal.card;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Imsi;
import io.usim4j.testkit.internal.files.Node;
import java.util.Arrays;

/** GET IDENTITY (TS 31.102 7.5). The SUCI uses the null scheme, so it conceals nothing. */
final class GetIdentity {
    private static final int SUCI = 0x01;
    private static final int SUCI_FOR_NSWO = 0x02;
    private static final int SERVICE_PRIVACY = 124;
    private static final int SERVICE_SUCI_BY_USIM = 125;
    private static final int SERVICE_NSWO = 142;
    private static final int SERVICE_NON_IMSI = 130;
    private static final int EF_SUPI_NAI = 0x4F09;
    private static final int DF_5GS = 0x5FC0;
    private static final int EF_ROUTING_INDICATOR = 0x4F0A;
    private static final int SUCI_OBJECT = 0xA1;
    private static final int IMSI_FORMAT = 0x01;
    private static final int NAI_FORMAT = 0x11;

    private GetIdentity() {}

    static Reply run(Session session, Channel channel, Command command) {
        Refusal.unless(command.p1 == 0 && (command.p2 == SUCI || command.p2 == SUCI_FOR_NSWO), Sw.BAD_P1_P2);
        Application usim = Authentication.application(session, channel);
        boolean available = usim.hasUsimService(SERVICE_PRIVACY)
                && usim.hasUsimService(SERVICE_SUCI_BY_USIM)
                && (command.p2 == SUCI || usim.hasUsimService(SERVICE_NSWO));
        Refusal.unless(available, Sw.CONDITIONS_NOT_MET);
        byte[] routing = routingIndicator(usim);
        if (usim.hasUsimService(SERVICE_NON_IMSI)) {
            return command.whole(Tlv.encode(SUCI_OBJECT, ofNai(in5gs(usim, EF_SUPI_NAI), routing)));
        }
        Imsi imsi = Refusal.ifNull(usim.imsi(), Sw.CONDITIONS_NOT_MET);
        if (command.p2 == SUCI) {
            byte[] nullSchemeAndKey = new byte[2];
            byte[] msin = Bytes.bcd(imsi.msin(), (imsi.msin().length() + 1) / 2);
            return command.whole(
                    Tlv.encode(SUCI_OBJECT, Bytes.of(IMSI_FORMAT), imsi.plmn(), routing, nullSchemeAndKey, msin));
        }
        String nai = "type0.rid" + Bytes.bcd(routing) + ".schid0.userid" + imsi.msin() + "@5gc-nswo." + imsi.network()
                + ".3gppnetwork.org";
        return command.whole(Tlv.encode(SUCI_OBJECT, Bytes.of(NAI_FORMAT), nai.getBytes(UTF_8)));
    }

    /** Tags 80 to 82 are SUPI types 1 to 3 of TS 23.003, of which TS 24.501 swaps the last two. */
    private static byte[] ofNai(byte[] stored, byte[] routing) {
        Refusal.unless(
                stored.length > 2 && (stored[0] & 0xFF) >= 0x80 && (stored[0] & 0xFF) <= 0x82, Sw.CONDITIONS_NOT_MET);
        int type = (stored[0] & 3) + 1;
        String head = "type" + type + ".rid" + Bytes.bcd(routing) + ".schid0.userid";
        try {
            return Bytes.concat(
                    Bytes.of(type == 1 ? NAI_FORMAT : type == 2 ? 0x31 : 0x21),
                    head.getBytes(UTF_8),
                    Tlv.list(stored).get(0).value());
        } catch (Tlv.Malformed e) {
            throw new Refusal(Sw.CONDITIONS_NOT_MET);
        }
    }

    private static byte[] in5gs(Application usim, int file) {
        Node directory = usim.adf.child(DF_5GS);
        return directory == null ? Bytes.of() : directory.content(file);
    }

    private static byte[] routingIndicator(Application usim) {
        byte[] stored = in5gs(usim, EF_ROUTING_INDICATOR);
        return stored.length < 2 ? Bytes.bcd("0", 2) : Arrays.copyOf(stored, 2);
    }
}

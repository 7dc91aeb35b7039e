package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.Aka;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** AUTHENTICATE (TS 31.102 7.1): its preconditions, the choice of context, and the GSM and 3G contexts. */
final class Authentication {
    /** The first byte of a successful response. */
    static final int SUCCESS = 0xDB;

    private static final int SYNC_FAILURE = 0xDC;
    private static final int BOOTSTRAP = 0xDD;
    private static final int NAF_DERIVATION = 0xDE;
    private static final int GSM = 0x80;
    private static final int UMTS = 0x81;
    private static final int VOICE_GROUP = 0x82;
    private static final int GBA = 0x84;
    private static final int MBMS = 0x85;
    private static final int LOCAL_KEY = 0x86;
    private static final int SERVICE_GSM_ACCESS = 27;
    private static final int SERVICE_GSM_CONTEXT = 38;
    private static final int SERVICE_MBMS = 69;

    private final Secrets secrets;
    private final MikeyQueue mikey;
    private final Map<Node, GbaContext> gbaContexts = new HashMap<>();

    Authentication(Node mf, Secrets secrets, MikeyQueue mikey) {
        this.secrets = secrets;
        this.mikey = mikey;
        for (Node adf : mf.children) {
            if (adf.isApplication()) {
                gbaContexts.put(adf, new GbaContext(new Application(adf), secrets.credentials));
            }
        }
    }

    /** The channel's application, if the current directory is inside it and its PIN is verified. */
    static Application application(Session session, Channel channel) {
        Application application = new Application(Refusal.ifNull(channel.application, Sw.CONDITIONS_NOT_MET));
        Refusal.unless(application.isUsim() || application.isIsim(), Sw.BAD_INSTRUCTION);
        Refusal.unless(channel.directory.isWithin(application.adf), Sw.CONDITIONS_NOT_MET);
        Refusal.unless(session.pins.allow(Access.PIN), Sw.ACCESS_DENIED);
        return application;
    }

    Reply even(Session session, Channel channel, Command command) {
        Refusal.unless(command.p1 == 0 && command.p2 >> 3 == GSM >> 3, Sw.BAD_P1_P2);
        Application application = application(session, channel);
        byte[] data = command.requireData();
        return switch (command.p2) {
            case GSM -> gsm(application, new Fields(data, 0));
            case UMTS -> aka(application, new Fields(data, 0), false);
            case VOICE_GROUP -> VoiceGroupContext.run(application, secrets, new Fields(data, 0));
            case GBA -> gba(application, data);
            default -> throw new Refusal(Sw.CONTEXT_NOT_SUPPORTED);
        };
    }

    Reply odd(Session session, Channel channel, Command command) {
        Refusal.unless(command.p2 >> 3 == GSM >> 3, Sw.BAD_P1_P2);
        Application application = application(session, channel);
        boolean supported = (command.p2 == MBMS && application.hasUsimService(SERVICE_MBMS))
                || (command.p2 == LOCAL_KEY && application.hasLocalKeys());
        Refusal.unless(supported, Sw.CONTEXT_NOT_SUPPORTED);
        GbaContext gba = gbaContext(application);
        return AuthenticationChain.advance(
                channel,
                command,
                input -> command.p2 == MBMS
                        ? MbmsContext.run(application, gba, mikey, input)
                        : LocalKeyContext.run(session.mf, gba, secrets, input));
    }

    private Reply gsm(Application application, Fields fields) {
        Refusal.unless(application.hasUsimService(SERVICE_GSM_CONTEXT), Sw.CONTEXT_NOT_SUPPORTED);
        Aka aka = secrets.credentials.run(fields.next(Aka.BLOCK));
        fields.end();
        return Reply.of(Bytes.lv(aka.sres()), Bytes.lv(aka.kc()));
    }

    private Reply gba(Application application, byte[] data) {
        Refusal.unless(application.hasGba(), Sw.CONTEXT_NOT_SUPPORTED);
        return switch (data[0] & 0xFF) {
            case BOOTSTRAP -> aka(application, new Fields(data, 1), true);
            case NAF_DERIVATION -> gbaContext(application).derive(new Fields(data, 1));
            default -> throw new Refusal(Sw.BAD_DATA);
        };
    }

    private Reply aka(Application application, Fields fields, boolean gbaU) {
        byte[] rand = fields.next(Aka.BLOCK);
        byte[] autn = fields.next(Aka.BLOCK);
        fields.end();
        Aka aka = secrets.credentials.run(rand);
        long sqn = aka.sqnOfAutn(autn, gbaU);
        Refusal.unless(sqn >= 0, Sw.WRONG_MAC);
        if (sqn <= secrets.sqn) {
            return Reply.of(Bytes.of(SYNC_FAILURE), Bytes.lv(aka.auts(secrets.sqn)));
        }
        byte[] keys = Bytes.of();
        if (gbaU) {
            gbaContext(application).storeRand(rand);
        } else {
            byte[] kc = application.hasUsimService(SERVICE_GSM_ACCESS) ? Bytes.lv(aka.kc()) : Bytes.of();
            keys = Bytes.concat(Bytes.lv(aka.ck()), Bytes.lv(aka.ik()), kc);
        }
        secrets.sqn = sqn;
        return Reply.of(Bytes.of(SUCCESS), Bytes.lv(aka.res(gbaU)), keys);
    }

    private GbaContext gbaContext(Application application) {
        return Objects.requireNonNull(gbaContexts.get(application.adf));
    }
}

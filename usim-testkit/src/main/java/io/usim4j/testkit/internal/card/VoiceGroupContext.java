package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.Credentials;
import io.usim4j.testkit.internal.crypto.Milenage;
import io.usim4j.testkit.internal.files.Application;
import java.util.List;

/** The VGCS/VBS security context (TS 31.102 7.1.1.3, 7.1.2.2). */
final class VoiceGroupContext {
    private static final int EF_VGCS = 0x6FB1;
    private static final int EF_VBS = 0x6FB3;
    private static final int SERVICE_VGCS = 57;
    private static final int SERVICE_VBS = 58;
    private static final int SERVICE_VGCS_SECURITY = 64;
    private static final int SERVICE_VBS_SECURITY = 65;
    private static final int VGCS_FLAG = 0x10;
    private static final int SLOT = 4;
    private static final int VSTK_RAND_LENGTH = 5;

    /** The K of TS 35.208 test sets 1 and 3. */
    private static final List<String> DEFAULT_KEYS = List.of(Credentials.TEST_K, "FEC86BA6EB707ED08905757B1BB44B8F");

    private VoiceGroupContext() {}

    static Reply run(Application application, Secrets secrets, Fields fields) {
        Refusal.unless(supports(application, true) || supports(application, false), Sw.CONTEXT_NOT_SUPPORTED);
        long serviceId = Bytes.number(fields.next(4));
        int keyId = fields.next(1)[0];
        byte[] vstkRand = fields.next(VSTK_RAND_LENGTH);
        fields.end();
        boolean vgcs = (serviceId & VGCS_FLAG) != 0;
        long groupId = serviceId >> 5;
        Refusal.unless(supports(application, vgcs), Sw.CONTEXT_NOT_SUPPORTED);
        Refusal.unless(lists(application.adf.content(vgcs ? EF_VGCS : EF_VBS), groupId), Sw.DATA_NOT_FOUND);
        Refusal.unless(keyId == 1 || keyId == 2, Sw.DATA_NOT_FOUND);
        byte[] key = secrets.groupKeys.getOrDefault(
                Secrets.groupKeyName(groupId, keyId), Bytes.hex(DEFAULT_KEYS.get(keyId - 1)));
        byte[] vstk = Milenage.vstk(key, Bytes.hex(Credentials.TEST_OP), vstkRand);
        return Reply.of(Bytes.of(Authentication.SUCCESS), Bytes.lv(vstk));
    }

    private static boolean supports(Application application, boolean vgcs) {
        return application.hasUsimService(vgcs ? SERVICE_VGCS : SERVICE_VBS)
                && application.hasUsimService(vgcs ? SERVICE_VGCS_SECURITY : SERVICE_VBS_SECURITY);
    }

    private static boolean lists(byte[] groups, long groupId) {
        String wanted = Long.toString(groupId);
        for (int at = 0; at + SLOT <= groups.length; at += SLOT) {
            String digits = Bytes.bcd(Bytes.slice(groups, at, SLOT));
            if (digits.equals("0".repeat(Math.max(0, digits.length() - wanted.length())) + wanted)) {
                return true;
            }
        }
        return false;
    }
}

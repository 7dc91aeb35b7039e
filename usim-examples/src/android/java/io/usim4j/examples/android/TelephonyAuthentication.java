package io.usim4j.examples.android;

import android.telephony.TelephonyManager;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.GbaChallenge;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.NafDerivation;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import java.util.Base64;

/** AUTHENTICATE with no channel: the library builds and reads the bytes, and Android carries them. */
public final class TelephonyAuthentication {
    /** AUTHTYPE_GBA_BOOTSTRAP and AUTHTYPE_GBA_NAF_KEY_EXTERNAL, which are later than Android 8. */
    private static final int GBA_BOOTSTRAP = 132;

    private static final int GBA_NAF_KEY = 133;

    private TelephonyAuthentication() {}

    /**
     * Runs a command on the USIM. Android 8 carries a {@code GsmChallenge} and an {@code AkaChallenge}, and later
     * releases also a {@code GbaChallenge} and a {@code NafDerivation}.
     *
     * @throws ServiceNotAvailableException for any other command
     * @throws LinkException if the app lacks the permission, or Android gives no response
     */
    public static <R> R authenticate(TelephonyManager telephony, AuthCommand<R> command) {
        String data = Base64.getEncoder().encodeToString(command.data().toArray());
        String response;
        try {
            response = telephony.getIccAuthentication(TelephonyManager.APPTYPE_USIM, typeOf(command), data);
        } catch (SecurityException e) {
            throw new LinkException(
                    LinkException.Reason.NO_SERVICE,
                    "This app needs carrier privileges, READ_PRIVILEGED_PHONE_STATE or"
                            + " USE_ICC_AUTH_WITH_DEVICE_IDENTIFIER",
                    e);
        }
        if (response == null) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    "Android gave no response, and hides why: the card may have refused the challenge");
        }
        return command.parseResponse(Bytes.of(Base64.getMimeDecoder().decode(response)));
    }

    /** The type is not P2: both of GBA's commands have 84, and 85 is MBMS. */
    private static int typeOf(AuthCommand<?> command) {
        if (command instanceof GsmChallenge) {
            return TelephonyManager.AUTHTYPE_EAP_SIM;
        } else if (command instanceof AkaChallenge) {
            return TelephonyManager.AUTHTYPE_EAP_AKA;
        } else if (command instanceof GbaChallenge) {
            return GBA_BOOTSTRAP;
        } else if (command instanceof NafDerivation) {
            return GBA_NAF_KEY;
        }
        throw new ServiceNotAvailableException("Android has no authentication type for the " + command.context()
                + " context: send the command over a TelephonyChannel");
    }
}

package io.usim4j.examples.android;

import android.telephony.TelephonyManager;
import io.usim4j.auth.AuthCommand;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Base64;

/** AUTHENTICATE with no channel: the library builds and reads the bytes, and Android carries them. */
public final class TelephonyAuthentication {
    private TelephonyAuthentication() {}

    /**
     * Runs a command such as an {@code AkaChallenge} on the USIM. Android's AUTHTYPE values are the command's P2, and
     * Android 8 has them for the GSM and AKA contexts.
     */
    public static <R> R authenticate(TelephonyManager telephony, AuthCommand<R> command) {
        String data = Base64.getEncoder().encodeToString(command.data().toArray());
        String response = telephony.getIccAuthentication(
                TelephonyManager.APPTYPE_USIM, command.context().p2(), data);
        if (response == null) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    "Android gave no response, and hides why: the card may have refused the challenge");
        }
        return command.parseResponse(Bytes.of(Base64.getMimeDecoder().decode(response)));
    }
}

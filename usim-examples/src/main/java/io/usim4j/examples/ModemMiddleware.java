package io.usim4j.examples;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.modem.Modem;

/** For middleware on a modem's AT port: answers an EAP-AKA or IMS challenge with the modem's card. */
public final class ModemMiddleware {
    private ModemMiddleware() {}

    /** Takes the device, RAND and AUTN, and says how the card answered. */
    public static void main(String[] arguments) {
        System.out.println(answer(Modem.open(arguments[0]), Bytes.fromHex(arguments[1]), Bytes.fromHex(arguments[2])));
    }

    static String answer(Transport modem, Bytes rand, Bytes autn) {
        try (Usim usim = Usim.open(modem)) {
            AkaResult result = usim.authenticate(AkaChallenge.of(rand, autn));
            if (result instanceof AkaResult.Success success) {
                // CK and IK would go to the protocol stack here, and never to a log.
                success.ck().wipe();
                success.ik().wipe();
                return "RES " + Bytes.of(success.res().reveal());
            }
            return "AUTS " + ((SyncFailure) result).auts();
        }
    }
}

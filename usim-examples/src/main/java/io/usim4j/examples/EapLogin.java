package io.usim4j.examples;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.eap.EapPeer;
import io.usim4j.eap.EapStep;
import java.io.IOException;

/** All that a RADIUS or IKEv2 client needs in order to log in with a USIM. */
public final class EapLogin {
    /** Your protocol: an Access-Request with EAP-Message, or an IKE_AUTH with an EAP payload. */
    @FunctionalInterface
    public interface Server {
        /** Sends one EAP packet, and returns the one in the answer. */
        Bytes exchange(Bytes response) throws IOException;
    }

    /** A RADIUS client makes up the first request itself (RFC 3579 2.1). */
    public static final Bytes IDENTITY_REQUEST = Bytes.fromHex("0100000501");

    private EapLogin() {}

    /** The MSK. An IKEv2 client sends {@link EapPeer#begin()} as its IDi, and starts from the server's first request. */
    public static Secret login(EapPeer peer, Bytes firstRequest, Server server) throws IOException {
        EapStep step = peer.receive(firstRequest);
        while (step instanceof EapStep.Send send) {
            step = peer.receive(server.exchange(send.packet()));
        }
        if (step instanceof EapStep.Success success) {
            return success.msk();
        }
        throw new IOException("EAP has failed: " + step);
    }
}

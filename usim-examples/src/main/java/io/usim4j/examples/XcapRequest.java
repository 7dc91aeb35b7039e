package io.usim4j.examples;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.gba.Bsf;
import io.usim4j.http.HttpBsf;
import io.usim4j.http.NafClient;
import io.usim4j.http.NafRequest;
import io.usim4j.pcsc.Pcsc;
import java.net.URI;

/** From a card to an XCAP document that the server gives only to that card's subscriber. */
public final class XcapRequest {
    private XcapRequest() {}

    /** Takes the document's URL and the user's public identity, and uses the home network's BSF. */
    public static void main(String[] arguments) {
        System.out.println(fetch(Pcsc.firstCard(), HttpBsf.create(), URI.create(arguments[0]), arguments[1]));
    }

    static String fetch(Transport card, Bsf bsf, URI document, String identity) {
        try (Usim usim = Usim.open(card)) {
            NafClient xcap = NafClient.create(usim.gba(), bsf);
            return xcap.send(NafRequest.get(document).withIntendedIdentity(identity))
                    .text();
        }
    }
}

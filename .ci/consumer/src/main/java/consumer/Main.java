package consumer;

import io.usim4j.Usim;
import io.usim4j.auth.NafId;
import io.usim4j.eap.EapMethod;
import io.usim4j.eap.EapPeer;
import io.usim4j.gba.NafKey;
import io.usim4j.http.HttpBsf;
import io.usim4j.mms.MessageStatus;
import io.usim4j.modem.Modem;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.testkit.TestBsf;
import java.util.Arrays;

/** Touches every library module, with none of the optional dependencies present. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SoftwareCard card = SoftwareCard.create();
        NafId naf = NafId.httpDigest("naf.example.org");
        try (SoftwareModem modem = SoftwareModem.start(card);
                TestBsf bsf = TestBsf.start(card);
                Usim usim =
                        Usim.open(Modem.streams(modem.input(), modem.output()).open())) {
            NafKey key = usim.gba().nafKey(HttpBsf.create(bsf.uri()), naf);
            usim.mms().store(new byte[300], MessageStatus.received());

            byte[] expected = bsf.bootstraps().get(0).nafKey(naf.bytes().toArray());
            if (!Arrays.equals(key.key().reveal(), expected)
                    || usim.mms().list().size() != 1) {
                throw new AssertionError("The terminal and the test kit disagree");
            }
            usim.gba().bootstrap(InProcess.bsf(card));
            System.out.println(EapPeer.builder(usim, EapMethod.AKA).build().begin());
        }
        System.out.println("Works with " + Pcsc.jdk().getClass().getModule());
    }
}

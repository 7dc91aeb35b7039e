package io.usim4j.eap;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.SoftwareCard;

/** Whatever a server without the keys sends, the peer throws nothing and gives no keys. */
class EapFuzzTest {
    private static final SoftwareCard CARD = SoftwareCard.create();
    private static final Usim USIM = Usim.open(Transport.dedicated(CARD::transmit));

    @FuzzTest(maxDuration = "2m")
    void packets(FuzzedDataProvider data) {
        CARD.clearExchanges();
        try (EapPeer peer = EapPeer.builder(USIM, EapMethod.values()).build()) {
            int type = data.pickValue(EapMethod.values()).type;
            for (int round = 0; data.remainingBytes() > 0; round++) {
                Bytes bytes = Bytes.of(data.consumeBytes(data.consumeInt(0, 120)));
                Bytes framed = Bytes.concat(Bytes.of(1, round & 0xFF, 0, 5 + bytes.length(), type), bytes);

                assertThat(peer.receive(data.consumeBoolean() ? bytes : framed)).isNotInstanceOf(EapStep.Success.class);
                assertThat(peer.receive(Bytes.of(3, round & 0xFF, 0, 4))).isNotInstanceOf(EapStep.Success.class);
            }
        }
    }
}

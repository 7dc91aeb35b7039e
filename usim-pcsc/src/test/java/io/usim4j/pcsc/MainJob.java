package io.usim4j.pcsc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;
import io.usim4j.gba.GbaSession;
import io.usim4j.http.HttpBsf;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testkit.Bootstrap;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;

/** The four procedures, judged by what the card and the BSF hold afterwards. */
final class MainJob {
    private MainJob() {}

    static void run(Usim usim, SoftwareCard card) {
        assertThat(usim.services().has(Service.GBA)).isTrue();

        try (TestBsf bsf = TestBsf.start(card)) {
            GbaSession session = usim.gba().bootstrap(HttpBsf.create(bsf.uri()));
            Bootstrap granted = bsf.bootstraps().get(0);
            NafId naf = NafId.httpDigest("naf.example.org");
            assertThat(granted.isGbaU()).isTrue();
            assertThat(new String(card.files().read("USIM/EF_GBABP"), ISO_8859_1))
                    .contains(granted.btid(), granted.lifetime());
            assertThat(session.nafKey(naf).key().reveal())
                    .isEqualTo(granted.nafKey(naf.bytes().toArray()));
        }

        Bytes message = Bytes.of(Rig.random(3000));
        MessageId id = usim.mms().store(message, MessageStatus.received());
        usim.refresh();
        assertThat(usim.mms().read(id)).isEqualTo(message);
        usim.mms().erase(id);
        usim.refresh();
        assertThat(usim.mms().list()).isEmpty();

        assertThat(usim.localKeys().keyCenters()).containsExactly("kc1.example.org", "kc2.example.org");
    }

    /** Both directions need several blocks. */
    static void updateMsk(Usim usim, SoftwareCard card) {
        card.mbms().answer(Rig.random(300));

        assertThat(usim.authenticate(MskUpdate.of(Bytes.of(Rig.random(600))))).contains(Bytes.of(Rig.random(300)));
        assertThat(card.mbms().received()).last().isEqualTo(Rig.random(600));
    }
}

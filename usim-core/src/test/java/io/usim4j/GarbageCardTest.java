package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardCheck;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.gba.BootstrappingInfo;
import io.usim4j.gba.Bsf;
import io.usim4j.localkey.KeyCenter;
import io.usim4j.localkey.LocalKeySpec;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.voicegroup.GroupService;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A card that damages its answers at random gives values or the library's own exceptions, and never a hang. */
class GarbageCardTest {
    private static final int SEEDS = Integer.getInteger("usim4j.seeds", 150);
    private static final NafId NAF = NafId.httpDigest("naf.example.org");
    private static final Bytes FIELD = Bytes.filled(16, 1);
    private static final int[] STATUS_WORDS = {
        0x9000, 0x910F, 0x6100, 0x6101, 0x6C00, 0x6C05, 0x62F1, 0x62F3, 0x63F1, 0x63C0, 0x63C1, 0x6281, 0x6283, 0x6700,
        0x6982, 0x6985, 0x6A82, 0x6A86, 0x6A88, 0x6E00, 0x6F00, 0x9862
    };

    private static byte[] damage(byte[] answer, Random random) {
        byte[] damaged = answer.clone();
        switch (random.nextInt(4)) {
            case 0 -> damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            case 1 -> damaged[random.nextInt(damaged.length)] = (byte) (random.nextBoolean() ? 0 : 0xFF);
            default -> {
                damaged = Arrays.copyOf(damaged, 2 + random.nextInt(random.nextBoolean() ? damaged.length : 300));
                int status = random.nextBoolean() ? 0x9000 : STATUS_WORDS[random.nextInt(STATUS_WORDS.length)];
                damaged[damaged.length - 2] = (byte) (status >> 8);
                damaged[damaged.length - 1] = (byte) status;
            }
        }
        return damaged;
    }

    private static List<Consumer<Usim>> procedures(SoftwareCard card) {
        Bsf bsf = ue -> {
            Challenge challenge = card.network().gbaUChallenge();
            ue.authenticate(Bytes.of(challenge.rand()), Bytes.of(challenge.autn()));
            return BootstrappingInfo.of("a@b", "2999-01-01T00:00:00Z").withTmpi();
        };
        LocalKeySpec spec = LocalKeySpec.builder(FIELD, NafId::httpDigest).build();
        return List.of(
                usim -> usim.pin().status(),
                usim -> usim.pin().verify(Secret.of("1234")),
                Usim::enabledServices,
                usim -> usim.read(UsimFiles.DIR),
                usim -> usim.authenticate(AkaChallenge.of(FIELD, FIELD)),
                usim -> usim.authenticate(GsmChallenge.of(FIELD)),
                usim -> usim.authenticate(MskUpdate.of(Bytes.filled(600, 1))),
                Usim::suci,
                usim -> usim.gba().bootstrap(bsf).tmpi(),
                usim -> usim.gba().nafKey(bsf, NAF),
                usim -> usim.gba().nafKeyEntries(),
                Usim::homePlmn,
                usim -> usim.localKeys().establish(spec, bsf, request -> KeyCenter.Grant.of(Secret.of(FIELD), FIELD)),
                usim -> {
                    try (Isim isim = usim.openIsim()) {
                        isim.gba().nafKey(bsf, NAF);
                    }
                },
                usim -> CardCheck.run(usim.application()),
                usim -> usim.voiceGroups().list(GroupService.VGCS),
                usim -> usim.voiceGroups().activate(GroupService.VBS, "12"),
                usim -> usim.solsa().areas(),
                usim -> usim.alerting().categories(),
                usim -> usim.mmss().mode(),
                usim -> usim.files().update(UsimFiles.LI, List.of("en")),
                usim -> usim.diallingNumbers().update(UsimFiles.ADN, 1, "A", PhoneNumber.parse("1".repeat(30))),
                usim -> usim.diallingNumbers().phoneBookFiles().items().forEach(usim.diallingNumbers()::list),
                Usim::reconnect);
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyProcedureSurvives() {
        int values = 0;
        int refusals = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            SoftwareCard card = SoftwareCard.builder()
                    .pin("1234")
                    .records("USIM/5F70/4F31", "FF".repeat(12) + "00FFFF0000F1104F3201")
                    .records("USIM/5F70/4F32", "071234FF")
                    .build();
            card.setLogging(false);
            card.mbms().answer(new byte[300]);
            int oneIn = 1 + random.nextInt(30);
            Transport garbling = command ->
                    random.nextInt(oneIn) == 0 ? damage(card.transmit(command), random) : card.transmit(command);
            for (Consumer<Usim> procedure : procedures(card)) {
                try (Usim usim = Usim.open(seed % 2 == 0 ? garbling : Transport.dedicated(garbling))) {
                    procedure.accept(usim);
                    values++;
                } catch (UsimException e) {
                    refusals++;
                } catch (RuntimeException e) {
                    throw new AssertionError("Seed " + seed, e);
                }
            }
        }
        assertThat(List.of(values, refusals)).allMatch(count -> count > SEEDS);
    }
}

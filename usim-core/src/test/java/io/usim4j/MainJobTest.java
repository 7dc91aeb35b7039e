package io.usim4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Service;
import io.usim4j.gba.GbaSession;
import io.usim4j.localkey.LocalKey;
import io.usim4j.localkey.LocalKeySpec;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testkit.Bootstrap;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The service table, a bootstrap, MMS storage and the Key Centers, on a card with each habit that has broken others. */
class MainJobTest {
    private static final NafId NAF = NafId.httpDigest("naf.example.org");

    static Stream<Arguments> cards() {
        List<Set<Habit>> habits = new ArrayList<>(List.of(Set.of()));
        EnumSet<Habit> workable = EnumSet.complementOf(EnumSet.of(Habit.GSM_ONLY, Habit.LOST_GET_RESPONSE));
        workable.forEach(habit -> habits.add(Set.of(habit)));
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            habits.add(workable.stream()
                    .filter(habit -> random.nextInt(3) == 0)
                    .collect(Collectors.toCollection(TreeSet::new)));
        }
        return habits.stream().flatMap(set -> Stream.of(Arguments.of(set, true), Arguments.of(set, false)));
    }

    @ParameterizedTest
    @MethodSource("cards")
    void works(Set<Habit> habits, boolean dedicatedAndIndexed) {
        SoftwareCard card = SoftwareCard.builder()
                .pin("4711")
                .mms(dedicatedAndIndexed ? MmsLayout.indexed() : MmsLayout.published(4000))
                .habits(habits.toArray(Habit[]::new))
                .build();
        TestBsf server = TestBsf.create(card);
        Bytes message = Bytes.filled(700, 0x42);

        try (Usim usim = dedicatedAndIndexed ? Bench.dedicated(card) : Usim.open(card::transmit)) {
            assertThatExceptionOfType(PinException.class).isThrownBy(usim::services);
            usim.pin().verify(Secret.of("4711"));
            assertThat(usim.services().has(Service.GBA)).isTrue();
            assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("001010123456789");

            GbaSession session = usim.gba().bootstrap(Bench.bsf(server));
            Bootstrap granted = server.bootstraps().get(0);
            assertThat(card.files().read("USIM/6FD6")).asString(ISO_8859_1).contains(granted.btid());

            MessageId id = usim.mms().store(message, MessageStatus.received());
            assertThat(session.nafKey(NAF).key().reveal())
                    .isEqualTo(granted.nafKey(NAF.bytes().toArray()));
            assertThat(usim.mms().read(id)).isEqualTo(message);
            usim.mms().erase(id);
            Bench.assertAkaWorks(usim, card);
            assertThat(usim.mms().list()).isEmpty();

            LocalKeySpec spec =
                    LocalKeySpec.builder(Bytes.of(1), NafId::httpDigest).build();
            LocalKey key =
                    usim.localKeys().establish(spec, Bench.bsf(server), Bench.keyCenter(TestKeyCenter.create(server)));
            assertThat(key.keyCenter()).isEqualTo("kc1.example.org");
            assertThat(usim.openIsim().read(IsimFiles.IMPI)).contains("@");
        }
        assertThat(card.pinTries(PinId.PIN1)).isEqualTo(3);
    }

    @Test
    void aCardThatLosesEveryResponseIsSaidToDoSo() {
        Usim usim = Bench.dedicated(
                SoftwareCard.builder().habits(Habit.LOST_GET_RESPONSE).build());

        assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("001010123456789");
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(usim::services)
                .returns(LinkException.Reason.RESPONSE_LOST, LinkException::reason);
    }
}

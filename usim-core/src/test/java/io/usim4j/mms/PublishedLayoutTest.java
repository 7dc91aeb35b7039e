package io.usim4j.mms;

import static io.usim4j.mms.Cards.DESCRIPTORS;
import static io.usim4j.mms.Cards.DF;
import static io.usim4j.mms.Cards.OBJECTS;
import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.descriptor;
import static io.usim4j.mms.Cards.hex;
import static io.usim4j.mms.Cards.id;
import static io.usim4j.mms.Cards.kinds;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.naming;
import static io.usim4j.mms.Cards.object;
import static io.usim4j.mms.Cards.packed;
import static io.usim4j.mms.Cards.published;
import static io.usim4j.mms.Cards.store;
import static io.usim4j.mms.Cards.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes here are worked out from TS 31.102 4.6.3 and TS 102 221 11.3. */
class PublishedLayoutTest {
    private final SoftwareCard card = published(1000);

    private static Set<Integer> objects(SoftwareCard card) {
        return card.files().objects(OBJECTS).keySet();
    }

    @Test
    void writesTheObjectAndThenTheDescriptor() {
        assertThat(store(card).store(Bytes.fromHex("8C84AA"), RECEIVED, "Hi")).hasToString("A0");

        assertThat(writes(card))
                .containsExactly(
                        packed("80DB 0080 05 8003 8C84AA"),
                        packed("80DB 0080 17 A015 800101 81024F48 820180 830103 84020400 85024869"));
    }

    @Test
    void givesABlankTextAndTheSizeAsANumber() {
        store(card).store(message(300), MessageStatus.originated());

        assertThat(card.files().objects(DESCRIPTORS).get(0xA0))
                .isEqualTo(hex("800101 81024F48 820180 8302012C 84020000 8501FF"));
        assertThat(store(card).list().get(0).text()).isEmpty();
    }

    @Test
    void erasesTheDescriptorFirst() {
        object(card, 0x9F20, 5);
        descriptor(card, 0xBF8100, "800101 81024F48 82029F20 830105 84020400 8501FF");

        store(card).erase(id("bf8100"));

        assertThat(writes(card)).containsExactly("80DB008003BF8100", "80DB0080029F20");
    }

    @Test
    void wipesByReplacingTheObjectBeforeDeletingIt() {
        object(card, 0x81, 3);
        descriptor(card, 0xA0, naming(0x81));

        store(card).wipe(id("A0"));

        assertThat(writes(card)).containsExactly("80DB008001A0", "80DB0080058103FFFFFF", "80DB00800181");
    }

    @ParameterizedTest
    @CsvSource({
        "true, READ, 0500",
        "true, FORWARDED, 0600",
        "true, READ_REPLY_REQUESTED, 0401",
        "true, READ_REPLY_SENT, 0402",
        "true, READ_REPLY_CREATED, 0404",
        "true, DELIVERY_REPORT_REQUESTED, 0408",
        "true, DELIVERY_REPORT_ALLOWED, 0410",
        "false, READ, 0100",
        "false, FORWARDED, 0200",
        "false, DELIVERY_REPORT_RECEIVED, 0001",
        "false, DELIVERY_REPORT_REQUESTED, 0002",
        "false, READ_REPLY_REQUESTED, 0004",
        "false, READ_REPLY_RECEIVED, 0008",
        "false, SENT, 0010"
    })
    void codesEachStatusBit(boolean received, MessageFlag flag, String bytes) {
        MessageStatus status = (received ? RECEIVED : MessageStatus.originated()).with(flag);

        store(card).store(message(1), status);

        assertThat(CardBytes.messages(card).get("A0").status()).isEqualTo(bytes);
        assertThat(store(card).list().get(0).status()).contains(status);
    }

    @Test
    void aStatusChangeIsOneCommandAndKeepsAllElse() {
        object(card, 0x80, 5);
        descriptor(card, 0x85, "800183 81024F48 820180 83028105 8402FCE0 850341FFFF 9F2001AA");

        store(card).changeStatus(id(85), status -> status.with(MessageFlag.READ));

        assertThat(writes(card))
                .containsExactly(
                        packed("80DB 0080 1D 851B 800183 81024F48 820180 83028105 8402FDE0 850341FFFF 9F2001AA"));
        assertThat(store(card).list().get(0).size())
                .as("the object's own length")
                .hasValue(5);
    }

    @ParameterizedTest
    @CsvSource({"857F, 127", "85C8, 200", "8581C8, 200", "8581, 129", "8582, 130", "8582012C, 300"})
    void readsALongTextWithEitherKindOfLength(String header, int length) {
        object(card, 0x80, 5);
        descriptor(card, 0xA0, "800101 81024F48 820180 830105 84020400" + header + "41".repeat(length));

        assertThat(store(card).list().get(0).text()).isEqualTo("A".repeat(length));
        assertThat(store(card).check()).isEmpty();
    }

    @Test
    void refusesToChangeALongDescriptorThatItCannotCopy() {
        SoftwareCard tight = card(MmsLayout.published(100).listCapacity(400));
        object(tight, 0x80, 5);
        descriptor(tight, 0xA0, "800101 81024F48 820180 830105 84020400 85FF" + "41".repeat(255));

        assertThatThrownBy(() -> store(tight).changeStatus(id("A0"), status -> status.with(MessageFlag.READ)))
                .isInstanceOf(StoreFullException.class);
        assertThat(writes(tight)).isEmpty();
    }

    @Test
    void followsAShortIdentifierEvenWhenTheFcpDoesNotConfirmIt() {
        for (Habit[] habits : new Habit[][] {{}, {Habit.UNSHIFTED_SFI}}) {
            SoftwareCard bySfi = card(MmsLayout.published(1000).dataFileSfi(5), habits);
            Bytes message = object(bySfi, 0x80, 600);
            descriptor(bySfi, 0xA0, "800101 810105 820180 83020258 84020400 8501FF");
            MessageStore store = store(bySfi);

            assertThat(store.read(id("A0"))).isEqualTo(message);
            assertThat(store.compact().freeBytes()).isEqualTo(396);
            assertThat(store.check()).isEmpty();
            store.erase(id("A0"));
            assertThat(objects(bySfi)).isEmpty();
            assertThat(store.capacity().freeBytes()).isEqualTo(1000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"81024F49", "810109"})
    void followsADescriptorToAnotherFile(String file) {
        SoftwareCard two = SoftwareCard.builder()
                .mms(MmsLayout.published(100))
                .file(DF + "4F49", CardFile.berTlv(100).sfi(9))
                .build();
        two.files().putObject(DF + "4F49", 0x80, hex("AABB"));
        object(two, 0x80, 5);
        descriptor(two, 0xA0, "800101" + file + "820180 830102 84020400 8501FF");
        MessageStore store = store(two);

        assertThat(store.read(id("A0"))).hasToString("AABB");
        store.erase(id("A0"));

        assertThat(two.files().objects(DF + "4F49")).isEmpty();
        assertThat(objects(two)).containsExactly(0x80);
    }

    @Test
    void aDescriptorThatNamesTheListCannotEraseAnother() {
        object(card, 0x80, 5);
        descriptor(card, 0xA0, naming(0x80));
        descriptor(card, 0xA1, "800101 81024F47 8201A0 830105 84020400 8501FF");
        MessageStore store = store(card);

        assertThatThrownBy(() -> store.read(id("A1"))).hasMessageContaining("EF_MML itself");
        store.erase(id("A1"));

        assertThat(CardBytes.messages(card)).containsOnlyKeys("A0");
    }

    @Test
    void neverGivesANewMessageATagThatADescriptorMayName() {
        descriptor(card, 0xA0, naming(0x80));
        descriptor(card, 0xA1, "8077 820181");
        object(card, 0x82, 1);

        assertThat(store(card).store(message(5), RECEIVED)).hasToString("A2");

        assertThat(objects(card)).containsExactly(0x82, 0x83);
    }

    @Test
    void goesOnToLongerTags() {
        SoftwareCard large = card(MmsLayout.published(1000).listCapacity(5000));
        MessageStore store = store(large);
        List<String> ids = IntStream.range(0, 129)
                .mapToObj(i -> store.store(message(1, i), RECEIVED).toString())
                .toList();

        assertThat(List.of(ids.get(30), ids.get(31), ids.get(127), ids.get(128)))
                .containsExactly("BE", "BF1F", "BF7F", "BF8100");
        assertThat(store(large).read(id("BF8100"))).isEqualTo(message(1, 128));
    }

    @Test
    void reclaimsOnlyWhenItNeedsTheRoomAndThatIsEnough() {
        object(card, 0x90, 500);
        MessageStore store = store(card);
        store.store(message(10), RECEIVED);
        assertThat(store.capacity()).isEqualTo(new Capacity(OptionalInt.empty(), 988, 984));
        assertThatThrownBy(() -> store.store(message(985), RECEIVED)).hasMessageContainingAll("Out of bytes", "984");
        assertThat(objects(card)).contains(0x90);

        store.store(message(984), RECEIVED);

        assertThat(objects(card)).containsExactly(0x80, 0x81);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "DEADBEEF",
                "800101 81024F48 820181",
                "800101 81024F48 820100 830105 84020400 8501FF",
                "800101 81024F48 820181 820182 830105 84020400 8501FF",
                "800101 81024F55 820190 830105 84020400 8501FF",
                "800101 81011E 820181 830105 84020400 8501FF"
            })
    void reclaimsNothingWhileADescriptorIsNotUnderstood(String damaged) {
        object(card, 0x90, 500);
        Bytes sound = object(card, 0x80, 5);
        descriptor(card, 0xA0, damaged);
        descriptor(card, 0xA1, naming(0x80));
        MessageStore store = store(card);

        assertThatThrownBy(() -> store.store(message(600), RECEIVED)).hasMessageContaining("descriptor is damaged");
        assertThat(store.repair().mended()).isEmpty();
        store.compact();
        assertThat(writes(card)).isEmpty();
        assertThat(store.list()).extracting(MessageEntry::isReadable).containsExactly(false, true);
        assertThat(store.read(id("A1"))).isEqualTo(sound);

        store.erase(id("A0"));
        assertThat(store.store(message(600), RECEIVED)).hasToString("A0");
    }

    @Test
    void refusesBeforeWritingWhenTheListIsFull() {
        SoftwareCard tight = card(MmsLayout.published(100).listCapacity(21));

        assertThat(store(tight).capacity().largestMessage()).isZero();
        assertThatThrownBy(() -> store(tight).store(message(5), RECEIVED)).hasMessageContaining("Out of records");
        assertThat(writes(tight)).isEmpty();
    }

    @Test
    void takesTheObjectBackIfTheCardHasNoRoomForItsDescriptorAfterAll() {
        card.answerNext("80DB008016A0", "6A84");

        assertThatThrownBy(() -> store(card).store(message(5), RECEIVED)).hasMessageContaining("Out of records");
        assertThat(objects(card)).isEmpty();
    }

    @Test
    void believesTheCardOverItsFcp() {
        object(card, 0x90, 5);
        card.answerNext("80DB", "6A84");

        store(card).store(message(5), RECEIVED);

        assertThat(objects(card)).containsExactly(0x80);
    }

    @Test
    void findsAndMendsDamage() {
        Bytes shared = object(card, 0x80, 300);
        object(card, 0x85, 5);
        descriptor(card, 0xA0, naming(0x80));
        descriptor(card, 0xA1, naming(0x80));
        descriptor(card, 0xA2, naming(0x81));
        MessageStore store = store(card);

        assertThat(kinds(store.check())).containsExactly("overlap A0", "overlap A1", "no-data A2", "no-descriptor");
        assertThatThrownBy(() -> store.read(id("A2")))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("does not exist");
        assertThat(store.repair().mended()).hasSize(4);

        assertThat(store.check()).isEmpty();
        assertThat(objects(card)).hasSize(2);
        assertThat(List.of(store.read(id("A0")), store.read(id("A1")))).containsOnly(shared);
    }

    @Test
    void givesTheLaterOfTwoSharersItsOwnCopyIfThereIsRoom() {
        SoftwareCard exact = published(14);
        Bytes shared = object(exact, 0x80, 5);
        descriptor(exact, 0xA0, naming(0x80));
        descriptor(exact, 0xA1, naming(0x80));
        exact.answerNext("80DB008016A1", "6A84");

        assertThat(store(exact).repair().mended()).isEmpty();
        assertThat(objects(exact)).containsExactly(0x80);
        assertThat(store(exact).repair().remaining()).isEmpty();
        assertThat(exact.files().objects(DESCRIPTORS).get(0xA0)).isEqualTo(hex(naming(0x80)));
        assertThat(store(exact).read(id("A1"))).isEqualTo(shared);
    }

    @Test
    void aCopyThatACutLeftBehindIsReportedAndRemoved() {
        String longOne = "800101 81024F48 820180 830105 8402%s 85FF" + "41".repeat(255);
        object(card, 0x80, 5);
        descriptor(card, 0xA0, longOne.formatted("0500"));
        descriptor(card, 0xBFFF00, longOne.formatted("0400"));
        MessageStore store = store(card);
        assertThat(kinds(store.check())).containsExactly("leftover-copy A0");

        store.repair();
        assertThat(card.files().objects(DESCRIPTORS)).containsOnlyKeys(0xA0);
    }

    @Test
    void aMessageWithAFlawedDescriptorCanStillBeRead() {
        Bytes message = object(card, 0x80, 5);
        descriptor(card, 0xA0, "81024F48 820180 830105 84020400 8501FF");

        assertThat(kinds(store(card).check())).containsExactly("malformed A0");
        assertThat(store(card).read(id("A0"))).isEqualTo(message);
    }

    @Test
    void erasingADescriptorWhoseObjectIsGoneDeletesNothingElse() {
        descriptor(card, 0xA0, naming(0x80));
        store(card).erase(id("A0"));

        assertThat(writes(card)).containsExactly("80DB008001A0");
    }

    @Test
    void aCardThatHasNoRoomAfterAllIsAskedOnce() {
        card.answerNext("80DB", "6A84");

        assertThatThrownBy(() -> store(card).store(message(5), RECEIVED))
                .hasMessageContaining("no room for it in EF_MMDF");
    }

    @Test
    void keepsAnObjectThatAnotherDescriptorNames() {
        Bytes shared = object(card, 0x80, 5);
        descriptor(card, 0xA0, naming(0x80));
        descriptor(card, 0xA1, naming(0x80));

        store(card).wipe(id("A0"));

        assertThat(store(card).read(id("A1"))).isEqualTo(shared);
    }

    @Test
    void aDescriptorThatIsLockedForAMomentIsNotRememberedAsDamaged() {
        object(card, 0x80, 5);
        descriptor(card, 0xA0, naming(0x80));
        card.answerNext("80CB008001A0", "6985");
        MessageStore store = store(card);

        assertThat(store.list().get(0).isReadable()).isFalse();
        assertThat(store.list().get(0).isReadable()).isTrue();
    }
}

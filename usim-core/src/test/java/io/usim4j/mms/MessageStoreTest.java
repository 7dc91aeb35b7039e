package io.usim4j.mms;

import static io.usim4j.mms.Cards.DESCRIPTORS;
import static io.usim4j.mms.Cards.INDEX;
import static io.usim4j.mms.Cards.OBJECTS;
import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.RECORDS;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.hex;
import static io.usim4j.mms.Cards.id;
import static io.usim4j.mms.Cards.indexed;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.open;
import static io.usim4j.mms.Cards.plant;
import static io.usim4j.mms.Cards.published;
import static io.usim4j.mms.Cards.roomy;
import static io.usim4j.mms.Cards.store;
import static io.usim4j.mms.Cards.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds in both layouts. */
class MessageStoreTest {
    @Test
    void theFilesDecideTheLayout() {
        assertThat(store(card(MmsLayout.indexed().service(56))).layout()).isEqualTo(StorageLayout.INDEXED);
        assertThat(store(card(MmsLayout.indexed().service(67))).layout()).isEqualTo(StorageLayout.INDEXED);
        assertThat(store(SoftwareCard.builder()
                                .mms(MmsLayout.published(9))
                                .withServices(56)
                                .build())
                        .layout())
                .isEqualTo(StorageLayout.PUBLISHED);
    }

    static Stream<CardBuilder> cardsWithoutStorage() {
        return Stream.of(
                SoftwareCard.builder().mms(MmsLayout.none()).withServices(56),
                SoftwareCard.builder().mms(MmsLayout.none()).withServices(67),
                SoftwareCard.builder().withoutServices(56, 67),
                SoftwareCard.builder().remove(INDEX),
                SoftwareCard.builder()
                        .mms(MmsLayout.published(9))
                        .withServices(56)
                        .withoutServices(67),
                SoftwareCard.builder().mms(MmsLayout.published(9)).remove(OBJECTS),
                SoftwareCard.builder().mms(MmsLayout.published(9)).file(DESCRIPTORS, CardFile.transparent(255)));
    }

    @ParameterizedTest
    @MethodSource("cardsWithoutStorage")
    void writesNothingToACardWithoutStorage(CardBuilder builder) {
        SoftwareCard card = builder.build();

        assertThat(store(card).isAvailable()).isFalse();
        assertThatThrownBy(() -> store(card).store(message(1), RECEIVED))
                .isInstanceOf(ServiceNotAvailableException.class)
                .hasMessageStartingWith("MMS storage not available");
        assertThat(writes(card)).isEmpty();
    }

    @Test
    void takesOtherIdentifiers() {
        SoftwareCard card = card(MmsLayout.indexed().directory(0x5F51).indexFile(0x4FEE));
        Application usim = open(card).application();
        MessageStore store =
                MessageStore.builder(usim).directory(0x5F51).indexFile(0x4FEE).build();

        assertThat(store.read(store.store(message(9), RECEIVED))).isEqualTo(message(9));
        assertThat(MessageStore.builder(usim).directory(0x5F51).build().isAvailable())
                .isFalse();
        assertThatThrownBy(() -> MessageStore.builder(usim).directory(0x4F00))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aCardWithBothLayoutsGivesTheOneThatIsAskedFor() {
        Usim usim = open(SoftwareCard.builder()
                .file(DESCRIPTORS, CardFile.berTlv(99))
                .file(OBJECTS, CardFile.berTlv(99))
                .build());

        assertThat(usim.mms().layout()).isEqualTo(StorageLayout.INDEXED);
        assertThat(MessageStore.builder(usim.application())
                        .layout(StorageLayout.PUBLISHED)
                        .build()
                        .layout())
                .isEqualTo(StorageLayout.PUBLISHED);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GSM_ONLY", "LOST_GET_RESPONSE"})
    void copesWithEachHabitOfRealCards(Habit habit) {
        for (StorageLayout layout : StorageLayout.values()) {
            SoftwareCard card = roomy(layout, habit);
            MessageId id = store(card).store(message(1500), RECEIVED);
            store(card).changeStatus(id, status -> status.with(MessageFlag.READ));

            assertThat(store(card).read(id)).isEqualTo(message(1500));
            assertThat(store(card).check()).isEmpty();
            store(card).wipe(id);
            assertThat(CardBytes.entries(card)).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void seesWhatAnotherProgramDidToASharedCard(StorageLayout layout) {
        SoftwareCard card = roomy(layout);
        MessageStore ours = Usim.open(card::transmit).mms();
        MessageStore theirs = Usim.open(card::transmit).mms();

        MessageId first = ours.store(message(300, 1), RECEIVED);
        MessageId second = theirs.store(message(300, 2), RECEIVED);
        theirs.changeStatus(first, status -> status.with(MessageFlag.FORWARDED));
        assertThat(card.transmitHex("00A4040C07A0000000871004"))
                .as("it leaves the ISIM selected")
                .isEqualTo("9000");
        MessageId third = ours.store(message(300, 3), RECEIVED);

        assertThat(ours.changeStatus(first, status -> status.with(MessageFlag.READ))
                        .flags())
                .containsExactly(MessageFlag.READ, MessageFlag.FORWARDED);
        assertThat(Stream.of(first, second, third).map(ours::read))
                .containsExactly(message(300, 1), message(300, 2), message(300, 3));
        theirs.erase(second);
        assertThatThrownBy(() -> ours.read(second)).isInstanceOf(NoSuchMessageException.class);
    }

    @Test
    void leavesNoObjectLockedOnASharedCard() {
        SoftwareCard card = published(1000);
        Usim.open(card::transmit).mms().store(message(5), RECEIVED);

        assertThat(card.transmitHex("0070000001")).isEqualTo("019000");
        assertThat(card.transmitHex("01A4080C067F105F3B4F47")).isEqualTo("9000");
        assertThat(card.transmitHex("81DB008001A0")).isEqualTo("9000");
    }

    @ParameterizedTest
    @EnumSource
    void forgetsItsListsWhenAWriteMayHaveHappened(StorageLayout layout) {
        SoftwareCard card = roomy(layout);
        MessageStore store = store(card);
        card.intercept((command, real) -> {
            byte[] answer = real.apply(command);
            return Bytes.of(command).toHex().matches("00DC.*|80DB0080..A0.*") ? hex("6581") : answer;
        });
        assertThatThrownBy(() -> store.store(message(9, 1), RECEIVED)).isInstanceOf(CardRefusedException.class);
        card.intercept(null);

        store.store(message(9, 2), RECEIVED);

        assertThat(CardBytes.messages(card).values())
                .extracting(CardBytes.Stored::data)
                .containsExactly(message(9, 1).toHex(), message(9, 2).toHex());
    }

    @Test
    void seesTheCallersOwnWritesAndARefresh() {
        SoftwareCard card = indexed(1, 100);
        Usim usim = open(card);
        assertThat(usim.mms().list()).isEmpty();

        usim.application().recordFile(FilePath.parse(RECORDS)).update(1, Bytes.fromHex("0900 01 4F10 0000 0005"));
        assertThat(usim.mms().list()).hasSize(1);
        plant(card, 2, 0x4F10, 5, 5);
        usim.refresh();
        assertThat(usim.mms().list()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void threadsNeverShareSpace(StorageLayout layout) {
        SoftwareCard card = roomy(layout);
        MessageStore store = store(card);

        List<CompletableFuture<MessageId>> ids = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> store.store(message(3000, i), RECEIVED), task -> new Thread(task).start()))
                .toList();

        for (int i = 0; i < ids.size(); i++) {
            assertThat(store.read(ids.get(i).join())).isEqualTo(message(3000, i));
        }
    }

    @ParameterizedTest
    @EnumSource
    void reportsProgressUpToTheTotal(StorageLayout layout) {
        List<Long> seen = new ArrayList<>();
        MessageStore store = store(roomy(layout)).withProgress((done, total) -> {
            assertThat(total).isEqualTo(40_000);
            seen.add(done);
        });
        MessageId id = store.store(message(40_000), RECEIVED);

        for (Runnable next : List.<Runnable>of(() -> store.read(id), () -> store.wipe(id), () -> {})) {
            assertThat(seen).hasSizeGreaterThan(30).isSorted().endsWith(40_000L);
            seen.clear();
            next.run();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListenerCanCancelButCannotStore(StorageLayout layout) {
        SoftwareCard card = roomy(layout);
        MessageStore store = store(card);
        Capacity before = store.capacity();

        assertThatThrownBy(() -> store.withProgress((done, total) -> store.store(message(1), RECEIVED))
                        .store(message(5000), RECEIVED))
                .isInstanceOf(IllegalStateException.class);

        assertThat(CardBytes.entries(card)).isZero();
        assertThat(store.capacity()).isEqualTo(before);
    }

    @Test
    void refusesEmptyAndOversizedMessagesWithoutAskingTheCard() {
        SoftwareCard card = published(100);
        MessageStore store = store(card);
        card.clearExchanges();

        assertThatThrownBy(() -> store.store(Bytes.EMPTY, RECEIVED)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> store.store(new byte[1 << 24], RECEIVED)).isInstanceOf(StoreFullException.class);
        assertThat(card.exchanges()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownIdentityIsNamed(StorageLayout layout) {
        MessageStore store = store(roomy(layout));

        for (String text : List.of("0", "1", "255", "A0", "FFFFFF")) {
            assertThat(store.find(id(text))).isEmpty();
            assertThatThrownBy(() -> store.erase(id(text)))
                    .isInstanceOf(NoSuchMessageException.class)
                    .hasMessageEndingWith(text);
        }
    }

    @Test
    void readsIdentitiesAsPeopleTypeThem() {
        assertThat(Stream.of("a0", " 0xA0\r\n", "00A0").map(MessageId::parse)).containsOnly(id("A0"));
        for (String text : List.of("", "-1", "G", "1234567", "1 2")) {
            assertThatThrownBy(() -> MessageId.parse(text)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void asksForThePin() {
        MessageStore store = store(SoftwareCard.builder().pin("4711").build());

        assertThatThrownBy(store::list).isInstanceOf(PinException.class);
    }

    /** All that is allocated, garbage included, bounds both the work and the heap. It must grow with the size alone. */
    @ParameterizedTest
    @EnumSource
    void allocatesInProportionToTheMessage(StorageLayout layout) {
        long small = allocatedForRoundTrip(layout, 30 * 1024);
        long large = allocatedForRoundTrip(layout, 300 * 1024);

        assertThat(large).isLessThan(15 * small);
    }

    private static long allocatedForRoundTrip(StorageLayout layout, int length) {
        SoftwareCard card = roomy(layout);
        card.setLogging(false);
        MessageStore store = store(card);
        Bytes message = message(length);
        store.erase(store.store(message(1000), RECEIVED));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        long before = threads.getCurrentThreadAllocatedBytes();
        Bytes copy = store.read(store.store(message, RECEIVED));
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(copy.equals(message)).isTrue();
        return allocated;
    }
}

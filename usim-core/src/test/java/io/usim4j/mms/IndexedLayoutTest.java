package io.usim4j.mms;

import static io.usim4j.mms.Cards.DF;
import static io.usim4j.mms.Cards.INDEX;
import static io.usim4j.mms.Cards.RECEIVED;
import static io.usim4j.mms.Cards.RECORDS;
import static io.usim4j.mms.Cards.card;
import static io.usim4j.mms.Cards.hex;
import static io.usim4j.mms.Cards.id;
import static io.usim4j.mms.Cards.indexed;
import static io.usim4j.mms.Cards.kinds;
import static io.usim4j.mms.Cards.message;
import static io.usim4j.mms.Cards.packed;
import static io.usim4j.mms.Cards.plant;
import static io.usim4j.mms.Cards.record;
import static io.usim4j.mms.Cards.store;
import static io.usim4j.mms.Cards.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes here are worked out from the draft's 4.6.x and 5.3.xx. */
class IndexedLayoutTest {
    private static String record1(SoftwareCard card) {
        return Bytes.of(card.files().record(RECORDS, 1)).toHex();
    }

    @Test
    void writesTheDataAndThenTheRecord() {
        SoftwareCard card = indexed(2, 100);

        assertThat(store(card).store(hex("8C84AA"), RECEIVED)).hasToString("1");

        assertThat(writes(card))
                .containsExactly(
                        packed("00D6 0000 03 8C84AA"), packed("00DC 0104 0F 0900 01 4F10 0000 0003 FFFFFFFFFFFF"));
    }

    @Test
    void erasingFreesTheRecordAndLeavesTheData() {
        SoftwareCard card = indexed(1, 100);
        plant(card, 3, 0x4F10, 5, 10);

        store(card).erase(id(3));

        assertThat(writes(card)).containsExactly(packed("00DC 0304 09 00FF FF FFFFFFFFFFFF"));
    }

    @Test
    void readsLinksInTheirOrderAndSkipsEmptyOnes() {
        SoftwareCard card = indexed(4, 300, 300);
        card.files().write(DF + "4F10", 0x0102, hex("CCDD"));
        card.files().write(DF + "4F11", 1, hex("AABB"));
        record(card, 2, "0100 01 4F11 0001 0002 FFFFFFFFFFFF 000000000000 4F10 0102 0002");

        assertThat(store(card).read(id(2))).hasToString("AABBCCDD");
        assertThat(store(card).list()).singleElement().satisfies(entry -> {
            assertThat(entry.size()).hasValue(4);
            assertThat(entry.status()).contains(MessageStatus.originated());
            assertThat(entry.implementation()).hasValue(1);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "true, READ, 0B00",
        "true, FORWARDED, 0D00",
        "true, DELIVERY_REPORT_REQUESTED, 0901",
        "true, DELIVERY_REPORT_ALLOWED, 0902",
        "true, READ_REPLY_REQUESTED, 0904",
        "true, READ_REPLY_CREATED, 0908",
        "true, READ_REPLY_SENT, 0910",
        "false, READ, 0300",
        "false, FORWARDED, 0500"
    })
    void codesEachStatusBit(boolean received, MessageFlag flag, String bytes) {
        SoftwareCard card = indexed(1, 10);
        MessageStatus status = (received ? RECEIVED : MessageStatus.originated()).with(flag);

        store(card).store(message(1), status);

        assertThat(record1(card)).startsWith(bytes);
        assertThat(store(card).list().get(0).status()).contains(status);
    }

    @Test
    void refusesWhatItHasNoFieldForBeforeWriting() {
        SoftwareCard card = indexed(1, 10);

        assertThatThrownBy(() ->
                        store(card).store(message(1), MessageStatus.originated().with(MessageFlag.SENT)))
                .isInstanceOf(ServiceNotAvailableException.class)
                .hasMessageContaining("no flag sent");
        assertThatThrownBy(() -> store(card).store(message(1), RECEIVED, "Hello"))
                .isInstanceOf(ServiceNotAvailableException.class);
        assertThat(writes(card)).isEmpty();
    }

    @Test
    void keepsReservedBitsThroughAStatusChangeAndACompaction() {
        SoftwareCard card = SoftwareCard.builder()
                .mms(MmsLayout.indexed().dataFiles(100))
                .file(RECORDS, CardFile.linearFixed(2, 11))
                .build();
        record(card, 1, "F9E1 83 4F10 0032 0005 1234");
        MessageStore store = store(card);

        store.changeStatus(
                id(1), status -> status.with(MessageFlag.READ).without(MessageFlag.DELIVERY_REPORT_REQUESTED));
        store.compact();

        assertThat(record1(card)).isEqualTo(packed("FBE0 83 4F10 0000 0005 1234"));
    }

    @Test
    void usesTheSmallestHoleThatTakesTheMessage() {
        SoftwareCard card = indexed(2, 100, 30);
        plant(card, 2, 0x4F10, 20, 10);

        store(card).store(message(15), RECEIVED);

        assertThat(record1(card)).isEqualTo(packed("0900 01 4F10 0000 000F FFFFFFFFFFFF"));
    }

    @Test
    void splitsOverAsFewLinksAsItCan() {
        SoftwareCard card = indexed(3, 10, 50, 20, 40);

        store(card).store(message(65), RECEIVED);

        assertThat(record1(card)).isEqualTo(packed("0900 01 4F11 0000 0032 4F12 0000 000F FFFFFFFFFFFF"));
        assertThat(store(card).read(id(1))).isEqualTo(message(65));
    }

    @Test
    void staysInOneFileIfItsHolesAreEnough() {
        SoftwareCard card = indexed(2, 50, 25);
        plant(card, 2, 0x4F10, 20, 10);

        store(card).store(message(40), RECEIVED);

        assertThat(record1(card)).isEqualTo(packed("0900 01 4F10 0000 0014 4F10 001E 0014"));
    }

    @Test
    void saysWhatRanOutAndWritesNothing() {
        SoftwareCard full = card(MmsLayout.indexed().records(1));
        plant(full, 1, 0x4F10, 0, 1);
        SoftwareCard fragmented = indexed(1, 100);
        plant(fragmented, 1, 0x4F10, 40, 20);

        assertRefused(full, 1, StoreFullException.Shortage.RECORDS, false);
        assertRefused(fragmented, 81, StoreFullException.Shortage.BYTES, false);
        assertRefused(fragmented, 80, StoreFullException.Shortage.LINKS, true);
        assertRefused(indexed(1, 50, 50), 51, StoreFullException.Shortage.LINKS, false);
        assertThat(store(full).capacity().largestMessage()).isZero();
    }

    private static void assertRefused(
            SoftwareCard card, int length, StoreFullException.Shortage shortage, boolean helps) {
        assertThatThrownBy(() -> store(card).store(message(length), RECEIVED))
                .isInstanceOfSatisfying(StoreFullException.class, e -> {
                    assertThat(e.shortage()).isEqualTo(shortage);
                    assertThat(e.compactWouldHelp()).isEqualTo(helps);
                });
        assertThat(writes(card)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # way           | links | files    | file:offset:length of each message | largest afterwards
            plain move      | 1     | 100      | 0:30:20                            | 80
            exact fit       | 1     | 100      | 0:10:70 0:80:10                    | 20
            slide           | 2     | 1000     | 0:10:400 0:420:570                 | 30
            detour          | 1     | 100      | 0:10:30                            | 70
            other file      | 1     | 100 90   | 0:10:80 1:0:5                      | 100
            between files   | 1     | 100 100  | 0:0:60 1:0:30                      | 100
            end of a link   | 2     | 50 50 50 | 0:0:40 1:0:30 2:0:35               | 45
            no safe way     | 1     | 100      | 0:10:80                            | 10
            """)
    void compacts(String way, int links, String files, String planted, int largest) {
        SoftwareCard card = indexed(
                links, Stream.of(files.split(" ")).mapToInt(Integer::parseInt).toArray());
        int number = 0;
        for (String each : planted.split(" ")) {
            int[] link = Stream.of(each.split(":")).mapToInt(Integer::parseInt).toArray();
            plant(card, ++number, 0x4F10 + link[0], link[1], link[2]);
        }
        Map<String, CardBytes.Stored> before = CardBytes.messages(card);

        assertThat(store(card).compact().largestMessage()).as(way).isEqualTo(largest);

        assertThat(CardBytes.messages(card)).isEqualTo(before);
        card.clearExchanges();
        store(card).compact();
        assertThat(writes(card)).as("a second compaction").isEmpty();
    }

    @Test
    void wipesAllThatTheMessageAloneOwns() {
        SoftwareCard card = indexed(2, 12);
        card.files().write(DF + "4F10", hex("000102030405060708090A0B"));
        record(card, 1, "0900 01 4F10 0001 0006 4F10 000A 0001");
        record(card, 2, "0900 01 4F10 0003 0002");

        store(card).wipe(id(1));

        assertThat(card.files().read(DF + "4F10")).isEqualTo(hex("00 FFFF 0304 FFFF 070809 FF 0B"));
        assertThat(writes(card).get(0)).startsWith("00DC01040F00FF");
    }

    @Test
    void takesBlankAndAllFfRecordsAndBlankIndexEntriesAsUnused() {
        SoftwareCard card = indexed(1, 10, 20, 30);
        record(card, 1, "FF");
        record(card, 2, "0E00 01 4F11 0000 0014");
        card.files().writeRecord(INDEX, 1, hex("FFFFFFFF"));
        card.files().writeRecord(INDEX, 3, hex("00000000"));
        MessageStore store = store(card);

        assertThat(store.list()).isEmpty();
        assertThat(store.check()).isEmpty();
        assertThat(store.capacity()).isEqualTo(new Capacity(OptionalInt.of(10), 20, 20));
        assertThat(store.store(message(20), RECEIVED)).hasToString("1");
    }

    @Test
    void worksAroundFilesThatAreNotAsTheIndexSays() {
        SoftwareCard card = SoftwareCard.builder()
                .mms(MmsLayout.indexed().links(1).dataFiles(50, 10, 50, 70, 500))
                .remove(DF + "4F10")
                .deactivate(DF + "4F12")
                .records(INDEX, "4F100032", "4F110032", "4F120032", "4F130046", "4F130046")
                .build();

        store(card).store(message(40), RECEIVED);

        assertThat(record1(card)).isEqualTo(packed("0900 01 4F13 0000 0028"));
        assertThat(store(card).capacity().freeBytes()).isEqualTo(10 + 30);
        assertThat(kinds(store(card).repair().remaining())).containsExactly("index", "index", "index", "index");
    }

    @Test
    void handsOutNoSpacePast7fff() {
        SoftwareCard card = indexed(4, 0xFFFF);

        assertThat(store(card).capacity().largestMessage()).isEqualTo(0x8000);
        assertRefused(card, 0x8001, StoreFullException.Shortage.BYTES, false);
    }

    @Test
    void readsPast7fffOnlyWhatACommandFrom7fffReaches() {
        SoftwareCard card = indexed(1, 0xFFFF);
        Bytes across = plant(card, 1, 0x4F10, 0x7000, 0x1010);
        Bytes beyond = plant(card, 2, 0x4F10, 0x8010, 0xEF);
        plant(card, 3, 0x4F10, 0x8100, 5);
        MessageStore store = store(card);

        assertThat(store.read(id(1))).isEqualTo(across);
        assertThat(store.read(id(2))).isEqualTo(beyond);
        assertThatThrownBy(() -> store.read(id(3)))
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("7FFF");
        assertThat(kinds(store.repair().remaining())).containsExactly("unreachable 3");
        // Its last byte can be read, but no UPDATE BINARY reaches it.
        assertThatThrownBy(() -> store.wipe(id(2))).hasMessageContaining("cannot be wiped");

        record(card, 2, "0900 01 4F10 8010 00EE");
        store(card).wipe(id(2));
        assertThat(store(card).read(id(1))).isEqualTo(across);
        assertThat(Arrays.copyOfRange(card.files().read(DF + "4F10"), 0x8010, 0x80FE))
                .containsOnly(0xFF);
    }

    @Test
    void findsAndMendsDamage() {
        SoftwareCard card = card(MmsLayout.indexed().links(2).dataFiles(200, 50));
        card.files().writeRecord(INDEX, 2, hex("FFFFFFFF"));
        plant(card, 1, 0x4F10, 0, 20);
        plant(card, 2, 0x4F10, 10, 15);
        record(card, 3, "0900 01 4F10 0028 FF00");
        record(card, 4, "0900 01 4F77 0000 0001");
        record(card, 5, "0900 01");
        plant(card, 6, 0x4F11, 0, 5);
        plant(card, 7, 0x4F10, 100, 5);
        record(card, 8, "0900 01 4F00 0000 0001");
        record(card, 9, "0900 01 4F10 006E 0004 4F10 0070 0004");
        record(card, 10, "0900 01 3F00 0000 0001");
        MessageStore store = store(card);
        Map<MessageId, Bytes> readable = new HashMap<>();
        Stream.of(1, 2, 6, 7, 9).forEach(number -> readable.put(id(number), store.read(id(number))));

        assertThat(kinds(store.check()))
                .containsExactly(
                        "overlap 1",
                        "overlap 2",
                        "out-of-range 3",
                        "out-of-range 4",
                        "no-data 5",
                        "unlisted-space 6",
                        "out-of-range 8",
                        "overlap 9",
                        "out-of-range 10");
        assertThat(store.list()).hasSize(10);
        // Record 3 may own everything from offset 40.
        assertThat(store.capacity().freeBytes()).isEqualTo(15);
        assertThatThrownBy(() -> store.wipe(id(6))).hasMessageContaining("cannot be wiped");
        store.compact();
        assertThat(writes(card)).isEmpty();

        RepairReport report = store.repair();

        assertThat(report.mended()).hasSize(9);
        assertThat(report.remaining()).isEmpty();
        assertThat(store(card).list().stream()
                        .collect(Collectors.toMap(MessageEntry::id, entry -> store.read(entry.id()))))
                .isEqualTo(readable);
    }

    @Test
    void leavesAnOverlapThatThereIsNoRoomToMend() {
        SoftwareCard card = indexed(1, 30);
        plant(card, 1, 0x4F10, 0, 20);
        plant(card, 2, 0x4F10, 10, 15);

        assertThat(kinds(store(card).repair().remaining())).containsExactly("overlap 1", "overlap 2");
        assertThat(writes(card)).isEmpty();
    }

    @Test
    void aRecordThatCannotBeReadHidesNoOtherAndMayOwnAnything() {
        SoftwareCard card = indexed(1, 100);
        Bytes second = plant(card, 2, 0x4F10, 0, 20);
        card.intercept(
                (command, real) -> command[1] == (byte) 0xB2 && command[2] == 3 ? hex("6581") : real.apply(command));
        MessageStore store = store(card);

        assertThat(store.list()).extracting(MessageEntry::isReadable).containsExactly(true, false);
        assertThat(store.read(id(2))).isEqualTo(second);
        assertThat(kinds(store.repair().remaining())).containsExactly("malformed 3");
        assertThatThrownBy(() -> store.store(message(1), RECEIVED)).hasMessageContaining("record 3");
        assertThat(writes(card)).isEmpty();

        card.intercept(null);
        assertThat(store.store(message(80), RECEIVED))
                .as("once the fault has passed")
                .hasToString("1");
    }
}

package io.usim4j.mms;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Cards, messages and paths for the tests of this package. */
final class Cards {
    static final String DF = "MF/7F10/5F3B/";
    static final String RECORDS = DF + "4F00";
    static final String INDEX = DF + "4F01";
    static final String DESCRIPTORS = DF + "4F47";
    static final String OBJECTS = DF + "4F48";
    static final MessageStatus RECEIVED = MessageStatus.received();

    private Cards() {}

    static SoftwareCard card(MmsLayout layout, Habit... habits) {
        return SoftwareCard.builder().mms(layout).habits(habits).build();
    }

    /** A card with room for a few hundred kilobytes. */
    static SoftwareCard roomy(StorageLayout layout, Habit... habits) {
        int[] sizes = new int[10];
        Arrays.fill(sizes, 32768);
        return card(
                layout == StorageLayout.INDEXED
                        ? MmsLayout.indexed().links(10).dataFiles(sizes)
                        : MmsLayout.published(327_680),
                habits);
    }

    static SoftwareCard indexed(int links, int... sizes) {
        return card(MmsLayout.indexed().links(links).dataFiles(sizes));
    }

    static SoftwareCard published(int capacity) {
        return card(MmsLayout.published(capacity));
    }

    /** The card as the library's own. */
    static Usim open(SoftwareCard card) {
        return Usim.open(Transport.dedicated(card::transmit));
    }

    static MessageStore store(SoftwareCard card) {
        return open(card).mms();
    }

    /** Bytes that differ for each length and seed, none of them FF. */
    static Bytes message(int length, int seed) {
        Random random = new Random(31L * seed + length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) random.nextInt(0xFF);
        }
        return Bytes.of(bytes);
    }

    static Bytes message(int length) {
        return message(length, 0);
    }

    static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static MessageId id(Object text) {
        return MessageId.parse(text.toString());
    }

    /** Writes a record behind the library's back: status, implementation, then each link. */
    static void record(SoftwareCard card, int number, String hex) {
        card.files().writeRecord(RECORDS, number, hex(hex));
    }

    /** A received, unread message in one link, behind the library's back. */
    static Bytes plant(SoftwareCard card, int number, int file, int offset, int length) {
        Bytes message = message(length, number);
        card.files().write(DF + "%04X".formatted(file), offset, message.toArray());
        record(card, number, "0900 01 %04X %04X %04X".formatted(file, offset, length));
        return message;
    }

    static void descriptor(SoftwareCard card, int tag, String hex) {
        card.files().putObject(DESCRIPTORS, tag, hex(hex));
    }

    /** The value of a descriptor for a received, unread message with a blank text. */
    static String naming(int objectTag) {
        return "8001 01 8102 4F48 8201 %02X 8301 05 8402 0400 8501 FF".formatted(objectTag);
    }

    static Bytes object(SoftwareCard card, int tag, int length) {
        Bytes message = message(length, tag);
        card.files().putObject(OBJECTS, tag, message.toArray());
        return message;
    }

    /** The UPDATE BINARY, UPDATE RECORD and SET DATA commands that reached the card, without any Le. */
    static List<String> writes(SoftwareCard card) {
        return card.exchanges().stream()
                .filter(exchange -> Set.of(0xD6, 0xDC, 0xDB).contains(exchange.instruction()))
                .map(RecordedExchange::commandHex)
                .toList();
    }

    static String packed(String hex) {
        return hex.replace(" ", "");
    }

    static List<String> kinds(List<Problem> problems) {
        return problems.stream()
                .map(problem ->
                        problem.kind() + problem.messageId().map(id -> " " + id).orElse(""))
                .toList();
    }
}

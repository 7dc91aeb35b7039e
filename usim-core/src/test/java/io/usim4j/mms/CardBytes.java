package io.usim4j.mms;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.SoftwareCard;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the messages from a software card's files, by the draft and the specification, with none of the client's code. */
final class CardBytes {
    /** A message's bytes and its two status bytes, in hex. */
    record Stored(String data, String status) {
        @Override
        public String toString() {
            return data.length() / 2 + " bytes #" + data.hashCode() + " status " + status;
        }
    }

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private CardBytes() {}

    /** The messages whose bytes are all there, by identity. */
    static Map<String, Stored> messages(SoftwareCard card) {
        return card.files().exists(Cards.RECORDS) ? indexed(card.files()) : published(card.files());
    }

    /** The number of used records, or of descriptors. */
    static int entries(SoftwareCard card) {
        CardStorage files = card.files();
        return files.exists(Cards.RECORDS)
                ? (int) files.records(Cards.RECORDS).stream()
                        .filter(CardBytes::isUsed)
                        .count()
                : files.objects(Cards.DESCRIPTORS).size();
    }

    /** The lengths of the free runs that a command can address, the longest first. Fails if two links share a byte. */
    static List<Integer> holes(SoftwareCard card) {
        Map<Integer, BitSet> used = new HashMap<>();
        for (byte[] record : card.files().records(Cards.RECORDS)) {
            for (int[] link : links(record)) {
                BitSet bits = used.computeIfAbsent(link[0], file -> new BitSet());
                assertThat(bits.get(link[1], link[1] + link[2]).isEmpty())
                        .as("no byte has two owners")
                        .isTrue();
                bits.set(link[1], link[1] + link[2]);
            }
        }
        List<Integer> holes = new ArrayList<>();
        for (byte[] entry : card.files().records(Cards.INDEX)) {
            ByteBuffer fields = ByteBuffer.wrap(entry);
            BitSet bits = used.getOrDefault((int) fields.getChar(), new BitSet());
            int size = Math.min(fields.getChar(), 0x8000);
            bits.set(size);
            for (int at = bits.nextClearBit(0); at < size; at = bits.nextClearBit(bits.nextSetBit(at))) {
                holes.add(bits.nextSetBit(at) - at);
            }
        }
        holes.sort(Comparator.reverseOrder());
        return holes;
    }

    private static boolean isUsed(byte[] record) {
        return (record[0] & 1) != 0 && !HEX.formatHex(record).matches("F*");
    }

    private static List<int[]> links(byte[] record) {
        List<int[]> links = new ArrayList<>();
        ByteBuffer fields = ByteBuffer.wrap(record).position(3);
        while (isUsed(record) && fields.remaining() >= 6) {
            int[] link = {fields.getChar(), fields.getChar(), fields.getChar()};
            if (link[0] != 0xFFFF) {
                links.add(link);
            }
        }
        return links;
    }

    private static Map<String, Stored> indexed(CardStorage files) {
        Map<String, Stored> messages = new TreeMap<>();
        List<byte[]> records = files.records(Cards.RECORDS);
        for (int i = 0; i < records.size(); i++) {
            StringBuilder data = new StringBuilder();
            boolean whole = true;
            for (int[] link : links(records.get(i))) {
                String path = Cards.DF + "%04X".formatted(link[0]);
                byte[] file = files.exists(path) ? files.read(path) : new byte[0];
                whole &= link[1] + link[2] <= file.length;
                data.append(whole ? HEX.formatHex(file, link[1], link[1] + link[2]) : "");
            }
            if (whole && !data.isEmpty()) {
                messages.put("" + (i + 1), new Stored(data.toString(), HEX.formatHex(records.get(i), 0, 2)));
            }
        }
        return messages;
    }

    private static Map<String, Stored> published(CardStorage files) {
        Map<String, Stored> messages = new TreeMap<>();
        Map<Integer, byte[]> objects = files.objects(Cards.OBJECTS);
        files.objects(Cards.DESCRIPTORS).forEach((tag, descriptor) -> {
            Map<Integer, String> fields = new LinkedHashMap<>();
            for (int at = 0; at < descriptor.length; at += 2 + (descriptor[at + 1] & 0xFF)) {
                fields.put(
                        descriptor[at] & 0xFF, HEX.formatHex(descriptor, at + 2, at + 2 + (descriptor[at + 1] & 0xFF)));
            }
            assertThat(fields.keySet()).containsExactly(0x80, 0x81, 0x82, 0x83, 0x84, 0x85);
            assertThat(fields.get(0x81)).isEqualTo("4F48");
            byte[] data = objects.get(Integer.parseInt(fields.get(0x82), 16));
            if (data != null) {
                messages.put("%X".formatted(tag), new Stored(HEX.formatHex(data), fields.get(0x84)));
            }
        });
        return messages;
    }
}

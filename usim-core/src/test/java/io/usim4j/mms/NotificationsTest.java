package io.usim4j.mms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.Bench;
import io.usim4j.PowerCuts;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.messaging.MmsImplementation;
import io.usim4j.files.messaging.MmsNotificationRecord;
import io.usim4j.files.messaging.MmsNotificationRecord.Retrieval;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotificationsTest {
    private static final String MMSN = "USIM/6FCE";
    private static final String EXT8 = "USIM/6FCF";

    /** An M-Notification.ind with a field in text form, a subject in UTF-8, a class, a size and an expiry. */
    private static final Bytes NOTIFICATION = Bytes.concat(
            Bytes.fromHex("8C82 98303100 8D90 891980"),
            Bytes.ofUtf8("+447700900123/TYPE=PLMN\0X-Own\0value\0"),
            Bytes.fromHex("9609EA"),
            Bytes.ofUtf8("Grüße\0"),
            Bytes.fromHex("8A80 8E0301E240 880581 03093A80 83"),
            Bytes.ofUtf8("http://mms.example.org/1\0"));

    private static CardBuilder card(int extensionRecords) {
        return SoftwareCard.builder()
                .file(MMSN, CardFile.linearFixed(3, 10))
                .file(EXT8, CardFile.linearFixed(extensionRecords, 7));
    }

    private static Bytes counting(int length) {
        return Bytes.of(IntStream.rangeClosed(1, length).toArray());
    }

    private static List<Bytes> contents(Usim usim) {
        return usim.mmsNotifications().list().orThrow().stream()
                .map(MmsNotification::bytes)
                .toList();
    }

    private static MmsNotification of(Bytes bytes) {
        MmsNotificationRecord record = MmsNotificationRecord.CODING.decode(Bytes.fromHex("010001FF"));
        return new MmsNotification(1, record, bytes, Optional.empty());
    }

    @Test
    void givesTheFieldsOfAWapNotification() {
        MmsNotification notification = of(NOTIFICATION);

        assertThat(notification.from()).contains("+447700900123/TYPE=PLMN");
        assertThat(notification.subject()).contains("Grüße");
        assertThat(notification.contentLocation()).contains("http://mms.example.org/1");
        assertThat(notification.messageSize()).hasValue(0x01E240);
        assertThat(notification.implementations()).containsExactly(MmsImplementation.WAP);
        assertThat(notification).hasToString("Notification 1 (unread, NOT_RETRIEVED)");
    }

    @Test
    void readsTheFieldsThatTsharkReads(@TempDir Path directory) throws IOException {
        MmsNotification notification = of(NOTIFICATION);
        List<Object> fields = List.of(
                notification.from().orElseThrow(),
                notification.subject().orElseThrow(),
                notification.messageSize().orElseThrow(),
                notification.contentLocation().orElseThrow());
        assertThat(fields).containsExactly("+447700900123/TYPE=PLMN", "Grüße", 123456L, "http://mms.example.org/1");

        // It finds its MMS decoder only through the media type.
        Bytes message = Bytes.concat(
                Bytes.ofUtf8("POST / HTTP/1.1\r\nContent-Type: application/vnd.wap.mms-message\r\nContent-Length: "
                        + NOTIFICATION.length() + "\r\n\r\n"),
                NOTIFICATION);
        Path dump = Files.writeString(
                directory.resolve("mms.txt"), "0000" + message.toHex().replaceAll("..", " $0") + "\n");
        String capture = directory.resolve("mms.pcap").toString();
        Prerequisites.run("text2pcap", "-q", "-T", "50000,80", dump.toString(), capture);
        assertThat(Prerequisites.run(
                        "tshark",
                        "-r",
                        capture,
                        "-T",
                        "fields",
                        "-e",
                        "mmse.from",
                        "-e",
                        "mmse.subject",
                        "-e",
                        "mmse.message_size",
                        "-e",
                        "mmse.content_location"))
                // tshark 4.0 reads a subject as ASCII, whatever its character set.
                .containsPattern(fields.stream()
                        .map(field -> Pattern.quote(field.toString()).replace("üß", "\\E.+\\Q"))
                        .collect(Collectors.joining("\t")));
    }

    @FuzzTest(maxDuration = "40s")
    void anyBytesGiveFieldsOrNone(byte[] bytes) {
        MmsNotification notification = of(Bytes.of(bytes));
        assertThat(Stream.of(notification.from(), notification.subject(), notification.contentLocation()))
                .allMatch(text -> text.orElse("").length() <= bytes.length);
        assertThat(notification.messageSize().orElse(0)).isNotNegative();
        MmsPreferences preferences = new MmsPreferences(Set.of(MmsImplementation.WAP), "", Bytes.of(bytes), List.of());
        assertThat(preferences.deliverAt().isPresent()
                        && preferences.deliverAfter().isPresent())
                .isFalse();
        assertThat(preferences.expireAt().isPresent()
                        && preferences.expireAfter().isPresent())
                .isFalse();
    }

    @Test
    void damagedNotificationsGiveFieldsOrNone() {
        SplittableRandom random = new SplittableRandom(23140);
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = NOTIFICATION
                    .slice(0, 1 + random.nextInt(NOTIFICATION.length()))
                    .toArray();
            for (int left = random.nextInt(6); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 0x21 : 0x100);
            }
            anyBytesGiveFieldsOrNone(bytes);
        }
    }

    @Test
    void theOverflowIsChainedAsTheClauseSays() {
        SoftwareCard card = card(3).build();
        Usim usim = Bench.dedicated(card);
        assertThat(usim.mmsNotifications().store(counting(6))).isEqualTo(1);
        assertThat(usim.mmsNotifications().store(counting(11))).isEqualTo(2);

        assertThat(card.files().records(MMSN))
                .map(record -> Bytes.of(record).toHex())
                .startsWith("010001010203040506FF", "01000101020304050601");
        assertThat(card.files().records(EXT8))
                .map(record -> Bytes.of(record).toHex())
                .startsWith("02040708090A02", "02010BFFFFFFFF");
        assertThat(contents(usim)).containsExactly(counting(6), counting(11));

        usim.mmsNotifications().delete(2);
        assertThat(card.files().record(MMSN, 2)).asHexString().isEqualTo("000000FFFFFFFFFFFFFF");
        assertThat(card.files().records(EXT8))
                .allMatch(record -> Bytes.of(record).toHex().matches("(00)?(FF)+"));
        assertThatThrownBy(() -> usim.mmsNotifications().markRead(2)).isInstanceOf(NoSuchMessageException.class);
    }

    @Test
    void whatDoesNotFitWritesNothing() {
        SoftwareCard card = card(2).build();
        MmsNotifications notifications = Bench.dedicated(card).mmsNotifications();
        assertThatThrownBy(() -> notifications.store(counting(15)))
                .isInstanceOf(NoSpaceException.class)
                .hasMessageContaining("room for 8 bytes");
        assertThatIllegalArgumentException().isThrownBy(() -> notifications.store(Bytes.of(1, 0xFF)));
        assertThatIllegalArgumentException().isThrownBy(() -> notifications.store(Bytes.EMPTY));
        assertThat(Bench.commands(card, 0xDC)).isEmpty();

        MmsNotifications without =
                Bench.dedicated(card(2).withoutServices(53).build()).mmsNotifications();
        assertThatThrownBy(() -> without.store(counting(7))).isInstanceOf(NoSpaceException.class);
        assertThat(without.store(counting(6))).isEqualTo(1);
    }

    @Test
    void damageCostsOnlyItsOwnNotification() {
        Usim usim = Bench.dedicated(SoftwareCard.builder()
                .records(MMSN, "F1AA01 11 01", "010001 22 02", "010001 33 03", "010001 44 03", "00")
                .records(EXT8, "0201AA01", "00", "0201BBFF", "00")
                .build());
        MmsNotifications notifications = usim.mmsNotifications();
        assertThat(notifications.list().problems())
                .map(Throwable::getMessage)
                .satisfiesExactly(
                        loop -> assertThat(loop).contains("record 1", "loop"),
                        dangling -> assertThat(dangling).contains("record 2", "not in use"));

        notifications.store(Bytes.of(0x55, 0x66));
        notifications.delete(3);
        notifications.mark(1, Retrieval.FORWARDED);
        assertThat(notifications.list().items())
                .map(item -> item.bytes().toHex())
                .containsExactly("11AA", "22", "44BB", "5566");
        assertThat(usim.files().tryRead(UsimFiles.MMSN, 1).bytes()).contains(Bytes.fromHex("FDAA011101"));
    }

    @Test
    void aCutLeavesEachWholeOrAbsentAndTheNextChangeReclaimsTheRest() {
        PowerCuts.sweep(
                () -> card(4).records(MMSN, "01000101020304050604", "00", "00")
                        .records(EXT8, "00", "00", "00", "020107FFFFFFFF")
                        .build(),
                usim -> usim.mmsNotifications().delete(usim.mmsNotifications().store(counting(16))),
                (card, usim) -> {
                    List<Bytes> left = contents(usim);
                    assertThat(left).isIn(List.of(counting(7)), List.of(counting(7), counting(16)));
                    usim.mmsNotifications().store(counting(1));
                    assertThat(usim.read(UsimFiles.EXT8)).hasSize(left.size() == 1 ? 1 : 4);
                });
    }
}

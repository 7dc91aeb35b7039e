package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.messaging.MmsConnection;
import io.usim4j.files.messaging.MmsConnection.Keyword;
import io.usim4j.files.messaging.MmsConnectivity;
import io.usim4j.files.messaging.MmsNotificationRecord.Retrieval;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.mms.MmsNotifications;
import io.usim4j.mms.MmsSettings;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 8.3: MMS settings and notifications. */
class MultimediaTest {
    private static final String MMSN = "USIM/6FCE";

    /** Three of the printed files give the gateway's 60 bytes a wrong length, which makes them malformed. */
    private static String sets(String clause, String file) {
        return Ts31121.hex(clause, file).replaceFirst("83(43|3B)20", "833C20");
    }

    private static CardBuilder card(String issuer) {
        return Uiccs.standard()
                .withServices(52)
                .content("USIM/6FD0", sets(issuer, "EF_MMSICP"))
                .records("USIM/6FD1", Ts31121.hex("8.3.1.4.1", "EF_MMSUP"));
    }

    @Clause
    @ParameterizedTest(name = "{0} {3}")
    @CsvSource({
        "8.3.1, 8.3.1.4.1,          , GSM_CSD,  http://mms.operator1.com, +496998625,            170.187.51.3",
        "8.3.1, 8.3.1.4.1,          , GSM_GPRS, http://mms.operator1.com, wap.B2B-operator1.com, 170.187.51.3",
        "8.3.2, 8.3.2.4.1, 8.3.2.4.1, GSM_CSD,  http://mms.operator2.com, +495251699,            170.187.51.4",
        "8.3.2, 8.3.2.4.1, 8.3.2.4.1, GSM_GPRS, http://mms.operator2.com, wap.B2B-operator2.com, 170.187.51.4",
        "8.3.3, 8.3.3.4.1, 8.3.3.4.1, GSM_CSD,  http://mms.operator3.com, +496998625,            170.187.51.5",
        "8.3.3, 8.3.3.4.1, 8.3.3.4.1, GSM_GPRS, http://mms.operator3.com, wap.B2B-operator3.com, 170.187.51.5"
    })
    void theFirstSupportedSetIsTheDefault(
            String clause, String issuer, String user, Keyword bearer, String relay, String address, String gateway) {
        CardBuilder card = card(issuer);
        if (user != null) {
            card.withServices(55).content("USIM/6FD2", sets(user, "EF_MMSUCP"));
        }
        MmsSettings settings = Bench.dedicated(card.build()).mmsSettings();

        MmsConnectivity chosen = settings.firstSupported(way -> way.bearer().equals(Optional.of(Coded.of(bearer))))
                .orElseThrow();
        assertThat(settings.problems()).isEmpty();
        assertThat(chosen.relay()).isEqualTo(relay);
        assertThat(chosen.bearers().get(0).address()).contains(address);
        assertThat(chosen.gateway().flatMap(MmsConnection::address)).contains(gateway);

        MmsPreferences preferences = settings.preferences().get(0);
        assertThat(preferences.name()).isEqualTo("Greeting cards");
        assertThat(List.of(preferences.hideSender(), preferences.deliveryReport(), preferences.readReply()))
                .containsOnly(Optional.of(true));
        assertThat(preferences.deliverAt()).contains(Instant.parse("2003-01-01T00:00:00Z"));
        assertThat(preferences.priority()).contains(MmsPreferences.Priority.NORMAL);
    }

    @Clause("8.3.4")
    @Test
    void aNotificationIsStoredAndItsStatusFollowsTheUser() {
        String[] free =
                Collections.nCopies(10, Ts31121.hex("8.3.1.4.1", "EF_MMSN")).toArray(String[]::new);
        SoftwareCard card = card("8.3.1.4.1")
                .withServices(53)
                .records(MMSN, free)
                .records("USIM/6FCF", Ts31121.hex("8.3.4.4.1", "EF_EXT8"))
                .build();
        MmsNotifications notifications = Bench.dedicated(card).mmsNotifications();
        List<Integer> statuses = new ArrayList<>();
        List<Runnable> steps = List.of(
                () -> notifications.store(notification("01", "MM for you", "12345678")),
                () -> notifications.markRead(1),
                () -> notifications.mark(1, Retrieval.RETRIEVED),
                () -> notifications.mark(1, Retrieval.FORWARDED),
                () -> notifications.store(notification("02", "Urgent MM", "02468024")),
                () -> notifications.markRead(2),
                () -> notifications.mark(2, Retrieval.REJECTED));
        for (Runnable step : steps) {
            step.run();
            statuses.add((int) card.files().record(MMSN, statuses.size() < 4 ? 1 : 2)[0]);
        }

        assertThat(statuses).containsExactly(0x01, 0x03, 0x07, 0x0F, 0x01, 0x03, 0x0B);
        assertThat(notifications.list().orThrow())
                .map(stored -> stored.subject().orElse("") + " "
                        + stored.contentLocation().orElse(""))
                .containsExactly(
                        "MM for you http://mms-operator1/MMBox/ID-007-12345678",
                        "Urgent MM http://mms-operator1/MMBox/ID-007-02468024");
    }

    private static Bytes notification(String transaction, String subject, String id) {
        return Bytes.concat(
                Bytes.of(0x8C, 0x82, 0x98),
                Bytes.ofUtf8(transaction + "\0"),
                Bytes.of(0x8D, 0x90, 0x96),
                Bytes.ofUtf8(subject + "\0"),
                Bytes.of(0x83),
                Bytes.ofUtf8("http://mms-operator1/MMBox/ID-007-" + id + "\0"));
    }
}

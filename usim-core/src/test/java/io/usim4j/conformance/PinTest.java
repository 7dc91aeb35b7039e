package io.usim4j.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Pin;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 6.1. Each row gives the key reference, from which the card follows. */
class PinTest {
    private SoftwareCard card = SoftwareCard.create();
    private Usim usim = Holder.open(card);
    private String reference = "";

    private void insert(String keyReference) {
        reference = keyReference;
        CardBuilder builder = Uiccs.withUniversalPin(reference.startsWith("8") ? Uiccs.fdn() : Uiccs.standard());
        if (reference.endsWith("7")) {
            builder.pinReference(7)
                    .pin("8642")
                    .unblockKey(PinId.PIN1, "64534231")
                    .pinValue(PinId.PIN2, "9753")
                    .unblockKey(PinId.PIN2, "57687980");
        } else if (!reference.equals("11")) {
            builder.pin(Uiccs.PIN);
        }
        card = builder.build();
        powerOn();
    }

    private void powerOn() {
        card.reset();
        usim = Holder.open(card);
        if (reference.startsWith("8")) {
            usim.pin().verify(Secret.of(reference.equals("87") ? "8642" : Uiccs.PIN));
        }
    }

    private Pin pin() {
        return reference.startsWith("8") ? usim.application().pin2() : usim.pin();
    }

    /** That the last command had this header and these values. */
    private void assertSent(String header, String... values) {
        String data = Stream.of(values)
                .map(value -> Bytes.of(value.getBytes(US_ASCII)) + "FF".repeat(8 - value.length()))
                .collect(Collectors.joining());
        assertThat(Holder.commands(card)).last().isEqualTo(header + Bytes.of(8 * values.length) + data);
    }

    private void assertOnlyThisPasses(String right, String wrong, String key) {
        powerOn();
        assertThatThrownBy(() -> pin().verify(Secret.of(wrong))).isInstanceOf(PinException.class);
        assertSent("002000" + key, wrong);
        assertThatThrownBy(this::useWhatItGuards).hasMessageMatching(".*(PIN|denied).*");
        pin().verify(Secret.of(right));
        assertSent("002000" + key, right);
        useWhatItGuards();
    }

    private void useWhatItGuards() {
        if (reference.startsWith("8")) {
            usim.files().erase(UsimFiles.FDN, 3);
        } else {
            usim.read(UsimFiles.IMSI);
        }
    }

    @Clause
    @ParameterizedTest
    @CsvSource({"6.1.1, 01, 2468", "6.1.4, 81, 3579", "6.1.10, 07, 8642", "6.1.13, 87, 9753"})
    void entry(String clause, String key, String value) {
        insert(key);

        assertOnlyThisPasses(value, "1111", key);
    }

    @Clause
    @ParameterizedTest
    @CsvSource({
        "6.1.2, 01, 2468, 01234567",
        "6.1.5, 81, 3579, 12345678",
        "6.1.8, 11, 2839, 01234567",
        "6.1.11, 07, 8642, 01234567",
        "6.1.14, 87, 9753, 12345678"
    })
    void change(String clause, String key, String old, String next) {
        insert(key);

        pin().change(Secret.of(old), Secret.of(next));

        assertSent("002400" + key, old, next);
        assertOnlyThisPasses(next, old, key);
    }

    @Clause
    @ParameterizedTest
    @CsvSource({
        "6.1.3, 01, 13243546, 2468",
        "6.1.6, 81, 08978675, 3579",
        "6.1.9, 11, 02030405, 2839",
        "6.1.12, 07, 64534231, 8642",
        "6.1.15, 87, 57687980, 9753"
    })
    void unblock(String clause, String key, String unblockKey, String original) {
        insert(key);
        pin().unblock(Secret.of(unblockKey), Secret.of("1234"));
        assertSent("002C00" + key, unblockKey, "1234");
        assertOnlyThisPasses("1234", original, key);

        powerOn();
        for (int left : List.of(2, 1, 0)) {
            assertThatThrownBy(() -> pin().allowingLastTry().verify(Secret.of("1111")))
                    .isInstanceOfSatisfying(
                            PinException.class, e -> assertThat(e.triesLeft()).hasValue(left));
        }
        assertThat(pin().status().isBlocked()).isTrue();
        pin().unblock(Secret.of(unblockKey), Secret.of(original));

        assertSent("002C00" + key, unblockKey, original);
        assertOnlyThisPasses(original, "1234", key);
    }

    @Clause
    @ParameterizedTest
    @CsvSource({"6.1.7, 01, 2468", "6.1.16, 07, 8642"})
    void replacement(String clause, String key, String own) {
        insert(key);
        pin().verify(Secret.of(own));

        pin().replaceByUniversal(Secret.of(own));
        assertSent("002691" + key, own);
        assertOnlyThisPasses(Uiccs.UNIVERSAL_PIN, own, "11");

        pin().endReplacement(Secret.of(own));
        assertSent("002800" + key, own);
        assertOnlyThisPasses(own, Uiccs.UNIVERSAL_PIN, key);
    }

    @Test
    void replacementSpendsNoTryNeedlessly() {
        insert("01");
        pin().endReplacement(Secret.of("1111"));
        assertThatThrownBy(() -> usim.application().pin2().replaceByUniversal(Secret.of("1111")))
                .isInstanceOf(ServiceNotAvailableException.class);
        card.setPinTries(PinId.PIN1, 1);
        assertThatThrownBy(() -> pin().replaceByUniversal(Secret.of("1111"))).hasMessageContaining("last try");
        assertThatThrownBy(() -> Holder.open(Uiccs.standard().pin(Uiccs.PIN).build())
                        .pin()
                        .replaceByUniversal(Secret.of(Uiccs.PIN)))
                .isInstanceOf(ServiceNotAvailableException.class);

        assertThat(card.pinTries(PinId.PIN1)).isEqualTo(1);
        assertThat(card.pinTries(PinId.PIN2)).isEqualTo(3);
    }
}

package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The PIN status template (TS 102 221 9.4.3, 9.5.2 and table 9.1). */
class PinKeyTest {
    private static Fcp adf(String template) {
        return Fcp.parse(Tlv.of(
                        0x62, hex("82027821" + Tlv.of(0xC6, hex(template)).encode()))
                .encode());
    }

    @ParameterizedTest
    @CsvSource({
        // The local PIN is the one that is paired with the application PIN, or else the first in use.
        "PIN2, 9001E0 830102 830181 830182, 82, true",
        "PIN2, 9001C0 830102 830181 830182, 82, false",
        "PIN2, 9001E0 830102 830180 830188, 88, true",
        "PIN2, 9001F0 830101 950100 830183 830184 830185, 84, true",
        "PIN2, 9001C0 830103 830189, 83, true",
        // Qualifier 00 means not used, before any key.
        "PIN, 9001C0 950100 830101 950108 830102, 02, true",
        "PIN, 900180 950100 830101 830102, 02, false",
        "PIN, 9001C0 950100 830101 950100 830102, 01, true",
        "PIN, 9001C0 830101 830102, 01, true",
        "PIN, 9001C0 950100 830101 950108 830111, 11, true",
        // An empty qualifier counts as none.
        "PIN, 900140 830101 9500 830111, 11, true",
        "PIN, 900140 830101 830111, 11, true",
        "PIN, 900100 830101 830111, 01, false",
        "PIN, 900100 830111, 11, false",
        // Table 9.1.
        "PIN, 9001C0 830101 950108 830111, 01, true",
        "PIN, 900140 830101 950108 830111, 11, true",
        "PIN, 900100 830101 950108 830111, 11, false",
        "PIN, 900140 830101 950100 830111, 01, false",
        // The ninth key has the first bit of the second byte.
        "PIN, 90020080 83010A 83010B 83010C 83010D 83010E 83018A 83018B 830109 830108, 08, true",
        "PIN, 9002FF7F 83010A 83010B 83010C 83010D 83010E 83018A 83018B 830100 830108, 08, false",
        "ADM1, 900180 830101 83010A, 0A, false",
        "ADM1, 900100 830101, 0A, true",
        "PIN, '', 01, true"
    })
    void theKeyOfEachRole(PinKey.Role role, String template, String reference, boolean enabled) {
        assertThat(PinKey.of(role, adf(template)))
                .isEqualTo(new PinKey(hex(reference).get(0), enabled));
    }

    @ParameterizedTest
    @ValueSource(strings = {"830101", "900180 8300", "900180 83020101"})
    void aTemplateThatContradictsItselfIsMalformed(String template) {
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> PinKey.of(PinKey.Role.PIN, adf(template)));
    }

    /** TS 102 221 11.1.11.2. */
    @Test
    void theUniversalPinStandsInAndStepsDown() {
        SoftwareCard card = SoftwareCard.builder().universalPin("2468").build();
        Application usim = Usim.open(card::transmit).application();
        Secret own = Secret.of("1234");
        for (int again = 0; again < 2; again++) {
            usim.pin().endReplacement(own);
        }
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> usim.pin2().replaceByUniversal(own));
        for (int again = 0; again < 2; again++) {
            usim.pin().replaceByUniversal(own);
        }

        assertThat(Bench.commands(card, 0x28)).containsExactly("002800010831323334FFFFFFFF");
        assertThat(Bench.commands(card, 0x26)).containsExactly("002691010831323334FFFFFFFF");
    }

    @Test
    void theUniversalPinIsEnabledAsItWasDisabled() {
        SoftwareCard card = SoftwareCard.builder().universalPin("2468").build();
        Usim usim = Usim.open(card::transmit);
        usim.application().procedure(() -> {
            usim.pin().disable(Secret.of("2468"));
            assertThat(usim.pin().status()).hasToString("disabled, 3 tries left");
            usim.pin().enable(Secret.of("2468"));
        });

        assertThat(Bench.commands(card, 0x28)).containsExactly("002800110832343638FFFFFFFF");
        assertThat(card.isPinEnabled(PinId.UNIVERSAL)).isTrue();
        assertThat(card.pinTries(PinId.PIN1)).isEqualTo(3);
    }
}

package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.Guti;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.network.CipheringKeys;
import io.usim4j.files.network.GsmCipheringKey;
import io.usim4j.network.Domain;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.Challenge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 5.1: the identities that the terminal takes from the card. */
class IdentityTest {
    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "5.1.1, false, 4.1.1.1,   4.1.1.2,   2460813579, 246-081",
        "5.1.2, false, 5.1.2.4.1, 5.1.2.4.1, 246813579,  246-81",
        "5.1.6, true,  4.1.1.1,   4.1.1.2,   2460813579, 246-081",
        "5.1.7, true,  5.1.2.4.1, 5.1.2.4.1, 246813579,  246-81"
    })
    void aShortImsiIsRead(String clause, boolean eps, String imsiFrom, String adFrom, String imsi, String home) {
        CardBuilder card = (eps ? Uiccs.eutran() : Uiccs.standard())
                .content("USIM/6F07", Ts31121.hex(imsiFrom, "EF_IMSI"))
                .content("USIM/6FAD", Ts31121.hex(adFrom, "EF_AD"));

        try (Usim usim = Bench.dedicated(card.build())) {
            assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo(imsi);
            assertThat(usim.homePlmn()).map(Object::toString).contains(home);
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.1.3, 00002143", "5.1.4, 21430000"})
    void aTmsiKeepsItsZeros(String clause, String tmsi) {
        try (Mobile mobile =
                new Mobile(Uiccs.standard().content("USIM/6F7E", Ts31121.hex(clause + ".4.1", "EF_LOCI")))) {
            assertThat(mobile.registration.locations().cs().orElseThrow().tmsi().toHex())
                    .isEqualTo(tmsi);
        }
    }

    @Clause("5.1.5")
    @Test
    void aNewTmsiAndKeySetAreStored() {
        CardBuilder card = Uiccs.standard()
                .content("USIM/6F07", Ts31121.hex("5.1.5.4.1", "EF_IMSI"))
                .content("USIM/5F3B/4F20", Ts31121.hex("5.1.5.4.1", "EF_Kc"));

        try (Mobile mobile = new Mobile(card)) {
            assertThat(mobile.usim.read(UsimFiles.IMSI).digits()).isEqualTo("246081111111111");
            Challenge vector = mobile.card.network().challenge();
            AkaResult.Success answer = mobile.authenticate(vector);

            mobile.registration.store(Domain.CS, new CipheringKeys(2, answer.ck(), answer.ik()));
            mobile.registration.store(Domain.CS, new GsmCipheringKey(answer.kc().orElseThrow(), 2));
            mobile.accept(Domain.CS, Plmn.parse("246-081"), 1, "32547698");

            assertThat(mobile.hex("6F7E")).isEqualTo(Ts31121.hex("5.1.5.5", "EF_LOCI"));
            assertThat(mobile.hex("6F08"))
                    .isEqualTo("02" + Bytes.of(vector.ck()).toHex()
                            + Bytes.of(vector.ik()).toHex());
            assertThat(mobile.hex("5F3B/4F20")).isEqualTo(Bytes.of(vector.kc()).toHex() + "02");
        }
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"5.1.8, 082964802122323333, 246081222233333", "5.1.9, 062164803175F9FFFF, 2460813579"})
    void withoutTheServiceTheGutiStaysInTheTerminalWithTheImsi(String clause, String content, String imsi) {
        try (Mobile mobile = new Mobile(Uiccs.standard().content("USIM/6F07", content))) {
            assertThat(mobile.registration.isOnCard(Domain.EPS)).isFalse();
            assertThat(mobile.registration.locations().eps()).isEmpty();
            assertThat(mobile.usim.read(UsimFiles.IMSI).digits()).isEqualTo(imsi);
        }
    }

    @Clause("5.1.10")
    @Test
    void theGutiComesFromTheCardAndGoesBack() {
        Plmn home = Plmn.parse("246-081");
        try (Mobile mobile = new Mobile(Uiccs.eutran().records("USIM/6FE4", Ts31121.hex("5.1.10.4.1", "EF_EPSNSC")))) {
            EpsLocationInformation last = mobile.registration.locations().eps().orElseThrow();
            assertThat(last.identity()).contains(new Guti(home, 1, 2, Bytes.fromHex("66431122")));
            assertThat(last.area()).isEqualTo(AreaIdentity.of(home, 1));
            assertThat(mobile.registration.epsContext().orElseThrow().keySetIdentifier())
                    .isEqualTo(1);

            mobile.accept(Domain.EPS, home, 2, "66436587");

            assertThat(mobile.hex("6FE3")).isEqualTo(Ts31121.hex("5.1.10.5", "EF_EPSLOCI"));
        }
    }
}

package io.usim4j.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.PowerCuts;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.FiveGSecurityContext;
import io.usim4j.files.network.StartValues;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationTest {
    private static final Plmn PLMN = Plmn.parse("262-01");
    private static final String KEY = "AB".repeat(32);
    private static final String EPS_CONTEXT = "A0348001018120" + KEY + "820400000000830400000001840101";
    private static final String CONTEXT = "A0378001018120" + KEY + "820400000000830400000001840101850101";

    private SoftwareCard card;

    /** A card that is registered in 262-01 in every domain. */
    private static CardBuilder registered() {
        CardFile location = CardFile.transparent("000BF262F2100001026643658762F21000000100");
        CardFile contexts = CardFile.linearFixed(2, 62).records(CONTEXT, "A03C" + CONTEXT.substring(4) + "860362F220");
        return SoftwareCard.builder()
                .withServices(122, 123, 133, 136)
                .content("USIM/6F7E", "1122334462F2100001FF00")
                .content("USIM/6F73", "11223344AABBCC62F21000010500")
                .content("USIM/6FE3", "0BF662F2100001026643658762F210000100")
                .content("USIM/6F08", "02" + KEY)
                .content("USIM/6F09", "03" + KEY)
                .content("USIM/5F3B/4F20", "ABABABABABABABAB02")
                .content("USIM/5F3B/4F52", "ABABABABABABABAB03")
                .records("USIM/6FE4", EPS_CONTEXT)
                .file("USIM/5FC0/4F01", location)
                .file("USIM/5FC0/4F02", location)
                .file("USIM/5FC0/4F03", contexts)
                .file("USIM/5FC0/4F04", contexts)
                .file(
                        "USIM/5FC0/4F05",
                        CardFile.transparent("8020" + KEY + "8120" + KEY + "8220" + KEY + "8302000584020006"));
    }

    private Registration open(CardBuilder builder) {
        card = builder.build();
        return Bench.dedicated(card).registration();
    }

    private String hex(String path) {
        return Bytes.of(card.files().read("USIM/" + path)).toHex();
    }

    private int writes() {
        return Bench.commands(card, 0xD6).size() + Bench.commands(card, 0xDC).size();
    }

    @Test
    void storingWhatTheCardHasWritesNothing() {
        Registration registration = open(registered());
        Locations last = registration.locations();
        Secret key = Secret.fromHex(KEY);

        assertThat(List.of(
                        registration.store(last.cs().orElseThrow()),
                        registration.store(last.ps().orElseThrow()),
                        registration.store(last.eps().orElseThrow()),
                        registration.store(Domain.FIVE_GS, last.fiveGs().orElseThrow()),
                        registration.store(
                                Domain.PS, registration.keys(Domain.PS).orElseThrow()),
                        registration.store(
                                Domain.CS, registration.gsmKey(Domain.CS).orElseThrow()),
                        registration.store(new StartValues(0, 0)),
                        registration.store(registration.epsContext().orElseThrow()),
                        registration.store(
                                Domain.FIVE_GS,
                                registration.context(Domain.FIVE_GS).orElseThrow()),
                        registration.store(
                                Domain.FIVE_GS,
                                registration
                                        .context(Domain.FIVE_GS, Plmn.parse("262-02"))
                                        .orElseThrow()),
                        registration.store(registration.authenticationKeys().orElseThrow()),
                        registration.storeAuthenticationKeys(Domain.FIVE_GS, key, key),
                        registration.setStatus(Domain.EPS, UpdateStatus.UPDATED)))
                .containsOnly(false);
        assertThat(writes()).isZero();
    }

    @Test
    void aNewLocationTakesOneWrite() {
        Registration registration = open(registered());
        LocationInformation moved = LocationInformation.updated(Bytes.fromHex("11223344"), AreaIdentity.of(PLMN, 2));

        assertThat(registration.store(moved)).isTrue();
        assertThat(card.exchanges()).map(RecordedExchange::instruction).endsWith(0xA4, 0xC0, 0xB0, 0xD6);
        card.clearExchanges();
        assertThat(registration.store(moved)).isFalse();

        assertThat(card.exchanges()).map(RecordedExchange::instruction).containsExactly(0xB0);
        assertThat(hex("6F7E")).isEqualTo("1122334462F2100002FF00");
    }

    @ParameterizedTest
    @CsvSource({
        "CS, AREA_NOT_ALLOWED, 6F7E, FFFFFFFF62F210FFFEFF03, 3",
        "PS, ROAMING_NOT_ALLOWED, 6F73, FFFFFFFFFFFFFF62F210FFFEFF02, 3",
        "EPS, AREA_NOT_ALLOWED, 6FE3, FFFFFFFFFFFFFFFFFFFFFFFF62F210FFFE02, 2",
        "FIVE_GS, NOT_UPDATED, 5FC0/4F01, FFFFFFFFFFFFFFFFFFFFFFFFFF62F210FFFFFE01, 3",
        "FIVE_GS_NON_3GPP, PLMN_NOT_ALLOWED, 5FC0/4F02, FFFFFFFFFFFFFFFFFFFFFFFFFF62F210FFFFFE02, 3"
    })
    void invalidatingDeletesOneDomainOnce(Domain domain, UpdateStatus status, String path, String left, int writes) {
        Registration registration = open(registered());

        assertThat(registration.invalidate(domain, status)).isTrue();
        assertThat(registration.invalidate(domain, status)).isFalse();

        assertThat(hex(path)).isEqualTo(left);
        assertThat(writes()).isEqualTo(writes);
        assertThat(Stream.of(Domain.values()).filter(each -> !hasKeys(registration, each)))
                .containsExactly(domain);
    }

    private static boolean hasKeys(Registration registration, Domain domain) {
        return switch (domain) {
            case CS, PS ->
                registration.keys(domain).isPresent()
                        || registration.gsmKey(domain).isPresent();
            case EPS -> registration.epsContext().isPresent();
            default ->
                registration.context(domain).isPresent()
                        || registration.context(domain, Plmn.parse("262-02")).isPresent();
        };
    }

    @Test
    void aPowerCutNeverLeavesAKeyWithoutItsIdentity() {
        PowerCuts.sweep(
                () -> registered().build(),
                usim -> usim.registration().invalidate(Domain.EPS, UpdateStatus.NOT_UPDATED),
                (cut, usim) -> assertThat(usim.registration().epsContext().isEmpty()
                                || usim.read(UsimFiles.EPSLOCI).identity().isPresent())
                        .isTrue());
    }

    @Test
    void damagedFilesGiveNoKeyAndCanStillBeCleared() {
        Registration registration = open(registered()
                .records("USIM/6FE4", "A07F" + EPS_CONTEXT.substring(4))
                .content("USIM/5FC0/4F01", "000BF162F2100001026643658762F21000000100"));

        assertThat(registration.epsContext()).isEmpty();
        assertThat(registration.context(Domain.FIVE_GS, PLMN)).isEmpty();
        assertThat(registration.locations().problems()).hasSize(1);
        assertThatThrownBy(() -> registration.setStatus(Domain.FIVE_GS, UpdateStatus.NOT_UPDATED))
                .isInstanceOf(MalformedDataException.class);

        registration.invalidateKeys(Domain.EPS);
        registration.invalidate(Domain.FIVE_GS, UpdateStatus.NOT_UPDATED);

        assertThat(Bytes.of(card.files().record("USIM/6FE4", 1)).isBlank()).isTrue();
        assertThat(hex("5FC0/4F01")).isEqualTo("FF".repeat(16) + "FFFFFE01");
    }

    @Test
    void aMemoryProblemReachesTheCaller() {
        Registration registration = open(registered());
        card.answerNext("00D6", "6581");

        assertThatThrownBy(() -> registration.setStatus(Domain.CS, UpdateStatus.NOT_UPDATED))
                .isInstanceOfSatisfying(
                        CardRefusedException.class,
                        e -> assertThat(e.statusWord()).isEqualTo(0x6581));
    }

    @Test
    void aSecondContextNeedsItsService() {
        FiveGSecurityContext second =
                open(registered()).context(Domain.FIVE_GS, Plmn.parse("262-02")).orElseThrow();
        Registration registration = open(registered().withoutServices(136));

        assertThat(registration.context(Domain.FIVE_GS, Plmn.parse("262-02"))).isEmpty();
        assertThatThrownBy(() -> registration.store(Domain.FIVE_GS, second))
                .isInstanceOf(ServiceNotAvailableException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> registration.context(Domain.EPS));
    }

    @Test
    void theCountersEndWithTheirKausf() {
        Registration registration = open(registered());
        String other = "CD".repeat(32);

        registration.storeAuthenticationKeys(Domain.FIVE_GS_NON_3GPP, Secret.fromHex(other), Secret.fromHex(other));

        assertThat(hex("5FC0/4F05")).isEqualTo("8020" + other + "8120" + KEY + "8220" + other + "8302FFFF8402FFFF");
    }

    @Test
    void keysEndAtTheThresholdAndAfterAPowerCut() {
        Registration registration = open(registered().content("USIM/6F5B", "F10000F0FFFF"));

        assertThat(registration.takeStartValues()).isEqualTo(new StartValues(0, 0xFFFF));
        assertThat(hex("6F08")).isEqualTo("07" + "FF".repeat(32));
        assertThat(hex("6F5B")).isEqualTo("F10000F10000");
        assertThat(registration.keys(Domain.PS)).isPresent();

        assertThat(registration.takeStartValues()).isEqualTo(new StartValues(0, 0));
        assertThat(registration.keys(Domain.PS)).isEmpty();
    }

    @Test
    void theNewestSystemGivesTheRegisteredNetwork() {
        Registration registration = open(registered().content("USIM/6FE3", "0BF662F2200001026643658762F220000100"));
        assertThat(registration.locations().registeredPlmn()).contains(PLMN);

        registration.setStatus(Domain.FIVE_GS, UpdateStatus.NOT_UPDATED);

        assertThat(registration.locations().registeredPlmn()).contains(Plmn.parse("262-02"));
    }
}

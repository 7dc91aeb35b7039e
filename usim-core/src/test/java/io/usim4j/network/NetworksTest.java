package io.usim4j.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.PowerCuts;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.fiveg.Route;
import io.usim4j.files.fiveg.RouteComponent;
import io.usim4j.files.network.CsgType;
import io.usim4j.files.network.Ucs2Text;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and changing the lists on the software card, whose home network is 001-01. */
class NetworksTest {
    private static final String FPLMN = "USIM/6F7B";
    private static final Plmn NEW = Plmn.parse("262-09");

    private SoftwareCard card;

    private Networks open(CardBuilder builder) {
        card = builder.build();
        return Bench.dedicated(card).networks();
    }

    private String hex(String path) {
        return Bytes.of(card.files().read(path)).toHex();
    }

    /** Digits for the networks 262-01 to 262-09, a dot for a free slot and a cross for a damaged one. */
    private static String slots(String pattern) {
        return pattern.replaceAll("(\\d)", "62F2$10").replace(".", "FFFFFF").replace("x", "ABCDEF");
    }

    @ParameterizedTest
    @CsvSource({
        "...., 9..., 00D600000362F290",
        "1.2., 1.29, 00D600090362F290",
        "12.3, 1239, 00D600060662F23062F290",
        "1234, 2349, 00D600000C62F22062F23062F24062F290",
        ".1.2, 129., 00D600000C62F21062F22062F290FFFFFF",
        "12x3, 1239, 00D600060662F23062F290",
        "1934, 1934,"
    })
    void forbiddingWritesOnlyTheSlotsThatChange(String before, String after, String command) {
        Networks networks = open(SoftwareCard.builder().content(FPLMN, slots(before)));

        assertThat(networks.forbid(NEW)).isTrue();

        assertThat(hex(FPLMN)).isEqualTo(slots(after));
        assertThat(Bench.commands(card, 0xD6))
                .isEqualTo(Stream.ofNullable(command).toList());
    }

    @Test
    void allowingClearsEachCopyAndKeepsTheRest() {
        Networks networks = open(SoftwareCard.builder().content(FPLMN, slots("91x9") + "AB"));

        assertThat(networks.allow(NEW)).isTrue();
        assertThat(networks.allow(NEW)).isFalse();

        assertThat(hex(FPLMN)).isEqualTo(slots(".1x.") + "AB");
        assertThat(Bench.commands(card, 0xD6)).hasSize(1);
        assertThat(networks.forbidden().items()).containsExactly(Plmn.parse("262-01"));
        assertThat(networks.forbidden().problems()).hasSize(1);
    }

    @Test
    void homeNetworksAreNeverForbidden() {
        Networks plain = open(SoftwareCard.builder());
        assertThat(plain.forbid(Plmn.parse("001-01"))).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> plain.forbid(Plmn.parse("262-0D")));
        assertThat(Bench.commands(card, 0xD6)).isEmpty();

        Networks equivalent = open(SoftwareCard.builder().content("USIM/6FD9", slots("x9")));
        assertThat(equivalent.forbid(NEW)).isFalse();
        assertThat(equivalent.forbid(Plmn.parse("001-01"))).isTrue();
    }

    @Test
    void withNoLengthOfTheMncEitherLengthIsHome() {
        Networks networks = open(SoftwareCard.builder().content("USIM/6FAD", "000000"));

        assertThat(networks.forbid(Plmn.parse("001-01"))).isFalse();
        assertThat(networks.forbid(Plmn.parse("001-010"))).isFalse();
        assertThat(networks.selection().problems()).singleElement().asString().contains("EF_AD");
    }

    @Test
    void aPowerCutInALongListLosesOnlyTheOldest() {
        List<Plmn> old = IntStream.range(0, 200)
                .mapToObj(n -> new Plmn("300", "%03d".formatted(n)))
                .toList();
        byte[] content = Bytes.concat(old.stream().map(Plmn::bytes).toList()).toArray();

        PowerCuts.sweep(
                () -> SoftwareCard.builder().content(FPLMN, content).build(),
                usim -> usim.networks().forbid(NEW),
                (cut, usim) -> assertThat(usim.networks().forbidden().orThrow()).containsAll(old.subList(1, 200)));
    }

    @Test
    void missingAndDamagedFilesAreLeftOutAndNamed() {
        NetworkSelection selection = open(SoftwareCard.builder()
                        .remove("USIM/6FD9")
                        .deactivate("USIM/6F61")
                        .access("USIM/6F62", Access.ADM, Access.ADM)
                        .content("USIM/6F60", "ABCDEF8000 62F2908000")
                        .content("USIM/6F7E", "00"))
                .selection();

        assertThat(selection.order()).map(NetworkChoice::plmn).containsExactly(Plmn.parse("001-01"), NEW);
        assertThat(selection.problems().toString())
                .contains("EF_EHPLMN", "EF_HPLMNwAcT", "EF_OPLMNwAcT", "EF_PLMNwAcT", "EF_LOCI");
    }

    @Test
    void aListWhoseServiceIsOffIsNotUsed() {
        NetworkSelection selection = open(SoftwareCard.builder()
                        .withoutServices(20)
                        .content("USIM/6F60", "62F2908000"))
                .selection();

        assertThat(selection.order()).hasSize(1);
        assertThat(selection.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"00, 00, 262-09", "01, 00, 001-01", "00, 01, 001-01", "00, 02, 001-01", "00, F8, 262-09"})
    void theRegisteredNetworkComesFirstIfUpdatedAndTheCardWantsIt(String indication, String status, String first) {
        Networks networks = open(SoftwareCard.builder()
                .content("USIM/6FDC", indication)
                .content("USIM/6F7E", "FFFFFFFF62F2900001FF" + status));

        assertThat(networks.selection().order().get(0).plmn()).hasToString(first);
    }

    @Test
    void aMissingPinIsThrownNotLeftOut() {
        assertThatThrownBy(open(SoftwareCard.builder().pin("1234"))::selection).isInstanceOf(PinException.class);
    }

    @Test
    void aPlaceInTheUsersListIsSetClearedOrRefused() {
        Networks networks = open(SoftwareCard.builder());
        Optional<PlmnWithAccess> entry = Optional.of(new PlmnWithAccess(NEW, 0x0800));

        assertThat(networks.setPreferred(8, entry)).isTrue();
        assertThat(networks.setPreferred(8, entry)).isFalse();
        assertThat(networks.setPreferred(8, Optional.empty())).isTrue();
        assertThatThrownBy(() -> networks.setPreferred(9, entry)).isInstanceOf(NoSpaceException.class);

        assertThat(Bench.commands(card, 0xD6)).containsExactly("00D600230562F2900800", "00D6002305FFFFFF0000");
    }

    private static CardBuilder withCsg(CardFile allowed) {
        return SoftwareCard.builder()
                .withServices(86)
                .file("USIM/5F50", CardFile.directory())
                .file("USIM/5F50/4F81", allowed)
                .file("USIM/5F50/4F82", CardFile.linearFixed(1, 8).records("8903800055"))
                .file("USIM/5F50/4F83", CardFile.linearFixed(2, 8).records("FF", "8003800055"));
    }

    @Test
    void aGroupGoesWhereThereIsRoomAndDamagedRecordsStay() {
        Networks networks =
                open(withCsg(CardFile.linearFixed(4, 23).records("A07F", "FF", "A00D800362F290810601020000003F")));

        assertThat(Stream.of(1, 2, 3, 4, 5).map(id -> networks.addCsg(NEW, id)))
                .containsExactly(false, true, true, true, true);
        networks.addCsg(NEW, 6);
        assertThatThrownBy(() -> networks.addCsg(NEW, 7)).isInstanceOf(NoSpaceException.class);
        assertThat(Bench.commands(card, 0xDC))
                .map(command -> command.substring(4, 6))
                .containsExactly("03", "02", "02", "04", "04");

        networks.removeCsg(NEW, 3);
        networks.removeCsg(NEW, 4);
        assertThat(Bytes.of(card.files().record("USIM/5F50/4F81", 2)).isBlank()).isTrue();
        assertThat(networks.csg().problems()).hasSize(1);
        assertThat(networks.csg().name(NEW, 1)).contains("U");
    }

    @Test
    void theOperatorsNameGoesFirstAndItsIndicatorRestrictsTheDisplay() {
        CardBuilder builder = withCsg(
                        CardFile.linearFixed(1, 23).records("A015800362F290810601020000003F810601020000005F"))
                .withServices(90)
                .file("USIM/5F50/4F84", CardFile.linearFixed(1, 18).records("A010800362F290810600010000003F820101"))
                .file("USIM/5F50/4F85", CardFile.linearFixed(1, 8))
                .file("USIM/5F50/4F86", CardFile.linearFixed(1, 8).records("800380004F"));
        assertThat(open(builder).csg().isShown(NEW, 2)).isTrue();

        CsgAccess csg = open(builder.withServices(92)).csg();

        assertThat(csg.name(NEW, 1)).contains("O");
        assertThat(csg.type(NEW, 1).flatMap(CsgType::text).map(Ucs2Text::text)).contains("U");
        assertThat(List.of(csg.isShown(NEW, 1), csg.isShown(NEW, 2), csg.allows(NEW, 2)))
                .containsExactly(true, false, true);
    }

    @Test
    void anEnabledApnListThatIsDamagedAllowsNothing() {
        CardBuilder damaged = SoftwareCard.builder().content("USIM/6F57", "02DD03696D73");
        assertThat(open(damaged).apnControl().allows("ims")).isTrue();

        assertThatThrownBy(open(damaged.content("USIM/6F56", "04"))::apnControl)
                .isInstanceOf(MalformedDataException.class);
        assertThat(open(damaged.content("USIM/6F57", "FFFFFF")).apnControl().allows("ims"))
                .isFalse();
    }

    @Test
    void theWholeApnMustBeListedInEitherCase() {
        Networks networks = open(SoftwareCard.builder()
                .content("USIM/6F56", "04")
                .content("USIM/6F57", "01DD0403494D53FF")
                .access("USIM/6F57", Access.PIN, Access.PIN));

        assertThat(Stream.of("ims", "ims.example", "im", "").filter(networks.apnControl()::allows))
                .containsExactly("ims");
        assertThat(networks.addApn("Ims")).isFalse();
        assertThat(networks.setApnControlEnabled(true)).isFalse();
        assertThatThrownBy(() -> networks.addApn("x")).isInstanceOf(NoSpaceException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> networks.addApn("a..b"));
        assertThat(Bench.commands(card, 0xD6)).isEmpty();
    }

    @Test
    void withNoLengthOfTheMncTheHomeRoutesAreFound() {
        CardBuilder card = SoftwareCard.builder()
                .remove("USIM/6FAD")
                .withServices(132)
                .file("USIM/5FC0/4F0B", CardFile.transparent("8013 00F110 0F000DFF000101000700050100020801"));

        assertThat(open(card).routePolicy().rules()).hasSize(1);
    }

    /** The real sysmoISIM-SJA5 has EF_URSP as a transparent file. */
    @Test
    void onlyTheHplmnsRoutesAreUsedWhateverTheFilesStructure() {
        String rules = "0F000DFF000101000700050100020801";
        CardFile ursp =
                CardFile.transparent("8026" + "62F290" + rules + "00F110" + rules.replaceFirst("01$", "02") + "FFFF");

        RoutePolicy policy = open(SoftwareCard.builder().withServices(132).file("USIM/5FC0/4F0B", ursp))
                .routePolicy();

        assertThat(policy.routesFor())
                .flatMap(Route::components)
                .containsExactly(new RouteComponent.SessionType(Coded.of(RouteComponent.Pdu.IPV6)));
    }

    @Test
    void aCardWithNoImsiHasOnlyItsEquivalentHomeNetworks() {
        Networks networks = open(
                SoftwareCard.builder().withServices(130).remove("USIM/6F07").content("USIM/6FD9", slots("9")));

        assertThat(networks.selection().home()).isEqualTo(new HomeNetwork(Optional.empty(), List.of(NEW)));
    }

    @Test
    void exchangeCounts() {
        Networks networks = open(SoftwareCard.builder());

        assertThat(Stream.<Runnable>of(
                                networks::selection,
                                networks::names,
                                () -> networks.forbid(NEW),
                                () -> networks.forbid(NEW),
                                () -> networks.allow(NEW))
                        .map(call -> {
                            card.clearExchanges();
                            call.run();
                            return card.exchanges().size();
                        }))
                .containsExactly(37, 16, 5, 4, 2);
    }

    @Test
    void slotsOfZerosNameNoNetwork() {
        Networks networks = open(SoftwareCard.builder()
                .content("USIM/6FD9", "000000000000")
                .content("USIM/6F7E", "00".repeat(11))
                .content("USIM/6F60", "0000000000 62F2200000")
                .content(FPLMN, "000000" + slots("123")));

        assertThat(networks.selection().order())
                .map(choice -> choice.plmn() + " " + choice.reason())
                .containsExactly("001-01 HOME");
        assertThat(networks.forbid(Plmn.parse("001-01"))).isFalse();
        assertThat(networks.forbid(NEW)).isTrue();
        assertThat(hex(FPLMN)).isEqualTo(slots("1239"));
    }

    @Test
    void homeIsFoundThoughEfAdCannotBeRead() {
        NetworkSelection selection = open(SoftwareCard.builder().access("USIM/6FAD", Access.ADM, Access.ADM))
                .selection();

        assertThat(selection.home().includes(Plmn.parse("001-01"))).isTrue();
        assertThat(selection.problems())
                .isNotEmpty()
                .allMatch(problem -> problem.toString().contains("EF_AD"));
    }
}

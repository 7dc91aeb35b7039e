package io.usim4j.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.usim4j.Bench;
import io.usim4j.Dialogue;
import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.PinException;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.Service;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.PowerSupply;
import io.usim4j.uicc.PowerSupply.VoltageClass;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitializationTest {
    private static Subscription initialize(CardBuilder card) {
        return Holder.open(card.build()).session().build().initialize();
    }

    /** The files that were selected, the PINs that were verified and the indications of STATUS, in order. */
    static List<String> steps(SoftwareCard card) {
        List<String> steps = new ArrayList<>();
        for (String command : Holder.commands(card)) {
            if (command.matches("00A40[08].*[246]F..")) {
                steps.add(command.substring(command.length() - 4));
            } else if (command.matches("0020000108.*|80F20[12].*|801[024].*|00A404.*")) {
                steps.add(command.substring(2, 8));
            }
        }
        return steps;
    }

    @Test
    void followsTheOrderOfTheSpecification() {
        SoftwareCard card =
                SoftwareCard.builder().pin("1234").withServices(122, 126).build();
        Holder holder = new Holder(card, true);
        Usim usim = Usim.open(holder);
        card.clearExchanges();

        usim.session()
                .verifyUser(prompt -> {
                    assertThat(holder.isHeld()).isFalse();
                    assertThat(prompt.emergencyCodes())
                            .singleElement()
                            .asString()
                            .contains("112");
                    usim.pin().verify(Secret.of("1234"));
                })
                .alsoRead(UsimFiles.SPN, UsimFiles.FPLMN)
                .build()
                .initialize();

        assertThat(String.join(" ", steps(card)))
                .isEqualTo("6FB7 6F05 2F05 200001 6FAD 6F38 6F56 6F07 6F78 4F06 6F31 6FD9 6F62 6F60 6F61 4F64 4F63"
                        + " 6F7E 6F73 6FE3 4F01 6F08 6F09 6FE4 4F03 6F7B 6F5B 6F5C 6F48 6F46 2FE2 2F08 F2010C");
        assertThat(Holder.commands(card)).last().isEqualTo("80F2010C00");
    }

    /** From opening on, with the toolkit and the check of the PIN. */
    @ParameterizedTest
    @CsvSource({"true, 89", "false, 93"})
    void realCardTakesAtMost100Exchanges(boolean dedicated, int exchanges) {
        SoftwareCard card =
                SoftwareCard.builder(CardImage.read(RealCards.sja5())).build();
        Usim usim = Usim.open(new Holder(card, dedicated));

        Subscription read = usim.session()
                .toolkit(usim.toolkit().build())
                .verifyUser(prompt -> {})
                .build()
                .initialize();

        assertThat(card.exchanges()).hasSize(exchanges).hasSizeLessThanOrEqualTo(100);
        assertThat(read.imsi()).contains(usim.read(UsimFiles.IMSI));
    }

    @Test
    void olderRealCardInitializesToo() {
        Subscription read = initialize(SoftwareCard.builder(CardImage.read(RealCards.fairwaves())));

        assertThat(read.imsi()).isPresent();
        assertThat(read.leftOut())
                .extracting(omission -> omission.file().name())
                .contains("EF_UMPC");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GSM_ONLY", "LOST_GET_RESPONSE"})
    void everyKindOfCardGivesTheSameValues(Habit habit) {
        SoftwareCard card = SoftwareCard.builder().habits(habit).build();
        UsimSession session = Usim.open(card::transmit).session().build();

        Subscription read = session.initialize();

        assertThat(read.leftOut()).isEmpty();
        assertThat(read.imsi().orElseThrow()).hasToString("001010123456789");
        assertThat(session.poll()).isEqualTo(Presence.PRESENT);
    }

    @Test
    void saysWhatWasLeftOut() {
        Subscription read = initialize(SoftwareCard.builder()
                .records("USIM/6FB7", "11F2FF00", "AAAAAA00")
                .remove("USIM/6F60")
                .deactivate("USIM/6FD9")
                .content("USIM/6F7E", "00")
                .withoutServices(42));

        assertThat(read.leftOut())
                .extracting(omission -> omission.file().name(), Omission::status)
                .containsExactly(
                        tuple("EF_ECC", Reading.Status.MALFORMED),
                        tuple("EF_EHPLMN", Reading.Status.DEACTIVATED),
                        tuple("EF_PLMNwAcT", Reading.Status.MISSING),
                        tuple("EF_LOCI", Reading.Status.MALFORMED));
        assertThat(read.emergencyCodes()).hasSize(1);
        assertThat(read.value(UsimFiles.OPLMN_WITH_ACT)).isEmpty();
        assertThat(read.value(UsimFiles.PSLOCI)).isPresent();
        assertThatThrownBy(() -> read.value(UsimFiles.SPN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anEmergencyCodeOutlivesItsName() {
        Usim usim = Holder.open(SoftwareCard.builder()
                .pin("1234")
                .file(
                        "USIM/6FB7",
                        CardFile.linearFixed(1, 6).records("21F2FFC1C210").access(Access.ALWAYS, Access.ADM))
                .build());
        List<EmergencyCallCode> prompted = new ArrayList<>();

        Subscription read = usim.session()
                .verifyUser(prompt -> {
                    prompted.addAll(prompt.emergencyCodes());
                    usim.pin().verify(Secret.of("1234"));
                })
                .build()
                .initialize();

        assertThat(read.emergencyCodes()).isEqualTo(prompted).containsExactly(new EmergencyCallCode("122", "", 0x10));
        assertThat(read.leftOut()).extracting(Omission::file).containsExactly(UsimFiles.ECC);
    }

    @ParameterizedTest
    @CsvSource({"missing, false", "deactivated, true", "denied, true", "records, true"})
    void unreadableAdAndEstAreLeftOutAndTheWorseIsAssumed(String damage, boolean fixedDialling) {
        CardBuilder card = SoftwareCard.builder().remove("MF/2F08");
        for (String path : List.of("USIM/6FAD", "USIM/6F56")) {
            switch (damage) {
                case "missing" -> card.remove(path);
                case "deactivated" -> card.deactivate(path);
                case "denied" -> card.access(path, Access.ADM, Access.ADM);
                default -> card.file(path, CardFile.linearFixed(1, 4));
            }
        }
        UsimSession session = Holder.open(card.build()).session().build();

        Subscription read = session.initialize();

        assertThat(read.leftOut()).map(left -> left.file().name()).containsExactly("EF_AD", "EF_EST", "EF_UMPC");
        assertThat(read.enabledServices().has(Service.FDN)).isEqualTo(fixedDialling);
        assertThat(session.allowedIn(PowerSaving.EDRX)).isEqualTo(PowerSaving.Action.STAY_ON);
    }

    /** TS 31.102 4.2.18: byte 3 holds facilities only if b1 of byte 1 is set. */
    @ParameterizedTest
    @CsvSource({"01000802, DEACTIVATE", "02000802, STAY_ON", "00000802, STAY_ON", "FFFFFFFF, STAY_ON"})
    void onlyASpecificFacilityAllowsDeactivationInEdrx(String ad, PowerSaving.Action action) {
        assertThat(PowerSaving.EDRX.allows(false, false, UsimFiles.AD.decode(Dialogue.hex(ad))))
                .isEqualTo(action);
    }

    @Test
    void noSessionStartsWithoutTheServiceTable() {
        SoftwareCard card = SoftwareCard.builder().remove("USIM/6F38").build();
        UsimSession session = Holder.open(card).session().build();

        assertThatThrownBy(session::initialize).isInstanceOf(CardRefusedException.class);
        assertThat(steps(card)).doesNotContain("F2010C", "6F07");
        assertThatThrownBy(session::poll).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FF", "00", "A5"})
    void noContentOfAnyFileStopsASession(String filler) {
        SoftwareCard card = SoftwareCard.create();
        for (String file :
                "6FB7 6F05 6FAD 6F56 6F07 6F78 6F31 6FD9 6F62 6F60 6F61 6F7E 6F73 6FE3 6F08 6F09 6FE4 6F7B 6F5B 6F5C 6F48"
                        .split(" ", -1)) {
            String path = "USIM/" + file;
            if (file.matches("6FB7|6FE4")) {
                int length = card.files().record(path, 1).length;
                card.files()
                        .writeRecord(
                                path, 1, Dialogue.hex(filler.repeat(length)).toArray());
            } else {
                card.files()
                        .write(
                                path,
                                Dialogue.hex(filler.repeat(card.files().read(path).length))
                                        .toArray());
            }
        }
        UsimSession session = Holder.open(card).session().build();

        assertThat(session.initialize().iccid()).isPresent();
        assertThat(session.poll()).isEqualTo(Presence.PRESENT);
    }

    /** The link reports nothing, so only a USIM that is no longer selected shows it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void cardThatIsChangedMidwayIsReadAgain(boolean dedicated) {
        SoftwareCard other = SoftwareCard.builder()
                .iccid("8949000000000000001")
                .imsi("262019876543210")
                .build();
        SoftwareCard[] slot = {SoftwareCard.create()};
        Transport link = command -> {
            if (Bytes.of(command).toHex().matches("00A4.*2FE2(00)?")) {
                slot[0] = other;
            }
            return slot[0].transmit(command);
        };

        Usim usim = Usim.open(dedicated ? Transport.dedicated(link) : link);

        Subscription read = usim.session().build().initialize();

        assertThat(read.iccid().orElseThrow()).hasToString("8949000000000000001");
        assertThat(read.imsi().orElseThrow()).hasToString("262019876543210");
    }

    @Test
    void stopsWithoutThePin() {
        assertThatThrownBy(() -> initialize(SoftwareCard.builder().pin("1234"))).isInstanceOf(PinException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "6465656E, 6672, '', de",
        "6465656E, 6672, EN, en",
        "FFFF6465, 6672, de fr, fr",
        "6465FFFF, 6672656E, en, en",
        "6465FFFF, 6672, it, ",
        "FFFFFFFF, FFFF, '', "
    })
    void languageComesFromTheUsimAndThenFromTheCard(String li, String pl, String supported, String chosen) {
        Usim usim = Holder.open(SoftwareCard.builder()
                .content("USIM/6F05", li)
                .content("MF/2F05", pl)
                .build());
        String[] codes = supported.isEmpty() ? new String[0] : supported.split(" ", -1);

        assertThat(usim.session()
                        .languages(codes)
                        .build()
                        .initialize()
                        .language()
                        .orElse(null))
                .isEqualTo(chosen);
    }

    @Test
    void supiTakesThePlaceOfTheImsi() {
        SoftwareCard card = SoftwareCard.builder()
                .withServices(130)
                .file("USIM/5FC0/4F09", CardFile.transparent("8003614062"))
                .content("USIM/6F56", "01")
                .build();

        Subscription read = Holder.open(card).session().build().initialize();

        assertThat(read.value(FiveGsFiles.SUPI_NAI).orElseThrow().nai()).isEqualTo("a@b");
        assertThat(read.imsi()).isEmpty();
        assertThat(steps(card)).doesNotContain("6F07");
        assertThat(read.enabledServices().has(Service.FDN)).isTrue();
        assertThat(read.enabledServices().has(Service.BDN)).isFalse();
    }

    /** TS 102 221 11.1.19.2.1 and table 6.3. */
    @ParameterizedTest
    @CsvSource({
        "true, BASIC, 07A9058003043C20",
        "false, BASIC, 07A9058003041E20",
        "true, EXTENDED_LOGICAL, 09A9078003043C208100"
    })
    void powerSupplyIsToldBeforeEachFirstSelection(boolean release12, ChannelMode mode, String data) {
        SoftwareCard card =
                (release12 ? SoftwareCard.builder() : SoftwareCard.builder().remove("MF/2F08")).build();

        Usim usim = Usim.builder(new Holder(card, true))
                .channelMode(mode)
                .powerSupply(new PowerSupply(VoltageClass.C, 60, OptionalInt.of(3200)))
                .open();
        usim.openIsim();
        usim.reconnect();

        assertThat(Bench.commands(card, 0xAA)).containsExactly("80AA0000" + data, "80AA0000" + data);
        assertThat(Holder.commands(card).stream().filter(command -> command.matches("..(AA|A404).*")))
                .first()
                .asString()
                .startsWith("80AA");
    }

    @Test
    void cardThatLacksTerminalCapabilityIsNotSentIt() {
        SoftwareCard card =
                SoftwareCard.builder(CardImage.read(RealCards.fairwaves())).build();

        Usim.builder(new Holder(card, true))
                .powerSupply(PowerSupply.of(VoltageClass.B, 10))
                .open();

        assertThat(Bench.commands(card, 0xAA)).isEmpty();
    }

    @Test
    void challengeComesFromTheCard() {
        SoftwareCard card = SoftwareCard.create();
        card.answerNext("0084000004", "01020304 9000");
        card.answerNext("0084000002", "6D00");
        Usim usim = Holder.open(card);

        assertThat(usim.application().challenge(4)).hasToString("01020304");
        assertThatThrownBy(() -> usim.application().challenge(2)).isInstanceOf(CardRefusedException.class);
        assertThat(usim.application().challenge(256).length()).isEqualTo(256);
    }
}

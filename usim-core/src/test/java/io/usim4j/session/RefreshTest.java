package io.usim4j.session;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Holder;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.codec.Secret;
import io.usim4j.error.PinException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Service;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.RecordedResponse;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.toolkit.CommandType;
import io.usim4j.toolkit.Refresh;
import io.usim4j.toolkit.TerminalResponse;
import io.usim4j.trace.Replay;
import io.usim4j.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 102 223 6.4.7 and TS 31.111 6.4.7. */
class RefreshTest {
    private static final String OLD = "001010123456789";
    private static final String NEW = "2460813579";

    private static void changeImsi(SoftwareCard card) {
        card.files().write("USIM/6F07", hex("062164803175F9FFFF").toArray());
    }

    private static List<Integer> results(SoftwareCard card) {
        return card.toolkit().responses().stream().map(RecordedResponse::result).toList();
    }

    /** In the steps, 12 is FETCH, F202 and F201 are STATUS, A404 selects the USIM, 10 is the profile and 14 the response. */
    @ParameterizedTest
    @CsvSource({
        "0, 120000 6FB7 .* F2010C 140000, true",
        "1, 120000 6F07 140000, true",
        "2, 120000 6FB7 .* F2010C 140000, true",
        "3, 120000 6FB7 .* F2010C 140000, true",
        "4, 120000 F2020C A4044C 100000 A4040. 6FB7 .* F2010C, false",
        "5, 120000 F2020C A4044C A4040. 6FB7 .* F2010C 140000, false",
        "6, 120000 F2020C A4040. 6FB7 .* F2010C 140000, false",
        "9, 120000 F2020C A4044C 140000 100000 A4040. 6FB7 .* F2010C, false"
    })
    void eachModeDropsWhatWasRememberedAndEndsKeysWithTheSession(int mode, String steps, boolean keepsKey) {
        for (boolean dedicated : List.of(true, false)) {
            Rig rig = new Rig(dedicated);
            Subscription before = rig.session.subscription();
            changeImsi(rig.card);
            rig.card.toolkit().queueRefresh(mode, "3F007FFF6F07");

            assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);

            assertThat(rig.steps())
                    .matches((dedicated ? "" : "2FE2 ") + steps.replace("6F07", dedicated ? "6F07" : "(6F38 )?6F07"));
            assertThat(rig.told)
                    .isEqualTo(keepsKey ? List.of("refreshed " + NEW) : List.of("ending", "refreshed " + NEW));
            assertThat(results(rig.card)).isEqualTo(mode == 4 ? List.of() : List.of(0));
            assertThat(rig.usim.read(UsimFiles.IMSI)).hasToString(NEW);
            assertThat(before.imsi().orElseThrow()).hasToString(OLD);
            assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);

            // With the IMSI unchanged, only the end of the session can end the key.
            Rig same = new Rig(dedicated);
            same.card.toolkit().queueRefresh(mode, "3F007FFF6F46");
            same.session.poll();
            assertThat(same.hasKey()).isEqualTo(keepsKey);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void toolkitAloneDropsTheCachesInEveryMode(int mode) {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Holder.open(card);
        usim.toolkit().build().start();
        assertThat(usim.services().has(Service.FDN)).isTrue();
        card.files().write("USIM/6F38", hex("00").toArray());
        card.toolkit().queueRefresh(mode);

        Bench.assertAkaWorks(usim, card);

        assertThat(usim.services().has(Service.FDN)).isFalse();
    }

    @Test
    void changedServiceTableDecidesAnewWhatIsRead() {
        Rig rig = new Rig(true);
        rig.card.files().write("USIM/6F38", 10, hex("00").toArray());
        rig.card.toolkit().queueRefresh(1, "3F007FFF6F38");

        rig.session.poll();

        assertThat(rig.session.subscription().value(UsimFiles.EPSLOCI)).isEmpty();
        assertThat(rig.steps()).doesNotContain("F2010C");
    }

    @Test
    void resetAsksForThePinOnceAndNeverAgainAfterAWrongOne() {
        Rig rig = new Rig(SoftwareCard.builder().pin("1234"), true, UnaryOperator.identity());
        rig.card.toolkit().queueRefresh(6).queueRefresh(4);
        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        assertThat(rig.told).containsExactly("ending", "refreshed " + OLD, "ending", "PIN", "refreshed " + OLD);

        rig.card.transmitHex("0024000110 31323334FFFFFFFF 39393939FFFFFFFF");
        rig.card.toolkit().queueRefresh(4).queueRefresh(4).queueRefresh(4);
        assertThat(rig.session.poll()).isEqualTo(Presence.RESET);
        assertThat(rig.card.pinTries(PinId.PIN1)).isEqualTo(2);
    }

    @Test
    void linkThatCannotResetStartsNewSessionsAndSaysSo() {
        Rig rig = new Rig(SoftwareCard.builder(), true, holder -> new ForwardingTransport(holder) {
            @Override
            public boolean resetCard() {
                return false;
            }
        });
        changeImsi(rig.card);
        rig.card.toolkit().queueRefresh(4);

        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        assertThat(rig.told).containsExactly("ending", "refreshed " + NEW);
        assertThat(results(rig.card)).containsExactly(0x30);
        assertThat(rig.hasKey()).isFalse();
    }

    /** TS 102 223 6.3 has a card repeat its 91xx, but a REFRESH must not be lost to one that does not. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void commandThatOnlyStatusAnnouncesIsFetched(boolean dedicated) {
        Rig rig = new Rig(dedicated);
        rig.card.intercept((command, real) -> {
            byte[] answer = real.apply(command);
            if (answer[answer.length - 2] == (byte) 0x91 && command[1] != (byte) 0xF2) {
                answer[answer.length - 2] = (byte) 0x90;
                answer[answer.length - 1] = 0;
            }
            return answer;
        });
        changeImsi(rig.card);
        rig.card.toolkit().queueRefresh(6);

        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);

        assertThat(rig.told).containsExactly("ending", "refreshed " + NEW);
        assertThat(Bench.commands(rig.card, 0x12)).hasSize(1);
    }

    @Test
    void handlerThatWaitsForTheUserHidesNoLostCard() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Holder.open(card);
        List<Presence> seen = new ArrayList<>();
        List<UsimSession> session = new ArrayList<>();
        session.add(usim.session()
                .toolkit(usim.toolkit()
                        .handle(CommandType.DISPLAY_TEXT, command -> {
                            card.reset();
                            seen.add(CompletableFuture.supplyAsync(session.get(0)::poll)
                                    .join());
                            return TerminalResponse.PERFORMED;
                        })
                        .build())
                .build());
        session.get(0).initialize();
        card.toolkit().queueRefresh(6).queue("D0118103012180820281028D060448656C6C6F");

        usim.read(UsimFiles.FPLMN);

        assertThat(seen).containsExactly(Presence.RESET);
    }

    @Test
    void busyTerminalPutsTheCardOff() {
        Rig rig = new Rig(true);
        rig.busy = true;
        rig.card.toolkit().queueRefresh(6);

        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        assertThat(rig.card.toolkit().responses().get(0).object(3)).isEqualTo("2002");
        assertThat(rig.told).isEmpty();
        assertThat(rig.hasKey()).isTrue();
    }

    @Test
    void resetOfTheIsimLeavesTheUsimAlone() {
        Rig rig = new Rig(true);
        Isim isim = rig.usim.openIsim();
        rig.card.clearExchanges();
        rig.card.toolkit().queue("D01B 8103010105 82028182 AF10A0000000871004FFFFFFFF8907090000");

        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);

        assertThat(Holder.commands(rig.card).stream().filter(command -> command.matches("..(A404|F202).*")))
                .extracting(command -> command.substring(0, 8))
                .containsExactly("81F2020C", "01A4044C", "01A4040C");
        assertThat(rig.told).containsExactly("refreshed " + OLD);
        assertThat(rig.hasKey()).isTrue();
        Bench.assertAkaWorks(isim, rig.card);
    }

    @Test
    void resetOfTheCardEndsTheIsimsSessionToo() {
        Rig rig = new Rig(true);
        Isim isim = rig.usim.openIsim();
        rig.card.toolkit().queueRefresh(4);

        Bench.assertAkaWorks(isim, rig.card);

        assertThat(Holder.commands(rig.card)).containsSubsequence("80F2020C00", "81F2020C00", "80100000030101E8");
        assertThat(rig.session.poll()).isEqualTo(Presence.PRESENT);
        Bench.assertAkaWorks(isim, rig.card);
    }

    @Test
    void pollOnAnotherThreadDoesNotTakeARefreshForALostCard() {
        SoftwareCard card = SoftwareCard.builder().pin("1234").build();
        Usim usim = Holder.open(card);
        List<Presence> seen = new ArrayList<>();
        List<UsimSession> session = new ArrayList<>();
        session.add(usim.session()
                .verifyUser(prompt -> {
                    if (card.toolkit().waiting() == 0
                            && !Bench.commands(card, 0x12).isEmpty()) {
                        seen.add(CompletableFuture.supplyAsync(session.get(0)::poll)
                                .join());
                    }
                    card.transmitHex("0020000108 31323334FFFFFFFF");
                })
                .toolkit(usim.toolkit().build())
                .build());
        session.get(0).initialize();
        card.toolkit().queueRefresh(4);

        usim.read(UsimFiles.FPLMN);

        assertThat(seen).containsExactly(Presence.PRESENT);
        assertThat(session.get(0).poll()).isEqualTo(Presence.PRESENT);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 48"})
    void steeringIsPerformedOnlyByATerminalThatClaimsIt(boolean claimed, int result) {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Holder.open(card);
        List<Refresh> heard = new ArrayList<>();
        card.toolkit().queue("D015 8103010107 82028182 720A 5234008000 5244000080");

        usim.session()
                .toolkit((claimed ? usim.toolkit().steeringOfRoaming() : usim.toolkit()).build(), heard::add)
                .build()
                .initialize();

        assertThat(heard.get(0).preferredNetworks())
                .extracting(entry -> entry.plmn().toString())
                .containsExactly("254-003", "254-004");
        assertThat(results(card)).containsExactly(result);
    }

    @Test
    void resetIsRecordedAndReplayed(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("reset.trace");
        SoftwareCard card = SoftwareCard.create();
        card.toolkit().queueRefresh(4);
        try (Usim usim = Usim.open(Trace.text().record(new Holder(card, true), Files.newOutputStream(file)))) {
            usim.session().toolkit(usim.toolkit().build()).build().initialize();
        }

        try (Usim usim = Usim.open(Replay.load(file))) {
            assertThat(usim.session()
                            .toolkit(usim.toolkit().build())
                            .build()
                            .initialize()
                            .imsi())
                    .isPresent();
        }
    }

    @ParameterizedTest
    @CsvSource({"3F007FF06F07, true", "3F007F206F07, true", "3F007F106F3A, false", "3F002F00, false"})
    void aFileThatMayBeTheUsimsUnderAnotherPathIsReadAgain(String path, boolean again) {
        Rig rig = new Rig(true);
        changeImsi(rig.card);
        rig.card.toolkit().queueRefresh(1, path);

        rig.session.poll();

        assertThat(rig.session.subscription().imsi().orElseThrow()).hasToString(again ? NEW : OLD);
    }

    @Test
    void initializationDoesNotReturnASubscriptionThatARefreshHasEnded() {
        SoftwareCard card = SoftwareCard.builder().pin("1234").build();
        Usim usim = Holder.open(card);
        usim.pin().verify(Secret.of("1234"));
        card.intercept((command, real) -> {
            if (command[1] == (byte) 0xF2 && command[2] == 1) {
                card.intercept(null);
                changeImsi(card);
                card.toolkit().queueRefresh(4);
            }
            return real.apply(command);
        });
        UsimSession session = usim.session().toolkit(usim.toolkit().build()).build();

        assertThatThrownBy(session::initialize).isInstanceOf(PinException.class);

        usim.pin().verify(Secret.of("1234"));
        assertThat(session.initialize().imsi().orElseThrow()).hasToString(NEW);
    }
}

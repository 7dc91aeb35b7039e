package io.usim4j.pcsc;

import static io.usim4j.pcsc.Rig.IMSI;
import static io.usim4j.pcsc.Rig.PATIENCE;
import static io.usim4j.pcsc.Rig.assertAuthenticates;
import static io.usim4j.pcsc.Rig.fails;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.TransparentFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.smartcardio.CommandAPDU;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Other programs, other threads and other readers, through a real pcscd. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharingTest {
    private static final FilePath EF_PL = FilePath.MF.child(0x2F05);
    private static final FilePath EF_LI = FilePath.ADF.child(0x6F05);
    private static final String SELECT_ISIM = "00A4040C07A0000000871004";
    private static final String SELECT_PL = "00A4080C022F05";

    @AutoClose
    private final Rig rig = new Rig();

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final SoftwareCard card = SoftwareCard.create();

    private static Rig.Visit sending(String command) {
        return other -> assertThat(other.getBasicChannel()
                        .transmit(new CommandAPDU(Bytes.fromHex(command).toArray()))
                        .getSW())
                .isEqualTo(0x9000);
    }

    @ParameterizedTest
    @EnumSource
    void anotherProgramsSelectionNeverRedirectsAReadOrWrite(Kind kind) throws Exception {
        CardReader reader = rig.insert(kind, card);
        byte[] untouched = card.files().read("MF/EF_PL");
        try (Usim usim = Usim.open(reader.connect())) {
            TransparentFile languages = usim.application().transparentFile(EF_LI);
            languages.update(0, Bytes.ofUtf8("en"));

            Prerequisites.run("opensc-tool", "-r", reader.name(), "-c", "default", "-s", SELECT_PL);
            assertThat(Rig.commands(card)).contains(SELECT_PL);
            languages.update(0, Bytes.ofUtf8("de"));
            assertThat(card.files().read("USIM/EF_LI")).startsWith("de".getBytes(US_ASCII));
            assertThat(card.files().read("MF/EF_PL")).isEqualTo(untouched);

            // 7FFF/6F07 is then the ISIM's service table.
            Rig.asAnotherProgram(reader, false, sending(SELECT_ISIM));
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anotherProgramCannotComeBetweenTheCommandsOfAProcedure(Kind kind) throws Exception {
        CardReader reader = rig.insert(kind, card);
        try (Usim usim = Usim.open(reader.connect())) {
            CountDownLatch connected = new CountDownLatch(1);
            AtomicBoolean done = new AtomicBoolean();
            Future<?> other = threads.submit(() -> {
                Rig.asAnotherProgram(reader, false, connection -> {
                    while (!done.get()) {
                        sending(SELECT_ISIM).to(connection);
                        connected.countDown();
                    }
                });
                return null;
            });
            connected.await();
            for (int i = 0; i < 10; i++) {
                assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            }
            done.set(true);
            other.get();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDedicatedCardIsOutOfOthersReachUntilItIsClosed(Kind kind) throws Exception {
        CardReader reader = rig.insert(kind, card);
        Future<?> other;
        try (Usim usim = Usim.open(reader.connectDedicated())) {
            assertThat(fails(Reason.FAILED, reader::connect))
                    .hasMessageContaining("another connection of this program");
            // It waits for a transaction, and is refused in exclusive mode.
            other = threads.submit(() -> catchThrowable(() -> Rig.asAnotherProgram(reader, false, sending(SELECT_PL))));
            for (int i = 0; i < 100; i++) {
                assertAuthenticates(usim, card);
            }
            assertThat(reader.hasCard()).isTrue();
            assertThat(Rig.commands(card)).doesNotContain(SELECT_PL);
        }
        other.get();
        Rig.asAnotherProgram(reader, false, sending(SELECT_PL));
    }

    @ParameterizedTest
    @EnumSource
    void twoConnectionsOfOneProgramShareACard(Kind kind) throws Exception {
        CardReader reader = rig.insert(kind, card);
        try (Usim usim = Usim.open(reader.connect())) {
            try (Isim isim = Isim.open(reader.connect())) {
                Future<?> other = threads.submit(() -> IntStream.range(0, 30)
                        .forEach(i -> assertThat(isim.read(IsimFiles.IMPI))
                                .isEqualTo(card.network().impi())));
                IntStream.range(0, 30)
                        .forEach(i -> assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI));
                other.get();
            }
            assertThat(usim.application().transparentFile(EF_PL).size()).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @MethodSource("io.usim4j.pcsc.Rig#everyConnection")
    void twoReadersServeManyThreads(Kind kind, boolean dedicated) throws Exception {
        SoftwareCard second = SoftwareCard.builder()
                .imsi("262019876543210")
                .k("00".repeat(16))
                .build();
        try (Usim one = Usim.open(Rig.connect(rig.insert(kind, card), dedicated));
                Usim two = Usim.open(Rig.connect(rig.insert(kind, second), dedicated))) {
            List<Callable<Object>> jobs = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                jobs.add(Executors.callable(() -> work(one, card, IMSI)));
                jobs.add(Executors.callable(() -> work(two, second, "262019876543210")));
            }
            for (Future<?> job : threads.invokeAll(jobs)) {
                job.get();
            }
        }
    }

    private static void work(Usim usim, SoftwareCard card, String imsi) {
        for (int i = 0; i < 5; i++) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(imsi);
            assertAuthenticates(usim, card);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aProcedureOnOneCardDoesNotHoldUpAnother(Kind kind) throws Exception {
        SoftwareCard second = SoftwareCard.create();
        try (Usim one = Usim.open(rig.insert(kind, card).connect());
                Usim two = Usim.open(rig.insert(kind, second).connect())) {
            one.application()
                    .procedure(() -> CompletableFuture.runAsync(() -> assertAuthenticates(two, second), threads)
                            .join());
        }
    }

    @ParameterizedTest
    @EnumSource
    void waitingForInsertionOrRemovalHoldsUpNoCard(Kind kind) throws Exception {
        CardReader full = rig.insert(kind, card);
        CardReader empty = kind.pcsc().reader(full.name().endsWith("0") ? 1 : 0);
        assertThat(empty.awaitRemoval(PATIENCE)).isTrue();
        Future<Boolean> insertion = threads.submit(() -> empty.awaitCard(PATIENCE));
        Future<Boolean> removal = threads.submit(() -> full.awaitRemoval(PATIENCE));

        assertThat(empty.awaitCard(Duration.ofMillis(100))).isFalse();
        try (Usim usim = Usim.open(full.connect())) {
            work(usim, card, IMSI);
        }
        assertThat(List.of(insertion, removal)).noneMatch(Future::isDone);

        rig.push(empty, SoftwareCard.create());
        rig.remove(full);
        assertThat(List.of(insertion.get(), removal.get())).containsOnly(true);
        assertThat(kind.pcsc().awaitCard(PATIENCE).orElseThrow().name()).isEqualTo(empty.name());
    }
}

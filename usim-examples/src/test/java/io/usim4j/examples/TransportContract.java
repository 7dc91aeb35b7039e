package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.files.UsimFiles;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.FilePath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the library expects of every transport, and what a user expects of the library over it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class TransportContract {
    private static final FilePath LARGE = FilePath.ADF.child(0x6F99);

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();

    /** One use of a transport. Given the same answers, it sends the same commands. */
    @FunctionalInterface
    protected interface Scenario {
        void run(Transport transport) throws Exception;
    }

    /** A transport to this card. */
    protected abstract Transport connect(SoftwareCard card) throws Exception;

    protected Usim open(Transport transport) {
        return Usim.open(transport);
    }

    protected void run(SoftwareCard card, Scenario scenario) throws Exception {
        scenario.run(connect(card));
    }

    /** False for a transport that holds nothing, and so has nothing to close. */
    protected boolean closes() {
        return true;
    }

    protected final <T extends AutoCloseable> T closedAfterwards(T resource) {
        resources.push(resource);
        return resource;
    }

    @AfterEach
    void closeResources() throws Exception {
        for (AutoCloseable resource : resources) {
            resource.close();
        }
    }

    private static void assertAuthenticates(Usim usim, Challenge challenge) {
        AkaResult result = usim.authenticate(AkaChallenge.of(challenge.rand(), challenge.autn()));
        assertThat(((AkaResult.Success) result).ik().reveal()).isEqualTo(challenge.ik());
    }

    private static Bytes counting(int length) {
        return Bytes.of(IntStream.range(0, length).map(i -> i * 7 & 0xFF).toArray());
    }

    @Test
    void carriesCommandsAndResponsesOfEverySize() throws Exception {
        SoftwareCard card = SoftwareCard.builder()
                .pin("4711")
                .file("USIM/6F99", CardFile.transparent(600))
                .mms(MmsLayout.published(2000))
                .build();
        Challenge challenge = card.network().challenge();
        card.mbms().answer(counting(300).toArray());

        run(card, transport -> {
            try (Usim usim = open(transport)) {
                assertThatThrownBy(() -> usim.pin().verify(Secret.of("0000"))).hasMessageContaining("2 tries left");
                usim.pin().verify(Secret.of("4711"));
                assertThat(usim.application().find(FilePath.ADF.child(0x6F98))).isEmpty();
                usim.application().transparentFile(LARGE).update(0, counting(600));
                assertThat(usim.application().transparentFile(LARGE).read()).isEqualTo(counting(600));

                assertAuthenticates(usim, challenge);
                assertThat(usim.authenticate(AkaChallenge.of(challenge.rand(), challenge.autn())))
                        .isInstanceOf(SyncFailure.class);
                assertThat(usim.authenticate(MskUpdate.of(counting(600)))).contains(counting(300));

                MessageId id = usim.mms().store(counting(700), MessageStatus.received());
                assertThat(usim.mms().read(id)).isEqualTo(counting(700));
            }
        });
        assertThat(card.files().read("USIM/6F99")).isEqualTo(counting(600).toArray());
        assertThat(card.exchanges())
                .filteredOn(exchange -> exchange.instruction() == 0x88)
                .hasSize(2);
    }

    @Test
    void passesBytesOnAndKeepsNoArray() throws Exception {
        run(SoftwareCard.create(), transport -> {
            try (transport) {
                byte[] select = Bytes.fromHex("00A4080C022FE2").toArray();
                byte[] read = Bytes.fromHex("00B000000A").toArray();
                select[0] = read[0] = (byte) transport.channel();
                byte[] sent = read.clone();

                byte[] first = transport.transmit(select);
                byte[] second = transport.transmit(read);
                assertThat(read).isEqualTo(sent);
                assertThat(Bytes.of(first)).hasToString("9000");
                assertThat(Bytes.of(second)).hasToString("980010325476981032149000");
            }
        });
    }

    @Test
    void anExclusiveSectionGivesItsResultOrItsFailureAndEnds() throws Exception {
        run(SoftwareCard.create(), transport -> {
            RuntimeException failure = new IllegalStateException();
            assertThat(transport.exclusively(() -> "result")).isEqualTo("result");
            assertThat(transport.<String>exclusively(() -> null)).isNull();
            assertThatThrownBy(() -> transport.exclusively(() -> {
                        throw failure;
                    }))
                    .isSameAs(failure);

            // Another thread, which a section that had not ended would keep out.
            CompletableFuture.runAsync(() -> {
                        try (Usim usim = open(transport)) {
                            assertThat(usim.read(UsimFiles.IMSI)).hasToString("001010123456789");
                        }
                    })
                    .get();
        });
    }

    @Test
    void worksAfterReconnectingAndRefusesAfterClosing() throws Exception {
        SoftwareCard card = SoftwareCard.create();
        Challenge first = card.network().challenge();
        Challenge second = card.network().challenge();

        run(card, transport -> {
            try (Usim usim = open(transport)) {
                assertAuthenticates(usim, first);
                usim.reconnect();
                assertAuthenticates(usim, second);
            }
            transport.close();
            if (closes()) {
                assertClosed(
                        () -> transport.transmit(Bytes.fromHex("80F2000C00").toArray()));
                assertClosed(transport::reconnect);
            }
        });
    }

    private static void assertClosed(ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        LinkException.class, e -> assertThat(e.reason()).isEqualTo(LinkException.Reason.CLOSED));
    }

    @Test
    void aLostCardIsALinkFailureAndNothingIsSentTwice() throws Exception {
        SoftwareCard card = SoftwareCard.create();
        Challenge challenge = card.network().challenge();
        AtomicInteger sent = new AtomicInteger();
        card.intercept((command, real) -> {
            if (command[1] == (byte) 0x88) {
                sent.incrementAndGet();
                throw new UncheckedIOException(new IOException("The card has gone"));
            }
            return real.apply(command);
        });

        run(card, transport -> {
            try (Usim usim = open(transport)) {
                assertThatThrownBy(() -> assertAuthenticates(usim, challenge)).isInstanceOf(LinkException.class);
            }
        });
        assertThat(sent).hasValue(1);
    }
}

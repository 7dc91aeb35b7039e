package io.usim4j.testkit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import io.usim4j.testkit.TestNaf;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

class GbaExtensionTest {
    private static int status(URI uri) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        try {
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }

    @Nested
    @ExtendWith(GbaExtension.class)
    class Defaults {
        private static final List<URI> STARTED = new ArrayList<>();
        private SoftwareCard early;

        @BeforeEach
        void take(SoftwareCard card) {
            early = card;
        }

        @RepeatedTest(2)
        void eachTestHasItsOwnRunningNetwork(SoftwareCard card, TestBsf bsf, TestNaf naf, TestKeyCenter center)
                throws IOException {
            assertThat(card).isSameAs(early);
            assertThat(naf.requests()).isEmpty();
            assertThat(center.requests()).isEmpty();
            assertThat(status(naf.uri())).isEqualTo(401);
            assertThat(status(bsf.uri())).isEqualTo(400);
            STARTED.addAll(List.of(bsf.uri(), naf.uri()));
        }

        @AfterAll
        static void serversHaveStopped() {
            assertThat(STARTED)
                    .hasSize(4)
                    .allSatisfy(uri -> assertThatThrownBy(() -> status(uri)).isInstanceOf(ConnectException.class));
        }
    }

    @Nested
    class Options {
        @RegisterExtension
        final GbaExtension gba = GbaExtension.builder()
                .card(SoftwareCard.builder().imsi("262019876543210"))
                .bsf(bsf -> bsf.name("bsf.example.org"))
                .naf(naf -> naf.fqdn("xcap.example.org"))
                .build();

        @Test
        void reachCardBsfAndNaf(SoftwareCard card, TestBsf bsf, TestNaf naf) {
            assertThat(card.network().impi()).startsWith("262019876543210@");
            assertThat(bsf.name()).isEqualTo("bsf.example.org");
            assertThat(naf.fqdn()).isEqualTo("xcap.example.org");
        }
    }
}

package io.usim4j.pcsc;

import static io.usim4j.pcsc.Rig.assertAuthenticates;
import static io.usim4j.pcsc.Rig.fails;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Pcscd;
import java.time.Duration;

/** Stories that stop pcscd. Each runs in a JVM of its own, as the JDK's provider never forgets. */
final class ServiceFaults {
    private ServiceFaults() {}

    public static void main(String[] arguments) throws InterruptedException {
        Kind kind = Kind.valueOf(arguments[1]);
        switch (arguments[0]) {
            case "no reader" -> noServiceThenNoReader(kind);
            case "restart" -> restart(kind);
            case "restart for good" -> restartForGood(kind);
            case "removals" -> removals(kind);
            case "removals in use" -> {
                Pcscd.startWithHandles(2);
                removalsInUse(kind);
            }
            default -> throw new IllegalArgumentException(arguments[0]);
        }
        System.out.println("The end");
    }

    private static void noServiceThenNoReader(Kind kind) throws InterruptedException {
        assertThat(fails(Reason.NO_SERVICE, () -> kind.pcsc().readerWithCard())).hasMessageContaining("pcscd");

        Pcscd.startWithoutReaders();
        assertThat(kind.pcsc().readers()).isEmpty();
        assertThat(kind.pcsc().awaitCard(Duration.ZERO)).isEmpty();
        assertThat(fails(Reason.NO_READER, () -> kind.pcsc().readerWithCard())).hasMessageContaining("plug one in");
    }

    private static void restart(Kind kind) throws InterruptedException {
        Pcscd.start();
        assertThat(fails(Reason.NO_CARD, () -> kind.pcsc().readerWithCard())).hasMessageContaining("Virtual PCD 00 01");
        assertThat(fails(Reason.NO_CARD, kind.pcsc().reader(0)::connect)).hasMessageContaining("insert one");

        for (boolean dedicated : new boolean[] {false, true}) {
            SoftwareCard card = SoftwareCard.create();
            try (Rig rig = new Rig()) {
                CardReader reader = rig.insert(kind, card);
                try (Usim usim = Usim.open(Rig.connect(reader, dedicated))) {
                    Pcscd.stop();
                    fails(Reason.NO_SERVICE, () -> assertAuthenticates(usim, card));
                    fails(Reason.NO_SERVICE, usim::reconnect);

                    Pcscd.start();
                    rig.insert(reader, card);
                    usim.reconnect();
                    assertAuthenticates(usim, card);

                    // This time nothing is tried while the service is down.
                    Pcscd.stop();
                    Pcscd.start();
                    rig.insert(reader, card);
                    fails(Reason.NO_SERVICE, () -> assertAuthenticates(usim, card));
                    usim.reconnect();
                    assertAuthenticates(usim, card);
                }
            }
        }
    }

    private static void removals(Kind kind) throws InterruptedException {
        Pcscd.startWithHandles(2);
        for (int i = 0; i < 3; i++) {
            try (Rig rig = new Rig()) {
                CardReader reader = rig.insert(kind, SoftwareCard.create());
                try (Usim usim = Usim.open(reader.connectDedicated());
                        Isim isim = usim.openIsim()) {
                    assertThat(isim.application().channel()).isEqualTo(1);
                    rig.remove(reader);
                }
            }
        }
        assertThat(fails(Reason.FAILED, () -> removalsInUse(kind)))
                .hasMessageContainingAll("no card handle left", "jnasmartcardio");
    }

    private static void removalsInUse(Kind kind) throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            SoftwareCard card = SoftwareCard.create();
            try (Rig rig = new Rig()) {
                CardReader reader = rig.insert(kind, card);
                try (Usim usim = Usim.open(reader.connect())) {
                    rig.remove(reader);
                    fails(Reason.CARD_REMOVED, () -> assertAuthenticates(usim, card));
                }
            }
        }
    }

    private static void restartForGood(Kind kind) throws InterruptedException {
        SoftwareCard card = SoftwareCard.create();
        try (Rig rig = new Rig();
                Usim usim = Usim.open(rig.insert(kind, card).connect())) {
            Pcscd.stop();
            Pcscd.start();

            fails(Reason.NO_SERVICE, () -> assertAuthenticates(usim, card));
            assertThat(fails(Reason.NO_SERVICE, usim::reconnect))
                    .hasMessageContaining(
                            "Pcsc.jnasmartcardio()",
                            "--add-opens java.smartcardio/sun.security.smartcardio=ALL-UNNAMED");
        }
    }
}

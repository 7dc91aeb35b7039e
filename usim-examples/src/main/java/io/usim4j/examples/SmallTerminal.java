package io.usim4j.examples;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.network.FoundNetwork;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.session.PowerSaving;
import io.usim4j.session.Presence;
import io.usim4j.session.Subscription;
import io.usim4j.session.UsimSession;
import io.usim4j.uicc.PowerSupply;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;

/** A small terminal's life with its card, from power-on to power-off. The radio is made up. */
public final class SmallTerminal {
    private static final List<FoundNetwork> ON_THE_AIR =
            List.of(FoundNetwork.of(Plmn.parse("262-02")), FoundNetwork.of(Plmn.parse("001-01")));
    private static final Bytes TMSI = Bytes.fromHex("32547698");
    private static final int AREA = 0x0001;

    private SmallTerminal() {}

    /** Uses the first card in any reader, with the PIN in USIM_PIN. It overwrites EF_LOCI, so use a test card. */
    public static void main(String[] arguments) {
        live(Pcsc.firstCard(), Secret.of(System.getenv().getOrDefault("USIM_PIN", "")), System.out);
    }

    static void live(Transport card, Secret pin, PrintStream out) {
        PowerSupply supply = PowerSupply.of(PowerSupply.VoltageClass.C, 30);
        try (Usim usim = Usim.builder(card).powerSupply(supply).lastSelected().open()) {
            UsimSession session = usim.session()
                    .languages("en", "de")
                    .verifyUser(prompt -> usim.pin().verify(pin))
                    .toolkit(usim.toolkit().build(), refresh -> out.println("The card has changed: " + refresh.mode()))
                    .build();
            Subscription subscription = session.initialize();
            subscription.leftOut().forEach(omission -> out.println("Without " + omission.file()));

            Plmn network = usim.networks().selection().order(ON_THE_AIR).get(0).plmn();
            // Here the radio registers, and usim.authenticate answers the network's challenge.
            LocationInformation location = LocationInformation.updated(TMSI, AreaIdentity.of(network, AREA));
            out.println("Registered in " + network);
            out.println("Dialling 112: " + usim.calls().rules().check("112").reason());

            // A real terminal polls every session.pollInterval(), and sleeps when its radio does.
            Presence presence = session.poll();
            if (presence == Presence.PRESENT && session.allowedIn(PowerSaving.PSM) == PowerSaving.Action.SUSPEND) {
                out.println("Asleep for up to " + session.suspend(Duration.ofMinutes(1), Duration.ofHours(1)));
                presence = session.resume();
            }
            if (presence == Presence.PRESENT) {
                session.terminate(() -> usim.registration().store(location));
            }
            out.println("Off; the card was " + presence);
        }
    }
}

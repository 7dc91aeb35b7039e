package io.usim4j.examples;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Secret;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Service;
import io.usim4j.pcsc.Pcsc;
import java.io.PrintStream;

/** For a desktop program with a USB reader: who is this card, and what can it do? */
public final class DesktopReader {
    private DesktopReader() {}

    /** Uses the first card in any reader, with the PIN in USIM_PIN if the card needs one. */
    public static void main(String[] arguments) {
        describe(Pcsc.firstCard(), System.out);
    }

    static void describe(Transport card, PrintStream out) {
        try (Usim usim = Usim.open(card)) {
            if (usim.pin().isEnabled()) {
                usim.pin().verify(Secret.of(System.getenv().getOrDefault("USIM_PIN", "")));
            }
            out.println("ICCID " + usim.read(UsimFiles.ICCID) + ", IMSI " + usim.read(UsimFiles.IMSI));
            for (Service service : usim.services().services()) {
                out.println(service.number() + " " + service.title());
            }
        }
    }
}

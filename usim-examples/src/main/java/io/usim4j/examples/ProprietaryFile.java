package io.usim4j.examples;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.Usim;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import io.usim4j.uicc.FilePath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** For an issuer's own file: declare it once, and read and write it like any other. */
public final class ProprietaryFile {
    /** An issuer's roaming offer: a byte of flags, the days it lasts, its name after a length, and its networks. */
    record Offer(boolean active, int reserved, Duration period, String name, List<Plmn> networks) {
        static final Coding<Offer> CODING = layout(f -> new Offer(
                f.flag(0x01, Offer::active),
                f.otherBits(Offer::reserved),
                f.field("the period", Offer::period, duration(u16(), Duration.ofDays(1))),
                f.field("the name", Offer::name, lv(alpha())),
                f.field("the networks", Offer::networks, slots(3, Plmn.CODING))));
    }

    static final TransparentEf<Offer> OFFER = TransparentEf.of("EF_OFFER", FilePath.parse("ADF/6F99"), Offer.CODING);

    private ProprietaryFile() {}

    /** Adds a network to the offer. The other fields and the reserved bits stay as the card has them. */
    public static void extend(Usim usim, Plmn network) {
        Offer offer = usim.read(OFFER);
        List<Plmn> networks = new ArrayList<>(offer.networks());
        networks.add(network);
        usim.files().update(OFFER, new Offer(offer.active(), offer.reserved(), offer.period(), offer.name(), networks));
    }
}

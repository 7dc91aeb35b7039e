package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.Plmn;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_TVCONFIG: television in one network (TS 31.102 4.2.108).
 *
 * @param plmn the network
 * @param tmgis its broadcasts
 * @param earfcns its MBMS frequencies
 * @param otherObjects the objects that a later release may add
 */
public record TvConfiguration(
        Plmn plmn, Optional<List<Entry>> tmgis, Optional<List<Long>> earfcns, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<TvConfiguration> CODING = Layouts.<TvConfiguration>layout(f -> new TvConfiguration(
                    f.field("the PLMN", v -> v.plmn, Plmn.CODING),
                    f.optional(0xA0, "the TMGIs", v -> v.tmgis, slots(9, Entry.CODING)),
                    f.optional(0xA1, "the EARFCNs", v -> v.earfcns, slots(4, u32())),
                    f.otherObjects(v -> v.otherObjects)))
            .blankWhen(Plmn.CODING::isBlank);

    /** Copies the collections. */
    public TvConfiguration {
        tmgis = tmgis.map(List::copyOf);
        earfcns = earfcns.map(List::copyOf);
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * A temporary mobile group identity, and what is sent under it.
     *
     * @param serviceId the MBMS service ID, 3 bytes
     * @param plmn the network of the TMGI
     * @param usdFile the identifier of the EF_TVUSD that describes the service
     * @param serviceAnnouncement whether the entry is for service announcements
     * @param userService whether it is for a user service
     * @param reserved the bits that have no meaning yet
     */
    public record Entry(
            Bytes serviceId, Plmn plmn, Bytes usdFile, boolean serviceAnnouncement, boolean userService, int reserved) {
        static final Coding<Entry> CODING = layout(f -> new Entry(
                f.field("the service ID", v -> v.serviceId, bytes(3)),
                f.field("the PLMN", v -> v.plmn, Plmn.CODING),
                f.field("the USD file", v -> v.usdFile, bytes(2)),
                f.flag(0x01, v -> v.serviceAnnouncement),
                f.flag(0x02, v -> v.userService),
                f.otherBits(v -> v.reserved)));
    }
}

package io.usim4j.network;

import io.usim4j.error.UsimException;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the terminal last registered in each domain. A domain is empty if the card does not store it, or if its file is
 * blank or among the problems.
 *
 * @param cs EF_LOCI
 * @param ps EF_PSLOCI
 * @param eps EF_EPSLOCI
 * @param fiveGs EF_5GS3GPPLOCI
 * @param fiveGsNon3gpp EF_5GSN3GPPLOCI
 * @param problems each file that the card announces but that could not be read
 */
public record Locations(
        Optional<LocationInformation> cs,
        Optional<PacketLocationInformation> ps,
        Optional<EpsLocationInformation> eps,
        Optional<FiveGLocationInformation> fiveGs,
        Optional<FiveGLocationInformation> fiveGsNon3gpp,
        List<UsimException> problems) {
    /** Copies the list. */
    public Locations {
        problems = List.copyOf(problems);
    }

    static Locations read(NetworkFiles card) {
        return new Locations(
                card.optional(UsimFiles.LOCI),
                card.optional(UsimFiles.PSLOCI),
                card.optional(UsimFiles.EPSLOCI),
                card.optional(FiveGsFiles.LOCI_3GPP),
                card.optional(FiveGsFiles.LOCI_NON_3GPP),
                card.problems());
    }

    /**
     * The registered PLMN: that of an area whose status is updated (TS 23.122 table 1). The card does not say which
     * domain was used last, so if they differ the newest system decides: 5GS, then EPS, then PS, then CS.
     */
    public Optional<Plmn> registeredPlmn() {
        return Stream.of(
                        fiveGs.flatMap(
                                last -> ifUpdated(last.status(), last.area().plmn())),
                        eps.flatMap(last -> ifUpdated(last.status(), last.area().plmn())),
                        ps.flatMap(last -> ifUpdated(last.status(), last.area().plmn())),
                        cs.flatMap(last -> ifUpdated(last.status(), last.area().plmn())))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    private static Optional<Plmn> ifUpdated(UpdateStatus status, Optional<Plmn> plmn) {
        // A file of zeros has the status updated, but no network.
        return plmn.filter(network -> status == UpdateStatus.UPDATED && NetworkFiles.namesNetwork(network.bytes()));
    }
}

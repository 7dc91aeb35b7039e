package io.usim4j.network;

import io.usim4j.codec.Bytes;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import io.usim4j.files.fiveg.TrackingArea;
import java.util.function.UnaryOperator;

/** Changes the status in a location file, and deletes what a rejection or a failure calls for. */
final class LocationFiles {
    /** The code of a deleted area; it keeps its PLMN (TS 24.008 10.5.1.3). */
    private static final int DELETED = 0xFFFE;

    private static final int DELETED_5GS = 0xFFFFFE;

    private LocationFiles() {}

    static TransparentEf<?> of(Domain domain) {
        return switch (domain) {
            case CS -> UsimFiles.LOCI;
            case PS -> UsimFiles.PSLOCI;
            case EPS -> UsimFiles.EPSLOCI;
            case FIVE_GS, FIVE_GS_NON_3GPP -> of5gs(domain);
        };
    }

    static TransparentEf<FiveGLocationInformation> of5gs(Domain domain) {
        return switch (domain) {
            case FIVE_GS -> FiveGsFiles.LOCI_3GPP;
            case FIVE_GS_NON_3GPP -> FiveGsFiles.LOCI_NON_3GPP;
            default -> throw new IllegalArgumentException(domain + " is no domain of 5GS");
        };
    }

    static boolean mark(NetworkFiles card, Domain domain, UpdateStatus status, boolean delete) {
        return switch (domain) {
            case CS ->
                change(
                        card,
                        UsimFiles.LOCI,
                        delete,
                        old -> new LocationInformation(
                                kept(old.tmsi(), delete), kept(old.area(), delete), old.reserved(), status.areaCode()));
            case PS ->
                change(
                        card,
                        UsimFiles.PSLOCI,
                        delete,
                        old -> new PacketLocationInformation(
                                kept(old.ptmsi(), delete),
                                kept(old.signature(), delete),
                                kept(old.area(), delete),
                                delete ? 0xFF : old.routingAreaCode(),
                                status.areaCode()));
            case EPS ->
                change(
                        card,
                        UsimFiles.EPSLOCI,
                        delete,
                        old -> new EpsLocationInformation(
                                kept(old.guti(), delete), kept(old.area(), delete), status.trackingAreaCode()));
            case FIVE_GS, FIVE_GS_NON_3GPP ->
                change(
                        card,
                        of5gs(domain),
                        delete,
                        old -> new FiveGLocationInformation(
                                old.guti().filter(guti -> !delete),
                                delete ? new TrackingArea(old.area().plmn(), DELETED_5GS) : old.area(),
                                status));
        };
    }

    /** A file that is damaged can still be cleared, as if it were blank. */
    private static <T> boolean change(NetworkFiles card, TransparentEf<T> file, boolean delete, UnaryOperator<T> edit) {
        Reading<T> old = card.files().tryRead(file);
        Bytes content = NetworkFiles.bytes(old);
        T value = file.decode(delete && old.failure().isPresent() ? Bytes.filled(content.length(), 0xFF) : content);
        return card.write(file, old, edit.apply(value));
    }

    private static Bytes kept(Bytes identity, boolean delete) {
        return delete ? Bytes.filled(identity.length(), 0xFF) : identity;
    }

    private static AreaIdentity kept(AreaIdentity area, boolean delete) {
        return delete ? new AreaIdentity(area.plmnBytes(), DELETED) : area;
    }
}

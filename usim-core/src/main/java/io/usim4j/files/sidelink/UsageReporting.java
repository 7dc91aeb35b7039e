package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.OctetString;
import io.usim4j.files.internal.SharedCodings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_PROSE_UIRC: how the use of direct communication is reported (TS 31.102 4.4.8.12). The numbers are the
 * values of the leaves in TS 24.333, and an absent one has its default.
 *
 * @param serverAddress where reports go; if absent, to the ProSe function
 * @param collectionPeriod the time between reports, or zero for none
 * @param reportingWindow the time in which to upload one, or zero for no upload
 * @param groupParameters whether to report the group's parameters
 * @param firstTimeStamps whether to report when sending and receiving began
 * @param dataTransmitted whether and how to report the amount sent
 * @param dataReceived whether and how to report the amount received
 * @param coverageTimeStamps whether to report when coverage was lost and found
 * @param locations whether to report the locations in coverage
 * @param radioParameters whether to report the radio parameters
 * @param otherObjects the objects that a later release may add
 */
public record UsageReporting(
        Optional<OctetString> serverAddress,
        Duration collectionPeriod,
        Duration reportingWindow,
        OptionalInt groupParameters,
        OptionalInt firstTimeStamps,
        OptionalInt dataTransmitted,
        OptionalInt dataReceived,
        OptionalInt coverageTimeStamps,
        OptionalInt locations,
        OptionalInt radioParameters,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<UsageReporting> CODING = layout(f -> new UsageReporting(
            f.optional(0x80, "the server address", v -> v.serverAddress, OctetString.CODING),
            f.tagged(0x81, "the collection period", v -> v.collectionPeriod, SharedCodings.MINUTES),
            f.tagged(0x82, "the reporting window", v -> v.reportingWindow, SharedCodings.MINUTES),
            f.optionalInt(0x83, "the group parameters", v -> v.groupParameters, u8()),
            f.optionalInt(0x84, "the first time stamps", v -> v.firstTimeStamps, u8()),
            f.optionalInt(0x85, "the data transmitted", v -> v.dataTransmitted, u8()),
            f.optionalInt(0x86, "the data received", v -> v.dataReceived, u8()),
            f.optionalInt(0x87, "the coverage time stamps", v -> v.coverageTimeStamps, u8()),
            f.optionalInt(0x88, "the locations", v -> v.locations, u8()),
            f.optionalInt(0x89, "the radio parameters", v -> v.radioParameters, u8()),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collection. */
    public UsageReporting {
        otherObjects = List.copyOf(otherObjects);
    }
}

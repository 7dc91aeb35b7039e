package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * EF_5G_PROSE_UIR: how the use of 5G ProSe is reported (TS 31.102 4.4.13.7).
 *
 * @param validUntil when the policy expires
 * @param collectionPeriod the time between reports, or zero for none
 * @param reportingWindow the time in which to upload one, or zero for no upload
 * @param indicators what to report
 * @param address where reports go, as TS 24.555 5.7.2 codes an address of the indicated type
 * @param otherObjects the objects that a later release may add
 */
public record UsageReportingPolicy(
        Instant validUntil,
        Duration collectionPeriod,
        Duration reportingWindow,
        Indicators indicators,
        Bytes address,
        List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<UsageReportingPolicy> CODING = tlv(
            0xA0,
            layout(f -> new UsageReportingPolicy(
                    f.tagged(0x85, "the validity timer", v -> v.validUntil, SharedCodings.EXPIRY),
                    f.tagged(0x94, "the collection period", v -> v.collectionPeriod, SharedCodings.MINUTES),
                    f.tagged(0x95, "the reporting window", v -> v.reportingWindow, SharedCodings.MINUTES),
                    f.tagged(0x96, "the indicators", v -> v.indicators, Indicators.CODING),
                    f.tagged(0x97, "the address", v -> v.address, bytes()),
                    f.otherObjects(v -> v.otherObjects))));

    /** Copies the collection. */
    public UsageReportingPolicy {
        otherObjects = List.copyOf(otherObjects);
    }

    /**
     * What to report (TS 24.555 table 5.7.2.1).
     *
     * @param dataReceived the amount received
     * @param dataTransmitted the amount sent
     * @param firstTimeStamps when sending and receiving began
     * @param coverageTimeStamps when coverage was lost and found
     * @param groupParameters the group's parameters
     * @param locations the locations in coverage
     * @param addressType the type of the address for reports
     * @param qosFlows the QoS flows
     * @param radioParameters the radio parameters
     * @param reserved the bits that have no meaning yet
     */
    public record Indicators(
            Coded<Amount> dataReceived,
            Coded<Amount> dataTransmitted,
            boolean firstTimeStamps,
            boolean coverageTimeStamps,
            boolean groupParameters,
            boolean locations,
            Coded<AddressType> addressType,
            boolean qosFlows,
            boolean radioParameters,
            int reserved) {
        static final Coding<Indicators> CODING = layout(f -> new Indicators(
                f.bits(0x03, "the data received", v -> v.dataReceived, Amount.class),
                f.bits(0x0C, "the data transmitted", v -> v.dataTransmitted, Amount.class),
                f.flag(0x10, v -> v.firstTimeStamps),
                f.flag(0x20, v -> v.coverageTimeStamps),
                f.flag(0x40, v -> v.groupParameters),
                f.flag(0x80, v -> v.locations),
                f.bits(0x07, "the address type", v -> v.addressType, AddressType.class),
                f.flag(0x08, v -> v.qosFlows),
                f.flag(0x10, v -> v.radioParameters),
                f.otherBits(v -> v.reserved)));
    }

    /** How an amount of data is reported. */
    public enum Amount {
        NOT_REPORTED,
        WITH_LOCATION,
        WITHOUT_LOCATION
    }

    /** The types of address. */
    public enum AddressType implements Coded.FromOne {
        IPV4,
        IPV6,
        FQDN,
        IPV4V6
    }
}

package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;

/**
 * EF_MST: the data for mission critical services that the card has (TS 31.102 4.6.4.1).
 *
 * @param format how EF_MCS_CONFIG codes it
 * @param services the kinds of data
 */
public record McsServiceTable(Coded<Format> format, List<Coded<Data>> services) {
    /** How the value is coded. */
    public static final Coding<McsServiceTable> CODING = layout(f -> new McsServiceTable(
            f.field("the format", v -> v.format, coded(Format.class)),
            f.field("the services", v -> v.services, SharedCodings.services(Data.class))));

    /** Copies the collection. */
    public McsServiceTable {
        services = List.copyOf(services);
    }

    /** The codings of the management objects. */
    public enum Format {
        /** That of TS 24.483. */
        XML
    }

    /** The services of the table, with their numbers. */
    public enum Data implements Coded.FromOne {
        MCPTT_UE_CONFIGURATION,
        MCPTT_USER_PROFILE,
        GROUP_CONFIGURATION,
        MCPTT_SERVICE_CONFIGURATION,
        UE_INITIAL_CONFIGURATION,
        MCDATA_UE_CONFIGURATION,
        MCDATA_USER_PROFILE,
        MCDATA_SERVICE_CONFIGURATION,
        MCVIDEO_UE_CONFIGURATION,
        MCVIDEO_USER_PROFILE,
        MCVIDEO_SERVICE_CONFIGURATION
    }
}

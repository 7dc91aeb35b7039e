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
    public enum Data implements Coded.Numbered {
        MCPTT_UE_CONFIGURATION(1),
        MCPTT_USER_PROFILE(2),
        GROUP_CONFIGURATION(3),
        MCPTT_SERVICE_CONFIGURATION(4),
        UE_INITIAL_CONFIGURATION(5),
        MCDATA_UE_CONFIGURATION(6),
        MCDATA_USER_PROFILE(7),
        MCDATA_SERVICE_CONFIGURATION(8),
        MCVIDEO_UE_CONFIGURATION(9),
        MCVIDEO_USER_PROFILE(10),
        MCVIDEO_SERVICE_CONFIGURATION(11);

        private final int code;

        Data(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}

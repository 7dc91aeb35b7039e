package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;

/**
 * EF_VST: the data for V2X that the card has (TS 31.102 4.6.5.2).
 *
 * @param format how it is coded
 * @param services the kinds of data
 */
public record V2xServiceTable(Coded<Format> format, List<Coded<Data>> services) {
    /** How the value is coded. */
    public static final Coding<V2xServiceTable> CODING = layout(f -> new V2xServiceTable(
            f.field("the format", v -> v.format, coded(Format.class)),
            f.field("the services", v -> v.services, SharedCodings.services(Data.class))));

    /** Copies the collection. */
    public V2xServiceTable {
        services = List.copyOf(services);
    }

    /** The codings of V2X data. */
    public enum Format {
        /** That of TS 24.385. */
        XML,
        /** That of TS 24.588. */
        UE_POLICIES
    }

    /** The services of the table, with their numbers. */
    public enum Data implements Coded.FromOne {
        CONFIGURATION,
        POLICY_OVER_PC5,
        POLICY_OVER_UU
    }
}

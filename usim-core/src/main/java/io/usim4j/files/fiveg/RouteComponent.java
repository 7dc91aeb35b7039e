package io.usim4j.files.fiveg;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;

/** A part of a {@link Route} (TS 24.526 table 5.2.1): a {@link Slice}, a {@link Dnn}, or one of these. */
public sealed interface RouteComponent
        permits Slice,
                Dnn,
                RouteComponent.SscMode,
                RouteComponent.SessionType,
                RouteComponent.PreferredAccess,
                RouteComponent.TimeWindow,
                RouteComponent.Other {
    /**
     * The mode of session and service continuity.
     *
     * @param mode 1 to 3
     */
    record SscMode(int mode) implements RouteComponent {}

    /**
     * The type of the PDU session.
     *
     * @param pdu what it carries
     */
    record SessionType(Coded<Pdu> pdu) implements RouteComponent {}

    /**
     * The access to try first.
     *
     * @param access that access
     */
    record PreferredAccess(Coded<Access> access) implements RouteComponent {}

    /**
     * When the route is valid. Each time is in seconds since 1970, with a fraction in units of 2 to the -32.
     *
     * @param start the start
     * @param startFraction its fraction
     * @param stop the end
     * @param stopFraction its fraction
     */
    record TimeWindow(long start, long startFraction, long stop, long stopFraction) implements RouteComponent {}

    /**
     * An indication, or a component whose value another specification defines.
     *
     * @param kind which it is
     * @param value its value, without any length; for a reserved kind, the rest of the route
     */
    record Other(Coded<Kind> kind, Bytes value) implements RouteComponent {}

    /** What a PDU session carries. */
    enum Pdu implements Coded.FromOne {
        IPV4,
        IPV6,
        IPV4V6,
        UNSTRUCTURED,
        ETHERNET
    }

    /** The two kinds of access to 5GS. */
    enum Access implements Coded.FromOne {
        THREE_GPP,
        NON_3GPP
    }

    /** The kinds of {@link Other}. Only the location criteria, the pair ID and the RSN have a value. */
    enum Kind implements Coded.Numbered {
        MULTI_ACCESS(0x11),
        NON_3GPP_OFFLOAD(0x20),
        LOCATION_CRITERIA(0x40),
        PROSE_RELAY_OFFLOAD(0x81),
        SESSION_PAIR_ID(0x82),
        RSN(0x83),
        PROSE_MULTI_PATH(0x84);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}

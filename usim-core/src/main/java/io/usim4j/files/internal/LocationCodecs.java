package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;

/** The three files that say where the terminal last registered. */
final class LocationCodecs {
    private LocationCodecs() {}

    private static AreaIdentity area(ByteReader reader) {
        return new AreaIdentity(reader.bytes("the PLMN", 3), reader.u16("the area code"));
    }

    private static Bytes area(AreaIdentity area) {
        return Bytes.concat(area.plmnBytes(), Bytes.ofNumber(area.code(), 2));
    }

    /** EF_LOCI (TS 31.102 4.2.17). */
    static final class CircuitSwitched implements Codec<LocationInformation> {
        @Override
        public LocationInformation decode(ByteReader reader) {
            return new LocationInformation(
                    reader.bytes("the TMSI", 4),
                    area(reader),
                    reader.u8("the reserved byte"),
                    reader.u8("the update status"));
        }

        @Override
        public Bytes encode(LocationInformation value) {
            return Bytes.concat(value.tmsi(), area(value.area()), Bytes.of(value.reserved(), value.updateStatus()));
        }
    }

    /** EF_PSLOCI (TS 31.102 4.2.23). */
    static final class PacketSwitched implements Codec<PacketLocationInformation> {
        @Override
        public PacketLocationInformation decode(ByteReader reader) {
            return new PacketLocationInformation(
                    reader.bytes("the P-TMSI", 4),
                    reader.bytes("the signature", 3),
                    area(reader),
                    reader.u8("the routing area code"),
                    reader.u8("the update status"));
        }

        @Override
        public Bytes encode(PacketLocationInformation value) {
            return Bytes.concat(
                    value.ptmsi(),
                    value.signature(),
                    area(value.area()),
                    Bytes.of(value.routingAreaCode(), value.updateStatus()));
        }
    }

    /** EF_EPSLOCI (TS 31.102 4.2.91). */
    static final class Eps implements Codec<EpsLocationInformation> {
        @Override
        public EpsLocationInformation decode(ByteReader reader) {
            return new EpsLocationInformation(
                    reader.bytes("the GUTI", 12), area(reader), reader.u8("the update status"));
        }

        @Override
        public Bytes encode(EpsLocationInformation value) {
            return Bytes.concat(value.guti(), area(value.area()), Bytes.of(value.updateStatus()));
        }
    }
}

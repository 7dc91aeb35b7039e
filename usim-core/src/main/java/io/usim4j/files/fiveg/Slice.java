package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import java.util.Optional;

/**
 * A network slice: an S-NSSAI without the fields that map it to a home network's (TS 23.003 28.4.2).
 *
 * @param sst the slice or service type
 * @param sd the slice differentiator, 3 bytes
 */
public record Slice(int sst, Optional<Bytes> sd) implements RouteComponent {
    static final Coding<Slice> CODING = layout(f -> new Slice(
            f.field("the SST", Slice::sst, u8()), f.field("the SD", Slice::sd, optional(bytes(3).neverBlank()))));

    /** A slice with no differentiator. */
    public static Slice of(int sst) {
        return new Slice(sst, Optional.empty());
    }

    /** A slice with a differentiator. */
    public static Slice of(int sst, int sd) {
        return new Slice(sst, Optional.of(u24().encode(sd)));
    }
}

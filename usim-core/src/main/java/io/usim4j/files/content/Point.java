package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * A point on the earth, as TS 23.032 6.1 codes it.
 *
 * @param latitude north of the equator, in units of 90 / 2^23 degrees
 * @param longitude east of Greenwich, in units of 360 / 2^24 degrees
 */
public record Point(int latitude, int longitude) {
    static final Coding<Point> CODING = layout(f -> new Point(
            f.field("the latitude", v -> v.latitude, u24().map(Point::fromSignAndMagnitude, Point::toSignAndMagnitude)),
            f.field(
                    "the longitude",
                    v -> v.longitude,
                    u24().map(bits -> (bits << 8) >> 8, number -> number & 0xFFFFFF))));

    private static final int SIGN = 1 << 23;

    /** Checks the fields. */
    public Point {
        Require.range("The latitude", latitude, 1 - SIGN, SIGN - 1);
        Require.range("The longitude", longitude, -SIGN, SIGN - 1);
    }

    /** The latitude in degrees; negative in the south. */
    public double latitudeDegrees() {
        return latitude * 90.0 / SIGN;
    }

    /** The longitude in degrees; negative in the west. */
    public double longitudeDegrees() {
        return longitude * 180.0 / SIGN;
    }

    private static int fromSignAndMagnitude(int bits) {
        return bits < SIGN ? bits : SIGN - bits;
    }

    private static int toSignAndMagnitude(int number) {
        return number < 0 ? SIGN - number : number;
    }
}

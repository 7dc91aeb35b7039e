package io.usim4j.files.content;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A geographical area.
 *
 * @param points its corners, in order
 */
public record Polygon(List<Point> points) {
    /** How the value is coded. */
    public static final Coding<Polygon> CODING =
            layout(f -> new Polygon(f.field("the points", v -> v.points, list(Point.CODING))));

    /** Copies the collection. */
    public Polygon {
        points = List.copyOf(points);
    }
}

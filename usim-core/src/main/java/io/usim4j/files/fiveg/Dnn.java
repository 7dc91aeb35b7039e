package io.usim4j.files.fiveg;

/**
 * A data network name: one that an application asks for, or one that a route leads to.
 *
 * @param name labels with dots between them, in either case
 */
public record Dnn(String name) implements TrafficComponent, RouteComponent {}

package io.usim4j.trace;

import java.io.IOException;

/** A trace format. Link 0 is the transport itself, and later links are those that it opened for applications. */
interface Sink {
    void start() throws IOException;

    void exchange(int link, Masked command, Masked response, String commandName) throws IOException;

    default void unanswered(int link, Masked command, String commandName) throws IOException {}

    default void event(Event event) throws IOException {}
}

package io.usim4j.cli.link;

/** The card has changed, and its image could not be saved. */
public final class NotKept extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotKept(String cause) {
        super("The change was not kept. " + cause);
    }
}

package io.usim4j.files.content;

/** A service in one of a card's service tables. */
public sealed interface CardService permits Service, IsimService, EstService {
    /** Its number in the table, from 1. */
    int number();

    /** Its name for people. */
    String title();
}

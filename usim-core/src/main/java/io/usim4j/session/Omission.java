package io.usim4j.session;

import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;

/**
 * A file, or a record of one, that the card's services promise and that could not be read.
 *
 * @param status such as missing, deactivated or malformed
 * @param reason the message of the failure
 */
public record Omission(ElementaryFile<?> file, Reading.Status status, String reason) {}

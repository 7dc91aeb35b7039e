package io.usim4j.testkit;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A card image could not be read, made or written. The message names the file, the line and the cause. */
public final class CardImageException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_REASON = 300;

    CardImageException(String action, Exception cause) {
        super(action + ": " + reason(cause), cause);
    }

    /** The reason may quote a damaged image, which must not reach a terminal as control codes. */
    private static String reason(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = String.valueOf(cause.getMessage());
        return reason.substring(0, Math.min(reason.length(), MAX_REASON)).replaceAll("[^ -~]", "?");
    }
}

package io.usim4j.session;

import io.usim4j.files.content.EmergencyCallCode;
import java.util.List;
import java.util.Optional;

/**
 * What a terminal knows before the PIN is given, and needs in order to ask for it (TS 31.102 5.1.1.2).
 *
 * @param language as {@link Subscription#language()}
 * @param emergencyCodes as {@link Subscription#emergencyCodes()}; they may be dialled without the PIN
 */
public record PinPrompt(Optional<String> language, List<EmergencyCallCode> emergencyCodes) {
    /** Copies the list. */
    public PinPrompt {
        emergencyCodes = List.copyOf(emergencyCodes);
    }
}

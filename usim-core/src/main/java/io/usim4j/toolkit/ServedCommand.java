package io.usim4j.toolkit;

import java.util.Optional;

/**
 * A proactive command that has been dealt with.
 *
 * @param command the command; of one that could not be parsed, only its details and its bytes
 * @param response what the card was told; empty where a reset of the card stood for the response
 */
public record ServedCommand(ProactiveCommand command, Optional<TerminalResponse> response) {}

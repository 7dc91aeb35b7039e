package io.usim4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

/** Plays lines of the form {@code command > response}, one exchange each. A star in a response stands for any bytes. */
final class Dialogue {
    private Dialogue() {}

    /** On a card whose USIM is selected. */
    static void play(CardBuilder builder, String script) {
        play(Terminal.on(builder).card, script);
    }

    static void play(String script) {
        play(SoftwareCard.builder(), script);
    }

    static void play(SoftwareCard card, String script) {
        for (String line : script.lines().toList()) {
            String[] sides = line.replaceFirst("#.*", "").replace(" ", "").split(">", -1);
            if (sides[0].equals("reset")) {
                card.reset();
            } else {
                assertThat(card.transmitHex(sides[0])).as(line).matches(sides[1].replace("*", "(..)*"));
            }
        }
    }
}

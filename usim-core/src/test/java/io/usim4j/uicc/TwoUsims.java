package io.usim4j.uicc;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.util.stream.Stream;

/** Cards with a second USIM, B, beside the default one, A. */
final class TwoUsims {
    static final String A = "A0000000871002FFFFFFFF8907090000";
    static final String B = "A0000000871002FF49FF0589";
    static final String ISIM = "A0000000871004FFFFFFFF8907090000";

    private TwoUsims() {}

    static CardBuilder builder() {
        return listing(withUsim(B), A, B, ISIM);
    }

    static CardBuilder withUsim(String aid) {
        return SoftwareCard.builder()
                .file(aid, CardFile.directory())
                .file(aid + "/6F38", CardFile.transparent("00"))
                .file(aid + "/6F7B", CardFile.transparent(12).access(Access.PIN, Access.PIN));
    }

    static CardBuilder listing(CardBuilder builder, String... aids) {
        String[] records = Stream.of(aids)
                .map(aid -> String.format("61%02X4F%02X%s", aid.length() / 2 + 2, aid.length() / 2, aid))
                .toArray(String[]::new);
        return builder.file(
                "MF/2F00",
                CardFile.linearFixed(aids.length, 24).records(records).access(Access.ALWAYS, Access.ADM));
    }

    /** As another program would. */
    static void select(SoftwareCard card, String aid) {
        card.transmitHex(String.format("00A4040C%02X%s", aid.length() / 2, aid));
    }

    /** Makes a partial AID reach the application that was selected last, which at first is A. */
    static SoftwareCard preferringTheLast(SoftwareCard card) {
        select(card, A);
        card.intercept((command, real) -> {
            command[3] |= (byte) (command[1] == (byte) 0xA4 && command[2] == 4 ? 1 : 0);
            return real.apply(command);
        });
        return card;
    }
}

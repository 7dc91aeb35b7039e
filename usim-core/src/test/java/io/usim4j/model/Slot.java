package io.usim4j.model;

import io.usim4j.model.Setup.Trait;
import io.usim4j.model.Step.Event;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import java.util.List;

/** One card with its network, and what the platform and other programs do to it. */
final class Slot {
    private static final String OTHER_USIM = "A0000000871002FF49FF0589";

    private final Setup setup;
    private final String imsi;
    private final Witness witness;
    private final TestBsf bsf;

    Slot(Setup setup, String imsi) {
        this.setup = setup;
        this.imsi = imsi;
        SoftwareCard card = builder().build();
        card.setLogging(false);
        for (PinId key : List.of(PinId.PIN1, PinId.PIN2, PinId.ADM1)) {
            card.setPinTries(key, setup.triesLeft());
        }
        card.setUnblockTries(PinId.PIN1, setup.triesLeft());
        if (setup.has(Trait.UNIVERSAL_PIN)) {
            card.setPinTries(PinId.UNIVERSAL, setup.triesLeft());
            card.setUnblockTries(PinId.UNIVERSAL, setup.triesLeft());
        }
        witness = new Witness(card);
        bsf = TestBsf.create(card);
        // So that it is both the first USIM and the last selected one.
        select(World.USIM);
        reset();
    }

    /** The applications have files with the same identifiers, so that a write to the wrong one would succeed. */
    private CardBuilder builder() {
        CardBuilder builder = SoftwareCard.builder()
                .imsi(imsi)
                .habits(setup.habits().toArray(Habit[]::new))
                .access("USIM/6F07", Access.PIN, Access.PIN)
                .access("ISIM/6F07", Access.PIN, Access.PIN);
        List<String> applications =
                List.of(World.USIM, World.ISIM, OTHER_USIM).subList(0, setup.has(Trait.TWO_USIMS) ? 3 : 2);
        if (setup.has(Trait.TWO_USIMS)) {
            builder.file(OTHER_USIM, CardFile.directory())
                    .file(OTHER_USIM + "/6F07", open(CardFile.transparent("082926108967452301")))
                    .file(OTHER_USIM + "/6F38", open(CardFile.transparent("00")))
                    .file(
                            "MF/2F00",
                            CardFile.linearFixed(3, 20)
                                    .records(applications.stream()
                                            .map(Slot::entry)
                                            .toArray(String[]::new))
                                    .access(Access.ALWAYS, Access.ADM));
        }
        for (String aid : applications) {
            builder.file(aid + "/6FF0", open(CardFile.transparent(4))).file(aid + "/6FF1", open(CardFile.berTlv(2000)));
        }
        if (setup.has(Trait.WITHOUT_GBA_U)) {
            builder.withoutGbaU();
        }
        if (setup.has(Trait.UNIVERSAL_PIN)) {
            builder.universalPin("1234");
        }
        return setup.has(Trait.PIN_ENABLED) ? builder.pin("1234") : builder;
    }

    private static CardFile open(CardFile file) {
        return file.access(Access.PIN, Access.PIN);
    }

    private static String entry(String aid) {
        return String.format("61%02X4F%02X%s", aid.length() / 2 + 2, aid.length() / 2, aid);
    }

    String imsi() {
        return imsi;
    }

    Witness witness() {
        return witness;
    }

    TestBsf bsf() {
        return bsf;
    }

    /** A platform selects its USIM again by itself. */
    void reset() {
        witness.reset();
        if (setup.attached()) {
            select(World.USIM);
        }
    }

    void byAnotherProgram(Event event) {
        switch (event) {
            case SELECTS_USIM -> select(World.USIM);
            case SELECTS_OTHER_USIM -> select(OTHER_USIM);
            case SELECTS_ISIM -> select(World.ISIM);
            case SELECTS_A_FILE -> send("00A4080C047FFF6FAD");
            case SELECTS_TELECOM -> send("00A4080C047F106F40");
            case VERIFIES_THE_KEYS ->
                List.of("0108 31323334FFFFFFFF", "8108 35363738FFFFFFFF", "0A08 3838383838383838")
                        .forEach(key -> send("002000" + key));
            case GETS_THE_PIN_WRONG -> send("0020000108 30303030FFFFFFFF");
            case BOOTSTRAPS_AND_WRITES_NO_BTID -> {
                Challenge challenge = witness.card().network().gbaUChallenge();
                send("00A4000C027FFF");
                send("0088008423DD10" + Witness.HEX.formatHex(challenge.rand()) + "10"
                        + Witness.HEX.formatHex(challenge.autn()) + "00");
            }
            default -> throw new IllegalArgumentException(event + " is not another program's doing");
        }
    }

    void select(String aid) {
        send(String.format("00A4040C%02X%s", aid.length() / 2, aid));
    }

    private void send(String command) {
        witness.runForAnyone(Witness.HEX.parseHex(command.replace(" ", "")));
    }
}

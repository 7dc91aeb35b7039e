package io.usim4j.pcsc;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.ChannelMode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NoAutomaticFetchTest {
    @AutoClose
    private final Rig rig = new Rig();

    @BeforeAll
    static void beforeTheFirstConnection() {
        Pcsc.disableAutomaticGetResponse();
    }

    @ParameterizedTest
    @MethodSource("io.usim4j.pcsc.Rig#everyConnection")
    void aStrictCardRunsEverything(Kind kind, boolean dedicated) throws InterruptedException {
        SoftwareCard card = SoftwareCard.builder()
                .mms(MmsLayout.published(8000))
                .habits(Habit.REFUSES_CLASS_80_GET_RESPONSE)
                .build();
        ChannelMode mode = dedicated ? ChannelMode.BASIC : ChannelMode.LOGICAL;

        try (Usim usim = Usim.builder(Rig.connect(rig.insert(kind, card), dedicated))
                .channelMode(mode)
                .open()) {
            MainJob.run(usim, card);
            MainJob.updateMsk(usim, card);
        }
        assertThat(Rig.commands(card))
                .anyMatch(command -> command.matches("8.CB.*"))
                .noneMatch(command -> command.matches("8.C0.*"));
    }
}

package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.GbaChallenge;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.LocalKeyCheck;
import io.usim4j.auth.LocalKeyDerivation;
import io.usim4j.auth.LocalKeyId;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.MtkGeneration;
import io.usim4j.auth.MukDeletion;
import io.usim4j.auth.NafDerivation;
import io.usim4j.auth.NafId;
import io.usim4j.auth.SecurityContext;
import io.usim4j.auth.VoiceGroupChallenge;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Fcp;
import java.util.List;

/** Any bytes give a value or the library's own exception. */
class ParserFuzzTest {
    private static final Bytes FIELD = Bytes.filled(16, 1);
    private static final LocalKeyId ID = new LocalKeyId(NafId.of(FIELD), FIELD, FIELD, FIELD, FIELD);
    private static final List<AuthCommand<?>> COMMANDS = List.of(
            GsmChallenge.of(FIELD),
            AkaChallenge.of(FIELD, FIELD),
            VoiceGroupChallenge.vgcs("1", 1, FIELD),
            GbaChallenge.of(FIELD, FIELD),
            NafDerivation.forIsim(NafId.of(FIELD)),
            MskUpdate.of(FIELD),
            MtkGeneration.of(FIELD),
            MukDeletion.of(FIELD, FIELD),
            LocalKeyCheck.of(ID),
            LocalKeyDerivation.of(ID, FIELD, FIELD));

    private static void tolerate(Runnable parse) {
        try {
            parse.run();
        } catch (MalformedDataException e) {
            assertThat(e.offset()).isNotNegative();
        }
    }

    private static void descend(Tlv object) {
        assertThat(Tlv.parse(object.encode())).isEqualTo(object);
        object.children().forEach(ParserFuzzTest::descend);
    }

    private static <R> void roundTrip(AuthCommand<R> command, Bytes response) {
        R result = command.parseResponse(response);
        assertThat(command.parseResponse(Bytes.of(command.encodeResponse(result).reveal())))
                .isEqualTo(result);
    }

    @FuzzTest(maxDuration = "2m")
    void tlvAndFcp(byte[] data) {
        tolerate(() -> Tlv.parseAll(Bytes.of(data)).forEach(ParserFuzzTest::descend));
        tolerate(() -> {
            Fcp fcp = Fcp.parse(Bytes.of(data));
            assertThat(List.of(fcp.structure(), fcp.sfi(), fcp.lifeCycle(), fcp.availableMemory()))
                    .doesNotContainNull();
            assertThat(fcp.size().orElse(0)).isNotNegative();
        });
    }

    @FuzzTest(maxDuration = "2m")
    void authenticate(byte[] data) {
        Bytes bytes = Bytes.of(data);
        COMMANDS.forEach(command -> tolerate(() -> roundTrip(command, bytes)));
        for (SecurityContext context : SecurityContext.values()) {
            tolerate(() -> {
                AuthCommand<?> command = AuthCommand.parse(context, bytes);
                assertThat(AuthCommand.parse(context, command.data())).isEqualTo(command);
            });
        }
        for (IdentityContext context : IdentityContext.values()) {
            tolerate(() -> assertThat(context.parseResponse(bytes).nai()).isNotNull());
        }
    }
}

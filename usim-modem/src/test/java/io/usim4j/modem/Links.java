package io.usim4j.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.IdentityModule;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import java.io.IOException;
import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the modem's tests share. */
final class Links {
    static final String IMSI = "001010123456789";

    /** Only tests that expect a timeout wait this long. */
    static final Duration SHORT = Duration.ofMillis(800);

    private Links() {}

    static Modem.Builder to(SoftwareModem modem) {
        return Modem.streams(modem.input(), modem.output());
    }

    static String send(Transport transport, String command) throws IOException {
        return Bytes.of(transport.transmit(Bytes.fromHex(command).toArray())).toHex();
    }

    static LinkException fails(LinkException.Reason reason, ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isInstanceOf(LinkException.class);
        assertThat(((LinkException) thrown).reason()).as(thrown.getMessage()).isEqualTo(reason);
        return (LinkException) thrown;
    }

    static void assertAuthenticates(IdentityModule module, SoftwareCard card) {
        Challenge challenge = card.network().challenge();
        AkaResult result = module.authenticate(InProcess.aka(challenge));
        assertThat(((AkaResult.Success) result).ck().reveal()).isEqualTo(challenge.ck());
    }
}

package io.usim4j.examples.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.telephony.TelephonyManager;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.GbaChallenge;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.NafDerivation;
import io.usim4j.auth.NafId;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.examples.TransportContract;
import io.usim4j.files.UsimFiles;
import io.usim4j.http.HttpBsf;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.uicc.Application;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a stand-in for the platform, which shows what the adapter sends but not that a handset takes it. */
class AndroidTest extends TransportContract {
    @Override
    protected Transport connect(SoftwareCard card) {
        return TelephonyChannel.open(new TelephonyManager(card), Application.USIM);
    }

    @Override
    protected Usim open(Transport transport) {
        return Usim.attach(transport);
    }

    @Test
    void anAttachedUsimSendsNoSelectByAidAndNoManageChannel() {
        SoftwareCard card = SoftwareCard.create();
        TelephonyManager telephony = new TelephonyManager(card);
        try (TestBsf bsf = TestBsf.start(card);
                Usim usim = TelephonyChannel.attachUsim(telephony)) {
            usim.gba().bootstrap(HttpBsf.create(bsf.uri()));
            usim.mms().erase(usim.mms().store(new byte[300], MessageStatus.received()));
            usim.read(UsimFiles.ICCID);
            usim.refresh();
            usim.reconnect();
            assertThat(usim.localKeys().keyCenters()).hasSize(2);
            assertThatThrownBy(usim::openIsim).hasMessageContaining("only the platform may open");
        }

        assertThat(telephony.transmitted)
                .isNotEmpty()
                .allMatch(command -> command.matches("[08]1.*"))
                .noneMatch(command -> command.matches("..(A404|70).*"));
        assertThat(card.transmitHex("0070000001"))
                .as("the channel is free again")
                .isEqualTo("019000");
    }

    @Test
    void authenticatesWithNoChannel() {
        SoftwareCard card = SoftwareCard.create();
        TelephonyManager telephony = new TelephonyManager(card);
        Challenge challenge = card.network().challenge();
        AkaChallenge aka = AkaChallenge.of(challenge.rand(), challenge.autn());

        assertThat(((AkaResult.Success) TelephonyAuthentication.authenticate(telephony, aka))
                        .ck()
                        .reveal())
                .isEqualTo(challenge.ck());
        assertThat(TelephonyAuthentication.authenticate(telephony, aka)).isInstanceOf(SyncFailure.class);
        assertThat(TelephonyAuthentication.authenticate(telephony, GsmChallenge.of(aka.rand()))
                        .kc()
                        .reveal())
                .isEqualTo(challenge.kc());
        assertThatThrownBy(() ->
                        TelephonyAuthentication.authenticate(telephony, AkaChallenge.of(new byte[16], new byte[16])))
                .isInstanceOf(LinkException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recoversFromALostChannel(boolean closeThrows) {
        TelephonyManager telephony = new TelephonyManager(SoftwareCard.create());
        telephony.closeThrows = closeThrows;
        try (Usim usim = TelephonyChannel.attachUsim(telephony)) {
            telephony.restart();

            assertThatThrownBy(() -> usim.read(UsimFiles.IMSI))
                    .isInstanceOf(LinkException.class)
                    .hasMessageContaining("reconnect");
            assertThatThrownBy(usim::reconnect).isInstanceOf(LinkException.class);
            assertThatThrownBy(usim::reconnect).hasMessageContaining("could not open");
            telephony.becomeReady();
            usim.reconnect();

            assertThat(usim.application().channel()).isEqualTo(2);
            assertThat(usim.read(UsimFiles.IMSI)).hasToString("001010123456789");
            telephony.restart();
        }
    }

    @Test
    void eachCommandHasItsOwnTypeOrIsRefused() {
        SoftwareCard card = SoftwareCard.create();
        TelephonyManager telephony = new TelephonyManager(card);
        Challenge challenge = TestBsf.create(card).challenge(card.network().impi());

        TelephonyAuthentication.authenticate(
                telephony, GbaChallenge.of(Bytes.of(challenge.rand()), Bytes.of(challenge.autn())));
        TelephonyAuthentication.authenticate(
                telephony,
                NafDerivation.forUsim(
                        NafId.httpDigest("naf.example.org"), card.network().impi()));
        assertThatThrownBy(() -> TelephonyAuthentication.authenticate(telephony, MskUpdate.of(Bytes.of(1))))
                .isInstanceOf(ServiceNotAvailableException.class);

        assertThat(telephony.authTypes).containsExactly(132, 133);
    }

    @Test
    void aMissingPermissionIsNamed() {
        TelephonyManager telephony = new TelephonyManager(SoftwareCard.create());
        telephony.denied = true;

        assertThatThrownBy(() -> TelephonyAuthentication.authenticate(telephony, GsmChallenge.of(Bytes.filled(16, 1))))
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("READ_PRIVILEGED_PHONE_STATE");
    }

    @Test
    void aMissingApplicationIsNamed() {
        TelephonyManager telephony =
                new TelephonyManager(SoftwareCard.builder().withoutIsim().build());

        assertThatThrownBy(() -> TelephonyChannel.open(telephony, Application.ISIM))
                .isInstanceOf(ServiceNotAvailableException.class);
    }
}

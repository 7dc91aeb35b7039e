package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.sms.ShortMessage;
import io.usim4j.sms.ShortMessages;
import io.usim4j.testkit.SoftwareCard;
import java.time.OffsetDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 31.121 8.2: short messages. Every case uses the message that 8.2.3.5 and 8.2.4.5 print. */
class ShortMessageTest {
    private static final byte[] STORED = Ts31121.bytes("8.2.3.5", "EF_SMS");
    private static final String PDU = Bytes.of(STORED).slice(1).toHex();

    /** Ten records in both applications: the first as given, and then those with this status. */
    private static SoftwareCard card(String first, String others) {
        String[] records = new String[10];
        Arrays.fill(records, others);
        records[0] = first;
        return Uiccs.eutranIsim()
                .withServices(10, 11)
                .records("USIM/6F3C", records)
                .records("ISIM/6F3C", records)
                .content("USIM/6F43", Ts31121.hex("8.2.2.4.1", "EF_SMSS"))
                .build();
    }

    private static ShortMessages sms(SoftwareCard card, String application) {
        Usim usim = Bench.dedicated(card);
        return application.equals("ISIM") ? usim.openIsim().sms() : usim.sms();
    }

    @Clause
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({"8.2.1, USIM", "8.2.4, USIM", "8.2.4, ISIM", "8.2.7, USIM"})
    void aClass2MessageIsStoredAsUnread(String clause, String application) {
        SoftwareCard card = card("00", "01" + PDU);
        SmsRecord message = SmsRecord.ofPdu(Bytes.fromHex(PDU));

        assertThat(message.decode().messageClass()).hasValue(2);
        assertThat(sms(card, application).store(message)).isEqualTo(1);
        assertThat(card.files().record(application + "/6F3C", 1)).isEqualTo(STORED);
    }

    @Clause
    @ParameterizedTest(name = "{0}")
    @CsvSource({"8.2.2, USIM, ISIM", "8.2.5, USIM, ISIM", "8.2.6, ISIM, USIM"})
    void aMessageIsReadAndOnlyItsStatusChanges(String clause, String application, String other) {
        SoftwareCard card = card("03" + PDU, "00");
        ShortMessages sms = sms(card, application);

        ShortMessage message = sms.read(1);
        sms.markRead(1);

        assertThat(message.text().orElseThrow())
                .isEqualTo("Once a SMS is received by the UE, the Terminal shall store the SMS on the USIM, if this is"
                        + " indicated by the class 2 of the SMS (USIM specific SMS). For this ...");
        assertThat(message.address()).contains("+012344556677");
        assertThat(message.serviceCentre()).contains(PhoneNumber.parse("+112233445566"));
        assertThat(message.time()).contains(OffsetDateTime.parse("2002-03-04T09:13:06+01:00"));
        assertThat(card.files().record(application + "/6F3C", 1)).asHexString().isEqualTo("01" + PDU);
        assertThat(card.files().record(other + "/6F3C", 1)).isEqualTo(STORED);
    }

    @Clause("8.2.3")
    @Test
    void aMessageThatFindsNoRoomSetsTheFlag() {
        SoftwareCard card = card("00", "01" + PDU);
        ShortMessages sms = sms(card, "USIM");
        SmsRecord message = SmsRecord.ofPdu(Bytes.fromHex(PDU));

        sms.store(message);
        assertThat(card.files().read("USIM/6F43")).asHexString().isEqualTo("FFFF");
        assertThatThrownBy(() -> sms.store(message)).isInstanceOf(NoSpaceException.class);
        assertThat(card.files().record("USIM/6F3C", 1)).isEqualTo(STORED);
        assertThat(card.files().read("USIM/6F43")).asHexString().isEqualTo("FFFE");
    }
}

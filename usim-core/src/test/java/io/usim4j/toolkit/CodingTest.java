package io.usim4j.toolkit;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import io.usim4j.toolkit.CallControlResult.Verdict;
import io.usim4j.uicc.FilePath;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test says otherwise, the bytes are those of TS 51.010-4 27.22. */
class CodingTest {
    static final Bytes DELIVER = hex("04049121437F16891010000000000D53686F7274204D657373616765");
    static final PhoneNumber CENTER = PhoneNumber.parse("+112233445566778");

    private static ProactiveCommand command(String text) {
        return ProactiveCommand.parse(hex(text));
    }

    private static CallControlResult callControl(String data) {
        return CallControlResult.of(new EnvelopeResult(EnvelopeResult.Status.ACCEPTED, hex(data)));
    }

    @Test
    void everyCommandHasTheTypeOfItsTitle() {
        List<Row> rows = Vectors.rows("toolkit");
        assertThat(rows).hasSize(60);
        for (Row row : rows) {
            assertThat(command(row.text("command"))).hasToString(row.text("type"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "D01A8103012180820281028D0F04546F6F6C6B697420546573742031, Toolkit Test 1",
        "D0198103012180820281028D0E00D4F79BBD4ED341D4F29C0E9A01, Toolkit Test 3",
        "D0248103012180820281028D1908041704140420041004120421042204120423041904220415, ЗДРАВСТВУЙТЕ",
        "D00F8103012180820281028D009E020001, ''"
    })
    void textIsReadInEachAlphabet(String bytes, String text) {
        assertThat(command(bytes).text()).contains(text);
    }

    @Test
    void setUpCallHasItsObjects() {
        ProactiveCommand call = command("D01D81030110028202818385074F6E20686F6C648609911032042143651C2C");

        assertThat(call.qualifier()).isEqualTo(2);
        assertThat(call.alphaIdentifier()).contains("On hold");
        assertThat(call.address()).contains(PhoneNumber.parse("+012340123456,1,2"));
        assertThat(call.objects()).extracting(DataObject::tag).containsExactly(1, 2, 5, 6);
    }

    @Test
    void responsesAreCodedAsPublished() {
        ProactiveCommand inkey = command("D0158103012200820281828D0A04456E74657220222B22");

        assertThat(TerminalResponse.PERFORMED
                        .with(DataObject.of(0x0D, hex("042B")))
                        .encode(inkey))
                .isEqualTo(hex("8103012200820282818301008D02042B"));
        assertThat(TerminalResponse.TERMINATED_BY_USER.encode(inkey)).isEqualTo(hex("810301220082028281830110"));
    }

    @Test
    void refreshNamesItsFiles() {
        Refresh refresh = Refresh.of(command("D01E8103010102820281829213033F007F206F073F007F206F7E3F007F206F20"));

        assertThat(refresh.mode()).isEqualTo(Refresh.Mode.INITIALIZATION_AND_FILE_CHANGE);
        assertThat(refresh.files())
                .containsExactly(
                        FilePath.parse("MF/7F20/6F07"), FilePath.parse("MF/7F20/6F7E"), FilePath.parse("MF/7F20/6F20"));
    }

    @Test
    void envelopesAreCodedAsPublished() {
        assertThat(Envelope.smsPpDownload(CENTER, DELIVER).encode())
                .isEqualTo(Bytes.concat(hex("D12D8202838106099111223344556677F88B1C"), DELIVER));
        assertThat(Envelope.callControl(PhoneNumber.parse("+01234567890123456789"), hex("00F11000010001"))
                        .encode())
                .isEqualTo(hex("D41A 82028281 860B9110325476981032547698 130700F11000010001"));
    }

    /** TS 101 220 7.1.1.2 and 7.1.2. */
    @Test
    void longTagsAndLengthsGoBothWays() {
        Envelope envelope = new Envelope(
                0xD0, List.of(DataObject.of(1, hex("012100")), DataObject.of(0x1234, Bytes.filled(128, 7))));

        assertThat(envelope.encode().toHex()).startsWith("D0818A" + "8103012100" + "7F9234818007");
        assertThat(ProactiveCommand.parse(envelope.encode()).objects()).isEqualTo(envelope.objects());
        assertThatThrownBy(() -> Envelope.smsPpDownload(Bytes.filled(250, 0)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void callControlResultsAreRead() {
        assertThat(callControl("").verdict()).isEqualTo(Verdict.ALLOWED);
        assertThat(callControl("0000").verdict()).isEqualTo(Verdict.ALLOWED);
        assertThat(callControl("0100").verdict()).isEqualTo(Verdict.NOT_ALLOWED);
        assertThat(callControl("0206860491102030").number()).contains(PhoneNumber.parse("+010203"));
        assertThat(callControl("020586038111F2").number()).contains(PhoneNumber.parse("112"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"03 00", "02 00", "02 05 8603 81 1DF2", "02 06 8604 9110", "00"})
    void faultyCallControlResultAllowsNoCall(String data) {
        assertThatThrownBy(() -> callControl(data)).isInstanceOf(MalformedDataException.class);
    }

    @Property(tries = 400, seed = "12")
    void anyObjectIsReadOrCalledMalformed(@ForAll @Size(max = 12) byte[] value) {
        for (int tag : List.of(0x04, 0x05, 0x06, 0x0D, 0x12, 0x72)) {
            List<DataObject> objects = List.of(DataObject.of(1, hex("010101")), DataObject.of(tag, Bytes.of(value)));
            ProactiveCommand command = ProactiveCommand.parse(new Envelope(0xD0, objects).encode());
            try {
                assertThat(List.of(command.text(), command.alphaIdentifier(), command.address(), command.duration()))
                        .doesNotContainNull();
                assertThat(Refresh.of(command).mode()).isEqualTo(Refresh.Mode.FILE_CHANGE);
            } catch (MalformedDataException e) {
                assertThat(e).hasMessageStartingWith("Malformed");
            }
        }
    }
}

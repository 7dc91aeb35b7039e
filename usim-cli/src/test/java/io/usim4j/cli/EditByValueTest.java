package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.usim4j.codec.Bytes;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands encode, set and services enable. Expected bytes are worked out from TS 31.102. */
class EditByValueTest {
    @TempDir
    private Path directory;

    private String card;

    @BeforeEach
    void card() {
        card = Run.image(
                directory,
                SoftwareCard.builder()
                        .file(
                                "USIM/6F46",
                                CardFile.transparent(Bytes.fromHex("034F6C64" + "FF".repeat(13))
                                        .toArray()))
                        .content("USIM/6F60", "62F2108003 FFFFFF0000")
                        .content("USIM/6FAD", "000000F2AA")
                        .records("USIM/6F40", "4D65FFFF 03A12143FFFFFFFFFFFFFFFF FFFF", "FF".repeat(18))
                        .build());
    }

    private Run admin(Object... arguments) {
        return Run.with(
                Map.of("USIM_ADM", "88888888"),
                List.of(),
                Stream.concat(Stream.of(arguments), Stream.of("--adm", "--card", card))
                        .toArray());
    }

    private String bytesOf(String name) {
        return usim("read", name, "--json", "--card", card).string("bytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            imsi     | 001010123456789                                               | 080910101032547698
            imsi     | "001 01 0123456789"                                           | 080910101032547698
            hiddenkey | 01234                                                        | 01234FFF
            fplmn    | ["262-01", "310410"]                                          | 62F210130014
            spn      | {"name": "A", "displayCondition": 1}                          | 0141
            spn      | {"name": "A", "nameRequiredElsewhere": false}                 | 0241
            plmnwact | [{"plmn": "262-01", "technologies": ["utran", "NG-RAN"]}]     | 62F2108800
            plmnwact | [{"plmn": "262-01", "accessBits": "0x0080"}]                  | 62F2100080
            ust      | {"available": [9, 1]}                                         | 0101
            ad       | {"operationMode": 0, "mncLength": 3}                          | 00000003
            loci     | {"tmsi": "01:02:03:04", "area": {"plmn": "262-01", "code": 5}, "updateStatus": 0} | 0102030462F2100005FF00
            msisdn   | {"name": "", "number": "1234", "numberType": 161}             | 03A12143FFFFFFFFFFFFFFFFFFFF
            p-cscf   | 192.0.2.1                                                     | 800501C0000201
            p-cscf   | 2001:db8::1                                                   | 80110220010DB8000000000000000000000001
            impi     | 12@example.org                                                | 800E3132406578616D706C652E6F7267
            """)
    void encodesAValueAsPeopleWriteIt(String file, String value, String bytes) {
        assertThat(usim("encode", file, value, "--json").string("bytes"))
                .startsWith(bytes)
                .matches(bytes + "(FF)*");
    }

    @Test
    void padsToASizeAndNeverCuts() {
        assertThat(usim("encode", "fplmn", "[\"262-01\"]", "--size", 6).out()).isEqualTo("62F210FFFFFF\n");
        assertThat(usim("encode", "ust", "{\"available\": [1]}", "--size", 3).out())
                .isEqualTo("010000\n");
        assertThat(usim("encode", "fplmn", "null", "--size", 3).out()).isEqualTo("FFFFFF\n");
        usim("encode", "fplmn", "[\"262-01\", \"262-02\"]", "--size", 3).failsWith(1, "needs 6 bytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            spn      | {"nmae": "A"}                                                      | no key 'nmae'; the keys are displayCondition, name
            spn      | {"name": 1.5}                                                      | name: expected a string
            spn      | {"name": null}                                                     | name: expected a string
            spn      | {"name": "A", "name": "B"}                                         | name is there twice
            spn      | {name: "A"}                                                        | not JSON near line 1
            spn      | {"name": "A"} {}                                                   | not JSON
            spn      | {"displayCondition": 256}                                          | display condition
            spn      | {"displayCondition": 4294967297}                                   | out of range
            spn      | {"displayCondition": 0, "nameRequiredElsewhere": true, "plmnNameRequiredAtHome": 1} | plmnNameRequiredAtHome: expected true or false
            plmnwact | [{"plmn": "262-1", "accessBits": 0}]                               | [0].plmn: A PLMN has
            plmnwact | [{"plmn": "262-01"}]                                               | accessBits or technologies is missing
            plmnwact | [{"plmn": "262-01", "technologies": ["LTE"]}]                      | 'LTE' is none of UTRAN
            plmnwact | [{"plmn": "262-02", "accessBits": 128, "technologies": ["NG-RAN"]}] | accessBits disagrees with technologies
            plmnwact | {"plmn": "262-01"}                                                 | expected an array
            fplmn    | 262-01                                                             | expected an array, not "262-01"
            ust      | {"available": [0]}                                                 | no service 0
            imsi     | 12345                                                              | 6 to 15 digits
            """)
    void aBadValueIsNamedAndNothingIsWritten(String file, String value, String cause) throws IOException {
        String before = Files.readString(directory.resolve("test.card"));
        admin("set", file, value).failsWith(2, cause);
        assertThat(directory.resolve("test.card")).hasContent(before);
    }

    @Test
    void jsonHasLimits() {
        usim("encode", "fplmn", "[".repeat(32) + "]".repeat(32)).failsWith(2, "expected a string");
        usim("encode", "fplmn", "[".repeat(33) + "]".repeat(33)).failsWith(2, "32 levels");
        usim("encode", "fplmn", " ".repeat(1 << 20) + "[]").failsWith(2, "1 MiB");
        Run.fed(" ".repeat(1 << 20) + "[]", "encode", "fplmn", "-").failsWith(1, "larger than the limit");
        Run.fed("\n", "encode", "impi", "-").failsWith(2, "no value on standard input");
        assertThat(Run.fed("\uFEFF[\r\n\"262-01\"]\r\n", "encode", "fplmn", "-").out())
                .startsWith("62F210");
    }

    @Test
    void keysThatAreLeftOutKeepWhatTheCardHas() {
        JsonObject set = admin("set", "spn", "{\"name\": \"New\"}", "--json").object();
        assertThat(set.getAsJsonObject("previous").get("name").getAsString()).isEqualTo("Old");
        assertThat(set.getAsJsonObject("value").get("name").getAsString()).isEqualTo("New");
        assertThat(bytesOf("spn")).isEqualTo("034E6577" + "FF".repeat(13));

        admin("set", "spn", "{\"plmnNameRequiredAtHome\": false}");
        assertThat(bytesOf("spn")).startsWith("024E6577FF");
        admin("set", "ad", "{\"mncLength\": 3}");
        assertThat(bytesOf("ad")).isEqualTo("000000F3AA");
        assertThat(admin("set", "msisdn", "{\"name\": \"You\", \"number\": \"1234\"}", "--record", 1, "--json")
                        .string("bytes"))
                .as("the type of the number")
                .startsWith("596F75FF03A12143FF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            6FCD      | A308 800362F210 8101AA FFFFFF     | ["262-01", "262-02"]     | A30B 800662F21062F220 8101AA
            6FC5 rec  | 43028141 9902AABB FFFF            | {"fullName": {"text": "AB"}} | 4303824121 9902AABB FF
            6FDD rec  | 8101AA 800161 FFFF                | ab                       | 80026162 8101AA FF
            6FD8 rec  | A009 800101 820102 8301AA 810103  | {"timeStamp": "04"}      | A009 800101 820102 8301AA 810104
            6FE8      | 810180 820180                     | {"attachWithImsi": true} | 810180 820181
            6F7E      | 01020304 62F2100005 FF 00 AABB    | {"updateStatus": 1}      | 01020304 62F2100005 FF 01 AABB
            6F5C      | 001000                            | 5                        | 000005
            6F7B      | 62F210 FFFFFF 62F220              | ["262-03", "262-02"]     | 62F230 FFFFFF 62F220
            6F7B      | FFFFFF 62F210 FFFFFF              | ["262-01", "262-02"]     | 62F210 62F220 FFFFFF
            6FEC      | FF                                | {"ignoreAtHome": true, "ignoreElsewhere": false} | 01
            6FEC      | FF                                | {"ignoreAtHome": false}  | 02
            6F46      | FFFFFF                            | {"name": "A"}            | 0041FF
            6F7E      | FFFFFFFFFFFFFFFFFFFFFF            | {"updateStatus": 1}      | FFFFFFFFFFFFFFFFFFFF01
            6FCA rec  | FFFFFFFFFF                        | {"voicemail": 1, "fax": 0, "email": 0, "other": 0} | 0001000000
            5FC0/4F0B | 800462F21000 FFFF                 | [{"plmn": "262-02"}]     | 800462F22000 FFFF
            5FC0/4F0B | 800462F21000 FFFF                 | null                     | FFFFFFFFFFFFFFFF
            """)
    void whatAValueHasNoKeyForIsKeptButBlankBytesAreNot(String file, String old, String value, String bytes) {
        String path = "USIM/" + file.replace(" rec", "");
        byte[] content = Bytes.fromHex(old).toArray();
        var builder = SoftwareCard.builder();
        card = Run.image(
                directory,
                (file.endsWith("rec") ? builder.records(path, old) : builder.file(path, CardFile.transparent(content)))
                        .build());

        JsonObject set = admin("set", path, value, "--json").object();

        assertThat(set.get("bytes").getAsString()).isEqualTo(bytes.replace(" ", ""));
        JsonObject read = usim("read", path, "--json", "--card", card).object();
        JsonObject part =
                file.endsWith("rec") ? read.getAsJsonArray("records").get(0).getAsJsonObject() : read;
        assertThat(part.get("value")).isEqualTo(set.get("value"));
    }

    @Test
    void anUnknownObjectIsNotDroppedToMakeRoom() {
        card = Run.image(
                directory,
                SoftwareCard.builder().records("USIM/6FDD", "800161 8101AA").build());
        admin("set", "ADF/6FDD", "ab").failsWith(1, "needs 7 bytes with the objects that it has no key for");
    }

    /** TS 31.102 Annex E. */
    @ParameterizedTest
    @CsvSource({
        "epsnsc, FFFFFFFFFF",
        "ccp2, FFFFFFFFFF",
        "mmsicp, FFFFFFFFFF",
        "cpbcch, FFFFFFFF",
        "sms, 00FFFFFF",
        "smsr, 00FFFF",
        "ext2, 00FFFF",
        "ext8, 00FFFF",
        "mmsn, 000000FFFF",
        "pseudo, 0000FFFF",
        "uwsidl, 00FFFF",
        "spni, 00FFFF",
        "grp, 000000",
        "plmnwact, FFFFFF0000FFFFFF0000"
    })
    void nullIsTheUnusedFormOfItsFile(String file, String bytes) {
        assertThat(usim("encode", file, "null", "--size", bytes.length() / 2).out())
                .isEqualTo(bytes + "\n");
    }

    @Test
    void aNameMeansThePublishedFileOfTheChosenApplication() {
        String descriptor = "A114 800101 81024F48 820181 830105 84020400 850141";
        assertThat(usim("decode", "mml", descriptor).out()).contains("title");
        assertThat(usim("decode", "6F07", "03", "--app", "isim", "--json").string("name"))
                .isEqualTo("EF_IST");
        assertThat(usim("decode", "ISIM/6F02", "800161", "--json").string("value"))
                .isEqualTo("a");
    }

    @Test
    void aHiddenKeyIsItsDigits() {
        assertThat(usim("decode", "hiddenkey", "1234FFFF", "--json").string("value"))
                .isEqualTo("1234");
    }

    @Test
    void theLargestCountOfASecureChannelIsANumber() {
        assertThat(usim("decode", "sccmax", "FF".repeat(8), "--json").string("value"))
                .isEqualTo("18446744073709551615");
        assertThat(usim("encode", "sccmax", "18446744073709551615").out()).isEqualTo("FF".repeat(8) + "\n");
        usim("encode", "sccmax", "18446744073709551616").failsWith(2, "is outside");
    }

    @Test
    void whatReadGaveCanBeEditedInEitherOfItsForms() {
        String value = usim("read", "plmnwact", "--json", "--card", card)
                .object()
                .get("value")
                .toString();
        assertThat(admin("set", "plmnwact", value.replace("UTRAN", "NG-RAN")).err())
                .isEmpty();
        assertThat(bytesOf("plmnwact")).as("with the reserved bits").startsWith("62F2100803");

        value = usim("read", "plmnwact", "--json", "--card", card)
                .object()
                .get("value")
                .toString();
        admin("set", "plmnwact", value.replace("2051", "16384"));
        assertThat(bytesOf("plmnwact")).startsWith("62F2104000");
    }

    @Test
    void aRecordIsNamedFilledAndErased() {
        admin("set", "msisdn", "{}").failsWith(2, "say which with --record");
        admin("set", "spn", "{}", "--record", 1).failsWith(2, "leave out --record");
        admin("set", "msisdn", "{\"name\": \"Too long\"}", "--record", 2)
                .failsWith(1, "needs 22 bytes, and there are 18");
        assertThat(admin("set", "msisdn", "{\"name\": \"B\", \"number\": \"+49 30\"}", "--record", 2, "--json")
                        .string("bytes"))
                .isEqualTo("42FFFFFF03919403" + "FF".repeat(10));
        assertThat(admin("set", "msisdn", "null", "--record", 2, "--json").string("bytes"))
                .isEqualTo("FF".repeat(18));
        assertThat(admin("set", "msisdn", "{\"number\": \"12\"}", "--record", 2, "--json")
                        .string("bytes"))
                .isEqualTo("FFFFFFFF028121" + "FF".repeat(11));
    }

    @Test
    void contentThatDoesNotDecodeCannotBeKept() {
        assertThat(admin("update", "msisdn", "41FFFFFF 0E" + "00".repeat(13), "--record", 1)
                        .err())
                .contains("does not decode");
        admin("set", "msisdn", "{\"name\": \"A\"}", "--record", 1).failsWith(1, "give them all");
        String whole = "{\"name\": \"A\", \"number\": null, \"capabilityRecord\": null, \"extensionRecord\": null}";
        assertThat(admin("set", "msisdn", whole, "--record", 1, "--json").string("bytes"))
                .isEqualTo("41" + "FF".repeat(17));
    }

    @Test
    void aCyclicFileGetsANewRecordAndAFileOfObjectsItsObjects() {
        card = Run.image(
                directory,
                SoftwareCard.builder()
                        .withoutServices(132)
                        .file("USIM/6F39", CardFile.cyclic(2, 3))
                        .file("USIM/5FC0/4F0B", CardFile.berTlv(100))
                        .build());
        admin("set", "ADF/6F39", 5);
        assertThat(admin("set", "ADF/6F39", 258, "--json").string("previous")).isEqualTo("5");
        assertThat(usim("read", "ADF/6F39", "--card", card).out()).containsSubsequence("000102", "000005");

        String rules = "[{'plmn': '262-01', 'rules': [{'precedence': 1, 'traffic': [{'kind': 'match-all'}], 'routes':"
                + " [{'precedence': 2, 'components': [{'kind': 'slice', 'sst': 3}]}]}]}]";
        admin("set", "ursp", rules.replace('\'', '"')).failsWith(1, "give its path: ADF/5FC0/4F0B");
        JsonElement written = admin("set", "ADF/5FC0/4F0B", rules.replace('\'', '"'), "--json")
                .object()
                .get("value");
        JsonObject object = usim("read", "ADF/5FC0/4F0B", "--json", "--card", card)
                .object()
                .getAsJsonArray("objects")
                .get(0)
                .getAsJsonObject();
        // TS 31.102 4.4.11.12, around a rule of TS 24.526 5.2.
        assertThat(object.get("bytes").getAsString())
                .isEqualTo("62F210" + "10" + "000E" + "01" + "000101" + "0008" + "0006" + "02" + "0003" + "020103");
        assertThat(object.get("value")).isEqualTo(written);
    }

    @Test
    void servicesAreSwitchedAndNoOtherBit() {
        String before = bytesOf("ust");
        usim("services", "disable", 1, "--card", card).failsWith(1, "--adm");

        assertThat(admin("services", "disable", "1,3", 16, "--json")
                        .object()
                        .get("available")
                        .toString())
                .startsWith("[2,4,5,");
        assertThat(bytesOf("ust")).isEqualTo("FA7F" + before.substring(4));
        admin("services", "enable", 1, 999).failsWith(1, "no room for 999", "nothing was written");
        admin("services", "enable", 0).failsWith(2, "no service 0");
        assertThat(admin("services", "enable", 1, 3, 16, "--json").json())
                .isEqualTo(usim("services", "--json", "--card", card).json());
        assertThat(bytesOf("ust")).isEqualTo(before);
    }

    @Test
    void enablingAServiceWithoutItsFilesGetsAWarning() {
        card = Run.image(
                directory,
                SoftwareCard.builder().withoutServices(19).remove("USIM/6F46").build());
        assertThat(admin("services", "enable", 19).err()).contains("warning", "EF_SPN");
    }

    @Test
    void textHasRawBitsOnlyWhenTheyAreOdd() {
        assertThat(usim("decode", "plmnwact", "62F2108000").out())
                .contains("plmn 262-01; technologies UTRAN")
                .doesNotContain("access bits");
        assertThat(usim("decode", "plmnwact", "62F2108001").out()).contains("access bits 32769");
        assertThat(usim("decode", "loci", "01020304 62F2100005 FF 00").out())
                .contains("262-01")
                .doesNotContain("plmn bytes", "reserved");
        assertThat(usim("decode", "loci", "01020304 6AF2100005 07 00").out()).contains("plmn bytes 6AF210", "reserved");
    }
}

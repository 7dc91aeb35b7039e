package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest {
    @TempDir
    Path directory;

    private String image(CardBuilder card) {
        return Run.image(directory, card.build());
    }

    private static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"EF_IMSI", "EF.IMSI", "imsi", "6F07", "6f07", "ADF/6F07", "3F00/7FFF/6F07", "ADF.USIM/EF.IMSI"})
    void readsAFileAsPeopleNameIt(String name) {
        JsonObject file = Run.usim("read", name, "--card", "sim", "--json").object();

        assertThat(file.get("bytes").getAsString()).isEqualTo("080910101032547698");
        assertThat(file.get("value").getAsString()).isEqualTo("001010123456789");
    }

    @Test
    void saysWhichOfTheFiveAnswersItIs() {
        String card = image(SoftwareCard.builder()
                .content("USIM/EF_GID1", "FFFFFFFF")
                .remove("USIM/EF_GID2")
                .deactivate("USIM/EF_SPN")
                .access("USIM/EF_ECC", Access.ADM, Access.ADM)
                .withoutServices(51));

        Run run = Run.usim("read", "gid1", "gid2", "spn", "ecc", "spdi", "acc", "--card", card, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(json(run.out()).getAsJsonArray())
                .map(file -> file.getAsJsonObject().get("status").getAsString())
                .containsExactly("blank", "missing", "deactivated", "access-denied", "service-off", "present");
        assertThat(run.err()).contains("--adm", "give its path: ADF/6FCD");
        assertThat(Run.usim("read", "ADF/6FCD", "--card", card).out()).contains("001-01");
    }

    @Test
    void aLockedCardStillShowsWhatNeedsNoPin() {
        Run run = Run.usim(
                "read",
                "iccid",
                "imsi",
                "ust",
                "--card",
                image(SoftwareCard.builder().pin("4711")),
                "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(json(run.out()).getAsJsonArray())
                .map(file -> file.getAsJsonObject().get("status").getAsString())
                .containsExactly("present", "access-denied", "access-denied");
        assertThat(run.err()).containsOnlyOnce("USIM_PIN");
    }

    @Test
    void everyFileHasTheSameKeys() {
        String card = image(SoftwareCard.builder().remove("ADF/EF_GID2"));

        assertThat(json(Run.usim("read", "imsi", "ecc", "gid2", "MF/7F10", "--card", card, "--json")
                                .out())
                        .getAsJsonArray())
                .hasSize(4)
                .allSatisfy(file -> assertThat(file.getAsJsonObject().keySet())
                        .containsExactly(
                                "name",
                                "path",
                                "structure",
                                "status",
                                "bytes",
                                "value",
                                "error",
                                "records",
                                "objects",
                                "extended",
                                "fcp"));
    }

    @Test
    void believesTheCardOverTheCatalogue() {
        String card = image(SoftwareCard.builder()
                .file("USIM/6F46", CardFile.linearFixed(1, 2).records("0102"))
                .file("USIM/6F99", CardFile.transparent("CAFE")));

        assertThat(Run.usim("read", "spn", "--card", card, "--json").string("structure"))
                .isEqualTo("linear-fixed");
        assertThat(Run.usim("read", "6F99", "--card", card, "--json").string("bytes"))
                .isEqualTo("CAFE");
    }

    @Test
    void showsAWholeNumberAndFindsFilesThatTheIssuerPlaced() {
        String card = image(SoftwareCard.builder()
                .records("MF/7F10/6F3A", "FF".repeat(16) + "0B91" + "21".repeat(10) + "FF01")
                .records("MF/7F10/6F4A", "0201F7" + "FF".repeat(10))
                .records("USIM/5F70/4F31", "FF".repeat(12) + "00FFFF0000F1104F3201")
                .records("USIM/5F70/4F32", "071234FF"));

        assertThat(Run.usim("read", "adn", "--card", card).out()).contains("+" + "12".repeat(10) + "7");
        assertThat(Run.usim("read", "lsad", "--card", card, "--json").string("path"))
                .isEqualTo("ADF/5F70/4F32");
    }

    @Test
    void aWrongNameIsWrongUsageAndNeedsNoCard() {
        Run.usim("read", "usst", "--card", "sim:none").failsWith(2, "usst", "usim files");
        Run.usim("read", "impi", "--card", "sim:none").failsWith(2, "--app isim");
        Run.usim("read", "4F20", "--card", "sim").failsWith(2, "ADF/5F3B/4F20 or MF/7F10/5F3C/4F20");
        Run.usim("decode", "imsi", "08091").failsWith(2, "odd");
    }

    @Test
    void asksForThePinOnlyWhenAFileNeedsIt() {
        String card = image(SoftwareCard.builder().pin("4711"));

        assertThat(Run.usim("read", "iccid", "--card", card).status()).isZero();
        for (String command :
                List.of("read imsi", "read ADF/6F3B", "check", "groups", "lsa", "alerting", "mmss", "update li 6465")) {
            Object[] arguments = (command + " --card " + card).split(" ", -1);
            Run.usim(arguments).failsWith(1, "USIM_PIN");
            assertThat(Run.with(Map.of("USIM_PIN", "4711"), List.of(), arguments)
                            .status())
                    .as(command)
                    .isZero();
        }
    }

    @Test
    void textFromTheCardSendsNoControlCodes() {
        String hostile = "80001B005B0032004A009B202E";
        String card = image(SoftwareCard.builder()
                .content("USIM/EF_SPN", "00" + hostile)
                .content("USIM/5F70/4F30", "00" + hostile)
                .records("USIM/EF_NIA", "04" + hostile));

        for (String command : List.of("read spn", "info", "alerting", "lsa", "decode spn 00" + hostile)) {
            for (String form : List.of("", " --json")) {
                assertThat(Run.usim((Object[]) (command + " --card " + card + form).split(" ", -1))
                                .out())
                        .containsIgnoringCase("\\u001B[2J\\u009B\\u202E")
                        .doesNotContainPattern("[\\x1B\\x9B\\u202E]");
            }
        }
    }

    @Test
    void updatesExactlyTheBytesGiven() {
        String card = image(SoftwareCard.builder());

        Run partial = Run.usim("update", "fplmn", "62", "f2:10", "--card", card, "--json");
        Run.usim("update", "fplmn", "130014", "--offset", 9, "--card", card, "--json")
                .json();
        Run.usim("update", "fplmn", "130014", "--offset", 10, "--card", card)
                .failsWith(1, "12 bytes", "nothing was written");

        assertThat(partial.string("previous")).isEqualTo("FFFFFF");
        assertThat(partial.err()).contains("first 3 of the 12 bytes");
        assertThat(Run.usim("read", "fplmn", "--card", card, "--json").object().get("value"))
                .isEqualTo(json("['262-01', '310-410']"));
        assertThat(Run.usim("update", "fplmn", "AB".repeat(12), "--card", card).err())
                .contains("does not decode");
    }

    @Test
    void updatesRecordsWithTheKeyThatTheUserNames() {
        String card = image(SoftwareCard.builder());
        String record = "19F1FF" + "FF".repeat(12) + "01";
        Map<String, String> keys = Map.of("USIM_ADM", "88888888", "USIM_PIN2", "5678");

        Run.usim("update", "ecc", record, "--card", card).failsWith(2, "--record");
        Run.usim("update", "ecc", "19F1", "--record", 2, "--card", card).failsWith(1, "16 bytes, not 2");
        Run.with(keys, List.of(), "update", "ecc", record, "--record", 2, "--card", card)
                .failsWith(1, "6982", "--adm");
        Run.with(keys, List.of(), "update", "ecc", record, "--record", 2, "--adm", "--card", card, "--json")
                .json();
        Run.with(keys, List.of(), "update", "acm", "000007", "--pin2", "--card", card, "--json")
                .json();

        assertThat(Run.usim("read", "ecc", "--record", 2, "--card", card).out()).contains("911");
        assertThat(Run.usim("read", "acm", "--record", 1, "--card", card).out()).contains("000007");
    }

    @Test
    void updatesAnObject() {
        String card = image(SoftwareCard.builder().file("USIM/6F99", CardFile.berTlv(100)));

        Run.usim("update", "6F99", "0102", "--card", card).failsWith(2, "--tag");
        Run.usim("update", "6F99", "0102", "--tag", "9F20", "--card", card, "--json")
                .json();

        assertThat(Run.usim("read", "6F99", "--card", card).out()).contains("tag 9F20", "0102");
    }

    /** These keys are part of the interface. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ust | 01 80 | {available: [1, 16]}
            ad | 00000103 | {operationMode: 0, additionalInformation: 1, cipheringIndicator: true, mncLength: 3}
            dir | 61094F01A0500141730100 | {aid: 'A0', label: 'A', otherObjects: [{tag: '73', value: '00'}]}
            spn | 0141 | {displayCondition: 1, name: 'A', plmnNameRequiredAtHome: true, nameRequiredElsewhere: true}
            plmnwact | 00F1108000 | [{plmn: '001-01', accessBits: 32768, technologies: ['UTRAN']}]
            vgcs | FFFFFFFF92F9FFFF | {2: '299'}
            vgcss | 030000000000FC | {bytes: '030000000000FC', activeSlots: [1, 2]}
            msisdn | 41029121FFFFFFFFFFFFFFFFFFFFFF | {name: 'A', number: '+12', capabilityRecord: null, extensionRecord: null}
            gbanl | 80066E0100000002810161 | {nafId: '6E0100000002', btid: 'a', naf: 'n'}
            lsad | 071234FF | {type: 'lac', descriptors: [{type: 'lac', bytes: '1234', lac: 4660, cellId: null}], next: null}
            p-cscf | 800501C0000201 | '192.0.2.1'
            """)
    void decodesWithNoCard(String name, String hex, String value) {
        assertThat(Run.usim("decode", name, hex, "--json").object().get("value"))
                .isEqualTo(json(value));
    }

    @Test
    void decodeTellsBlankFromMalformed() {
        assertThat(Run.usim("decode", "imsi", "FF".repeat(9), "--json").string("status"))
                .isEqualTo("blank");
        Run.usim("decode", "imsi", "0809").failsWith(1, "EF_IMSI", "offset");
    }

    @Test
    void checkNamesTheServicesWhoseFilesAreMissing() {
        Run run = Run.usim("check", "--card", "sim:" + RealCards.fairwaves()).failsWith(1, "problems found");

        assertThat(run.out()).containsSubsequence("EF_VGCSCA", "service 64", "EF_VBSCA", "service 65");
        assertThat(Run.usim("check", "--card", "sim:" + RealCards.sja5()).out()).contains("EF_GBABP", "64 bytes");
    }

    @Test
    void filesListsTheCatalogue() {
        assertThat(Run.usim("files").out().replaceAll("  +", " | "))
                .contains("EF_NAFKCA | ADF/6FDD | linear fixed | 68 and 76 | caution | yes |");
    }
}

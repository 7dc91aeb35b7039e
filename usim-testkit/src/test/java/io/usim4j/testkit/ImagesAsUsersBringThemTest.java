package io.usim4j.testkit;

import static io.usim4j.testkit.CardImageTest.parse;
import static io.usim4j.testkit.CardImageTest.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.testkit.internal.image.AtomicFile;
import io.usim4j.testsupport.Prerequisites;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesAsUsersBringThemTest {
    private static final String IMAGE = resource("version-1.card");
    private static final String EXPORT = resource("small.export.txt");
    private static final String FSDUMP = resource("small.fsdump.json");
    private static final String SELECT_ECC = "select MF/ADF.USIM/EF.ECC";
    private static final String USIM = "\"MF/ADF.USIM\": {\"fcp_raw\": \"6210820278218407a00000008710028a0105\"}";
    private static final String IMSI = "\"MF/ADF.USIM/EF.IMSI\": {\"fcp_raw\": \"620f8202412183026f078a010580020009\","
            + " \"body\": \"080910101032547698\"}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "080910101032547698  # IMSI",
                "0x080910101032547698",
                "08-09-10-10-10-32-54-76-98",
                "0x08, 0x09, 0X10, 0x10, 0x10, 0x32, 0x54, 0x76, 0x98#"
            })
    void hexAndCommentsAreAsFreeAsInAnArgument(String typed) {
        assertThat(parse(IMAGE.replace("080910101032547698", typed))).isEqualTo(parse(IMAGE));
    }

    @Test
    void halfBytesWithPrefixesAreNotJoined() {
        assertThatThrownBy(() -> parse(IMAGE.replace("data 0809", "data 0x0 0x8 09")))
                .hasMessageContaining("Not hex");
    }

    @Test
    void everyLineMayEndInAComment() {
        assertThat(parse(IMAGE.replace("\n", " # why\n"))).isEqualTo(parse(IMAGE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select MF/DF.GSM/EF.ECC",
                "select MF/EF.ICCID",
                "select EF.ECC\nselect MF",
                "select MF/ADF.ISIM\nselect EF.ECC",
                "select MF\nselect EF.ECC",
                "select EF.ECC\nreset",
                ""
            })
    void contentNeverLandsInAFileThatIsNotSelected(String other) {
        assertThatThrownBy(() -> parse(EXPORT.replace(SELECT_ECC, other)))
                .hasMessageContaining("describe MF/ADF.USIM/EF.ECC, but the last \"select\" is of another file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select EF.ECC",
                "select 6fb7",
                "select MF\nselect ADF.USIM\nselect EF.ECC",
                "select 3f00/a0000000871002/6FB7"
            })
    void aFileMayBeSelectedInAnyOfPySimsWays(String same) {
        assertThat(parse(EXPORT.replace(SELECT_ECC, same))).isEqualTo(parse(EXPORT));
    }

    @ParameterizedTest
    @CsvSource({
        "ust_service_activate 4, may change a file",
        "delete_data 0x80, may change a file",
        "deactivate_file, may change a file",
        "apdu 00d6000001ff, may change a file",
        "delete_all, has got its content",
        "select MF/EF.ICCID; update_binary 00, is of another file"
    })
    void aLineThatChangesAFileIsNeverPassedOver(String lines, String cause) {
        assertThatThrownBy(() -> parse(EXPORT + lines.replace(';', '\n'))).hasMessageContaining(cause);
    }

    @Test
    void objectsNeverLandInAFileWhenAnotherIsSelected() {
        assertThatThrownBy(() -> parse(EXPORT.replace("delete_all", "select MF/EF.ICCID")))
                .hasMessageContaining("is of another file");
    }

    @Test
    void pySimsOtherLinesArePassedOver() {
        String before = """
                Using reader PCSC[Reader 00 00]
                Waiting for card...
                Welcome to pySim-shell!
                (C) 2021-2023 by the pySim authors
                pySIM-shell (00:MF)> verify_adm 88888888
                pySIM-shell (00:MF)# select MF
                {
                    "file_identifier": "3f00"
                }
                pySIM-shell (00:MF)#\s""";
        String after =
                "EXCEPTION of type 'RuntimeError' occurred with message: 'unable to export 1 elementary file(s)'\n";

        assertThat(parse(before + "export\n" + EXPORT + after)).isEqualTo(parse(EXPORT));
        assertThat(parse(before + EXPORT.replace(SELECT_ECC, "verify_adm 88888888\n" + SELECT_ECC)))
                .isEqualTo(parse(EXPORT));
        assertThat(parse(before + "fsdump\n" + FSDUMP + after)).isEqualTo(parse(EXPORT));
        assertThat(parse(before + FSDUMP)).isEqualTo(parse(EXPORT));
        assertThatThrownBy(() -> parse(before + FSDUMP.replace("98001032", "9X")))
                .hasMessageContaining("line 15: Not hex");
    }

    @Test
    void anExportWithoutItsSummaryMayBeCutShort() {
        assertThat(parse(EXPORT).warnings()).singleElement().asString().contains("may be cut short");
        assertThat(parse(EXPORT + "# Export summary   #\n").warnings()).isEmpty();
        assertThat(parse(EXPORT + "# Stopping early here due to exception\n# Export summary\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("stopped this export early");
        assertThatThrownBy(() -> parse(EXPORT.substring(0, EXPORT.indexOf("update_record 2"))))
                .hasMessageContaining("may be cut short");
        assertThat(parse(FSDUMP).warnings()).isEmpty();
        assertThat(parse(IMAGE).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {USIM + "," + IMSI, IMSI + "," + USIM, IMSI})
    void anFsdumpMayBeOfAPartAndInAnyOrder(String files) {
        SoftwareCard card =
                SoftwareCard.builder(parse("{\"files\": {" + files + "}}")).build();
        assertThat(Terminal.hex(card.files().read("USIM/6F07"))).isEqualTo("080910101032547698");
        assertThat(card.files().pathOf("USIM/EF.IMSI")).isEqualTo("A0000000871002/6F07");
    }

    @Test
    void anFsdumpLosesNoContentInSilence() {
        assertThatThrownBy(() -> parse("{\"files\": {" + IMSI.replace("ADF.USIM", "DF.OURS") + "}}"))
                .hasMessageContaining("\"MF/DF.OURS\" is not in the dump");
        assertThatThrownBy(() -> parse("{\"files\": {" + USIM + "," + IMSI.replace("fcp_raw", "fcp") + "}}"))
                .hasMessageContaining("no \"fcp_raw\"");
    }

    @ParameterizedTest
    @CsvSource({
        "D4C3B2A1 02000400 00000000, a packet capture",
        "0A0D0D0A 1C000000 4D3C2B1A, a packet capture",
        "1F8B0800 00000000, compressed with gzip",
        "504B0304 14000000, a compressed archive",
        "A0819F80 01028101 03821A47, an eSIM profile package",
        "A0428001 02810101 820E4753, an eSIM profile package"
    })
    void aBinaryFileOfAnotherKindIsNamed(String start, String kind) {
        assertThatThrownBy(() -> CardImage.read(new ByteArrayInputStream(Terminal.bytes(start))))
                .hasMessageContaining("it is " + kind);
    }

    @Test
    void aTextOfAnotherKindIsNamed() {
        String sim = "000010003f000100000000000a1300020400838a838a00";
        assertThatThrownBy(() -> parse("# directory: MF (3f00)\n# RAW FCP Template: " + sim + "\nselect MF\n"))
                .hasMessageContaining("a 2G-only SIM, which is not supported");
        assertThatThrownBy(() -> parse("{\"files\": {\"MF\": {\"fcp_raw\": \"" + sim + "\"}}}"))
                .hasMessageContaining("a 2G-only SIM, which is not supported");
        assertThatThrownBy(() -> parse("\uFEFFusim4j trace 1\nlink 0 T0\n")).hasMessageContaining("replay:");
        assertThatThrownBy(() -> parse("value1 ProfileElement ::= header : {\n"))
                .hasMessageContaining("eSIM profile");
    }

    @ParameterizedTest
    @CsvSource({
        "sqn 000000000040, sqn 000000000060",
        "tries 2, tries 1",
        "EF_GID1, EF_GID2",
        "refused 6581, refused 6982",
        "data 010203, data 010204",
        "data 0809, data 0819"
    })
    void imagesThatDifferAnywhereAreNotEqual(String one, String other) {
        assertThat(parse(IMAGE.replace(one, other))).isNotEqualTo(parse(IMAGE));
        assertThat(parse(IMAGE)).hasSameHashCodeAs(parse(IMAGE));
    }

    @Test
    void savingKeepsTheOwnerAndFollowsALink(@TempDir Path directory) throws IOException {
        Prerequisites.require(
                directory.getFileSystem().supportedFileAttributeViews().contains("unix"), "a Unix file system");
        Path file = Files.writeString(directory.resolve("my.card"), IMAGE);
        Path link = Files.createSymbolicLink(directory.resolve("link"), file);
        Files.setAttribute(file, "unix:mode", 0640);
        try {
            Files.setAttribute(file, "unix:uid", 4711);
            Files.setAttribute(file, "unix:gid", 4712);
        } catch (FileSystemException onlyOneUser) {
            // Then the mode and the link are what can be lost.
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");

        parse(EXPORT).write(link);

        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(CardImage.read(file)).isEqualTo(parse(EXPORT));
        assertThat(link).isSymbolicLink();
    }

    @Test
    void aSaveThatFailsHalfWayLeavesTheOldFileAlone(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("my.card"), IMAGE);
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[20_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent(IMAGE);
        assertThat(directory.toFile().list()).containsExactly("my.card");
    }
}

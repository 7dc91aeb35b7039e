package io.usim4j.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 24.109 Annex C, and the forms that deployed BSFs are reported to send. */
class BootstrappingXmlTest {
    private static final String FIELDS = "<btid>a=@b</btid><lifetime>2030-01-01T00:00:00Z</lifetime>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<BootstrappingInfo>" + FIELDS + "</BootstrappingInfo>",
                "\uFEFF<?xml version=\"1.0\"?>\r\n<BootstrappingInfo xmlns=\"uri:3gpp-gba\">\r\n" + FIELDS
                        + "\r\n</BootstrappingInfo>\r\n",
                "\n<?xml version='1.0'?><g:BootstrappingInfo xmlns:g='urn:3gpp-gba' x='y'>\n  <g:btid>\n a&#61;@b\n </g:btid>"
                        + "<g:lifetime><![CDATA[2030-01-01T00:00:00Z]]></g:lifetime></g:BootstrappingInfo>",
                "<BootstrappingInfo><!-- <btid>no</btid> -->" + FIELDS
                        + "<Extension><btid>no</btid></Extension></BootstrappingInfo>"
            })
    void everyFormGivesTheSameGrant(String xml) {
        assertThat(BootstrappingXml.parse(Bytes.ofUtf8(xml))).hasToString("a=@b until 2030-01-01T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2013-04-22T13:10:25.559Z", "2030-01-01T02:00:00+02:00", "2030-01-01T00:00:00"})
    void theLifetimeIsKeptAsWritten(String lifetime) {
        String xml = "<BootstrappingInfo><btid>a</btid><lifetime>" + lifetime + "</lifetime></BootstrappingInfo>";

        assertThat(BootstrappingXml.parse(Bytes.ofUtf8(xml)).lifetime()).isEqualTo(lifetime);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<!DOCTYPE a [<!ENTITY e 'x'>]><BootstrappingInfo>" + FIELDS + "</BootstrappingInfo> | DTD",
                "<!DOCTYPE a SYSTEM 'absent.dtd'><BootstrappingInfo>" + FIELDS + "</BootstrappingInfo> | DTD",
                "<BootstrappingInfo><btid>a</btid></BootstrappingInfo> | lifetime",
                "<BootstrappingInfo>" + FIELDS + FIELDS + "</BootstrappingInfo> | twice",
                "<BootstrappingInfo><btid>a</btid><lifetime>soon</lifetime></BootstrappingInfo> | date",
                "<BootstrappingInfo><btid>a&#10;b</btid><lifetime>2030-01-01T00:00:00Z</lifetime></BootstrappingInfo> | control",
                "<html> | not a valid"
            })
    void anythingElseIsRefusedByName(String xml, String words) {
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> BootstrappingXml.parse(Bytes.ofUtf8(xml)))
                .withMessageContaining(words);
    }
}

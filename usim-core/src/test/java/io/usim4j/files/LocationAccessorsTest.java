package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The typed accessors of the three location records that hold bytes and numbers. */
class LocationAccessorsTest {
    private static final List<UpdateStatus> OF_EPS =
            List.of(UpdateStatus.UPDATED, UpdateStatus.NOT_UPDATED, UpdateStatus.ROAMING_NOT_ALLOWED);

    @Test
    void everyEpsLocationOfTs31121HasItsMeaning() {
        assertThat(Vectors.rows("ts31121-files").stream()
                        .filter(row -> row.text("file").equals("EF_EPSLOCI")))
                .hasSizeGreaterThan(8)
                .allSatisfy(row -> {
                    EpsLocationInformation location = UsimFiles.EPSLOCI.decode(Bytes.of(row.bytes("hex")));
                    String guti = location.identity()
                            .map(id -> "mcc=%s mnc=%s mme_group=%04X mme_code=%02X m_tmsi=%s"
                                    .formatted(
                                            id.plmn().mcc(), id.plmn().mnc(), id.mmeGroup(), id.mmeCode(), id.tmsi()))
                            .orElse("empty");
                    assertThat(row.text("meaning"))
                            .startsWith("guti " + guti + ";")
                            .endsWith("status=" + OF_EPS.indexOf(location.status()));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "0, UPDATED, UPDATED", "1, NOT_UPDATED, NOT_UPDATED", "2, PLMN_NOT_ALLOWED, ROAMING_NOT_ALLOWED",
        "3, AREA_NOT_ALLOWED, RESERVED", "249, NOT_UPDATED, NOT_UPDATED", "255, RESERVED, RESERVED"
    })
    void theStatusIsInTheLowThreeBits(int code, UpdateStatus inCsAndPs, UpdateStatus inEps) {
        AreaIdentity area = AreaIdentity.of(Plmn.parse("262-01"), 1);

        assertThat(new LocationInformation(Bytes.filled(4, 0), area, 0xFF, code).status())
                .isEqualTo(inCsAndPs);
        assertThat(new PacketLocationInformation(Bytes.filled(4, 0), Bytes.filled(3, 0), area, 1, code).status())
                .isEqualTo(inCsAndPs);
        assertThat(new EpsLocationInformation(Bytes.filled(12, 0), area, code).status())
                .isEqualTo(inEps);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0BF6FFFFFFFFFFFFFFFFFFFF", "000000000000000000000000", "0BF162F21000010266436587"})
    void otherBytesAreNoGuti(String hex) {
        assertThat(UsimFiles.EPSLOCI.decode(Bytes.fromHex(hex + "62F210000101")).identity())
                .isEmpty();
    }
}

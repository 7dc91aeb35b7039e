package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.access.AccessRule.Operation;
import io.usim4j.files.access.Permissions;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermissionsTest {
    private static final Application APPLICATION = Bench.dedicated(SoftwareCard.builder()
                    .file(
                            "ADF/6F99",
                            CardFile.linearFixed(3, 30)
                                    .records(
                                            "800103 A406830111950108",
                                            "800101 9000 800102 A40683018A950108 A406830181950108",
                                            "8001"))
                    .build())
            .application();

    private static String both(Permissions permissions, FilePath path, Fcp fcp) {
        return Stream.of(Operation.READ, Operation.UPDATE)
                .map(operation -> permissions
                        .condition(path, fcp, operation)
                        .map(Object::toString)
                        .orElse("unknown"))
                .collect(Collectors.joining("/"));
    }

    /** The first two are the examples of TS 102 221 9.2.5. */
    @ParameterizedTest
    @CsvSource({
        "8C020100, always/never",
        "8C03031000, always/PIN",
        "8C0403FF1001, unknown/unknown",
        "AB15 800103 A010 A406830101950108 A40683010A950108, PIN or ADM1/PIN or ADM1",
        "8B03 6F99 01, universal PIN/universal PIN",
        "8B06 6F99 0001 0102, always/ADM6 and PIN2",
        "8B03 6F99 03, unknown/unknown",
        "8B03 6F99 04, unknown/unknown",
        "8B03 6F98 01, unknown/unknown",
        "8B03 3F00 01, unknown/unknown",
        "8A0105, unknown/unknown"
    })
    void readsEachFormOfTheSecurityAttributes(String attributes, String expected) {
        Fcp fcp = Fcp.parse(Tlv.of(0x62, Bytes.fromHex("82024121" + attributes)).encode());

        assertThat(both(Permissions.of(APPLICATION), FilePath.parse("ADF/5F3B/4F20"), fcp))
                .isEqualTo(expected);
    }

    /** The access conditions of TS 31.102 4.2.2, 4.2.16 and 4.2.18. */
    @Test
    void aRealCardFollowsTheSpecification() {
        Application usim = Bench.dedicated(
                        SoftwareCard.builder(CardImage.read(RealCards.sja5())).build())
                .application();
        Permissions permissions = Permissions.of(usim);

        assertThat(Stream.of(UsimFiles.IMSI, UsimFiles.FPLMN, UsimFiles.AD)
                        .map(file -> both(permissions, file.path(), usim.describe(file.path()))))
                .containsExactly("PIN/ADM1", "PIN/PIN", "always/ADM1");
    }
}

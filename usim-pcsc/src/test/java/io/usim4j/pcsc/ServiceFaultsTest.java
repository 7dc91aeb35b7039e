package io.usim4j.pcsc;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testsupport.Pcscd;
import io.usim4j.testsupport.Prerequisites;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ServiceFaultsTest {
    private static void run(String story, Kind kind, String... options) {
        Pcscd.requireSandbox();
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), ServiceFaults.class.getName(), story, kind.name()));

        assertThat(Prerequisites.run("java", arguments.toArray(String[]::new))).contains("The end");
    }

    @ParameterizedTest
    @EnumSource
    void noServiceAndNoReaderAreToldApart(Kind kind) {
        run("no reader", kind);
    }

    @Test
    void jnasmartcardioSurvivesARestart() {
        run("restart", Kind.JNA);
    }

    @Test
    void theJdksProviderSurvivesARestartWhereItsPackageIsOpen() {
        run("restart", Kind.JDK, "--add-opens=java.smartcardio/sun.security.smartcardio=ALL-UNNAMED");
    }

    @Test
    void closingFreesTheHandleOfARemovedCardOrTheErrorSaysWhyNot() {
        run("removals", Kind.JDK);
    }

    @Test
    void whereItsPackageIsOpenTheJdksProviderLosesNoHandle() {
        run("removals in use", Kind.JDK, "--add-opens=java.smartcardio/sun.security.smartcardio=ALL-UNNAMED");
    }

    @Test
    void otherwiseTheErrorNamesBothCures() {
        run("restart for good", Kind.JDK);
    }
}

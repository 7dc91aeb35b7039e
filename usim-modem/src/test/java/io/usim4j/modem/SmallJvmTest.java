package io.usim4j.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.apdu.Transport;
import io.usim4j.testsupport.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In a JVM with a heap of 64 MiB, and without jSerialComm. */
class SmallJvmTest {
    public static void main(String[] arguments) throws IOException {
        ScriptedModem script = new ScriptedModem();
        try (Transport modem = script.modem().open()) {
            script.answerAll(line -> script.flood('9'));
            System.out.println(
                    catchThrowable(() -> Links.send(modem, "00B0000001")).getMessage());
        }
        System.out.println(catchThrowable(() -> Modem.open("modem")).getMessage());
    }

    @Test
    void anEndlessLineIsRefusedAndTheMissingLibraryIsNamed() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("jSerialComm"))
                .collect(Collectors.joining(File.pathSeparator));

        assertThat(Prerequisites.run("java", "-Xmx64m", "-cp", classPath, SmallJvmTest.class.getName()))
                .contains("longer than the limit of 4 KiB", "Serial ports need com.fazecast:jSerialComm");
    }
}

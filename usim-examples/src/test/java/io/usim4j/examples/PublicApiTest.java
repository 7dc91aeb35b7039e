package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is public can never be taken back, so each change to it must show in a commit. */
class PublicApiTest {
    @ParameterizedTest
    @CsvSource({
        "usim-core, io.usim4j.Usim",
        "usim-http, io.usim4j.http.HttpBsf",
        "usim-pcsc, io.usim4j.pcsc.Pcsc",
        "usim-modem, io.usim4j.modem.Modem",
        "usim-testkit, io.usim4j.testkit.SoftwareCard"
    })
    void isWhatTheListingSays(String module, Class<?> entryPoint) throws Exception {
        Path listing = Prerequisites.projectRoot().resolve("api").resolve(module + ".txt");
        String actual = ApiListing.of(entryPoint);
        if (Boolean.getBoolean("usim4j.update")) {
            Files.createDirectories(listing.getParent());
            Files.writeString(listing, actual);
        }

        assertThat(listing)
                .as("No line may go or change. After adding one, run mvn verify -Dusim4j.update")
                .hasContent(actual);
    }
}

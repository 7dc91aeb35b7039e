package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is public can never be taken back, so each change to it must show in a commit. */
class PublicApiTest {
    static Set<String> modules() {
        return ApiListing.MODULES.keySet();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void isWhatTheListingSays(String module) throws Exception {
        Path listing = Prerequisites.projectRoot().resolve("api").resolve(module + ".txt");
        String actual = ApiListing.of(module);
        if (Boolean.getBoolean("usim4j.update")) {
            Files.createDirectories(listing.getParent());
            Files.writeString(listing, actual);
        }

        assertThat(listing)
                .as("No line may go or change. After adding one, run mvn verify -Dusim4j.update")
                .hasContent(actual);
    }
}

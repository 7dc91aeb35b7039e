package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.usim4j.testkit.SoftwareCard;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MmsSettingsCommandsTest {
    @TempDir
    Path directory;

    private static String set(char relay) {
        return "AB06 800101 8101" + Integer.toHexString(relay);
    }

    @Test
    void settingsComeInOrderAndADamagedSetHidesNoOther() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .content("USIM/6FD0", set('a') + "AB03800101" + set('b') + "FFFF")
                        .content("USIM/6FD2", set('c'))
                        .records("USIM/6FD1", "800101 810141 820E 1481 0F82 0804 81020E10 0680 7701")
                        .build());
        JsonObject settings =
                Run.usim("--card", card, "mms", "settings", "--json").object();

        assertThat(settings.getAsJsonArray("connectivity"))
                .map(JsonElement::getAsJsonObject)
                .map(set ->
                        set.get("source").getAsString() + " " + set.get("relay").getAsString())
                .containsExactly("issuer a", "issuer b", "user c");
        assertThat(settings.get("problems").toString()).contains("EF_MMSICP", "the relay");
        assertThat(settings.get("preferences").toString())
                .contains(
                        "\"hideSender\":false",
                        "\"priority\":\"high\"",
                        "\"deliveryReport\":true",
                        "\"readReply\":null")
                .contains("\"expireAfter\":\"PT1H\"");
    }

    @Test
    void notificationsAreJoinedWithTheirExtension() {
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .records("USIM/6FCE", "00", "070001 8C829648 01")
                        .records("USIM/6FCF", "0202 6900 FF")
                        .build());
        JsonObject notification = Run.usim("--card", card, "mms", "notifications", "--json")
                .json()
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(notification.toString())
                .contains("\"id\":2,\"read\":true,\"retrieval\":\"retrieved\"", "\"subject\":\"Hi\"", "8C8296486900");
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings", "notifications"})
    void aCardWithoutMmsSaysSo(String command) {
        String card =
                Run.image(directory, SoftwareCard.builder().withoutServices(52).build());
        Run.usim("--card", card, "mms", command).failsWith(1, "service 52");
    }
}

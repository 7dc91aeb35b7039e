package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactsCommandsTest {
    private static final PhoneBookLayout TWO = PhoneBookLayout.typical(5)
            .contact(CardContact.of("Gym", "+441").number("Work", "2").email("gym@example.org"))
            .contact(CardContact.of("Vet", "3").group("Chess"));

    @TempDir
    Path directory;

    private String card = "sim";

    private void insert(CardBuilder builder) {
        card = Run.image(directory, builder.build());
    }

    private Run contacts(Map<String, String> environment, Object... arguments) {
        return Run.with(
                environment,
                List.of(),
                Stream.concat(Stream.of("--card", card, "contacts"), Stream.of(arguments))
                        .toArray());
    }

    private Run contacts(Object... arguments) {
        return contacts(Map.of(), arguments);
    }

    private static List<String> each(JsonElement entries, String key) {
        return entries.getAsJsonArray().asList().stream()
                .map(entry -> entry.getAsJsonObject().get(key).toString().replace("\"", ""))
                .toList();
    }

    private List<String> listed(String key) {
        return each(contacts("list", "--json").json(), key);
    }

    @Test
    void listsBothBooks() {
        insert(SoftwareCard.builder()
                .phoneBook(TWO)
                .localPhoneBook(PhoneBookLayout.of(2).contact(2, CardContact.of("Spa", "4"))));

        assertThat(contacts("list").out()).isEqualToNormalizingNewlines("""
                ID  Name  Numbers        E-mail           Groups
                1   Gym   +441, Work: 2  gym@example.org
                2   Vet   3                               Chess
                L2  Spa   4
                """);
        assertThat(listed("numbers")).containsExactly("[+441,2]", "[3]", "[4]");
        assertThat(listed("labels")).startsWith("[null,Work]");
        assertThat(each(contacts("list", "--book", "local", "--json").json(), "id"))
                .containsExactly("L2");
        assertThat(each(contacts("find", "CHESS", "--json").json(), "name")).containsExactly("Vet");
    }

    @Test
    void listingFourOf250IsWithinTheBudget() throws IOException {
        CardContact contact = CardContact.of("A", "1").number("Work", "2").email("a@example.org");
        insert(SoftwareCard.builder()
                .phoneBook(PhoneBookLayout.typical(250)
                        .contact(contact)
                        .contact(contact)
                        .contact(100, contact)
                        .contact(250, contact)));
        Path trace = directory.resolve("list.trace");

        assertThat(contacts("list", "--trace", trace).out()).hasLineCount(5);

        assertThat(Files.readAllLines(trace).stream()
                        .filter(line -> line.startsWith(">"))
                        .count())
                .isEqualTo(61);
    }

    @Test
    void addsUpdatesAndDeletes() {
        insert(SoftwareCard.builder().phoneBook(TWO));

        JsonObject added = contacts(
                        "add",
                        "--name",
                        "Cafe\u0301",
                        "--number",
                        "+1 (202) 555-0100",
                        "--number",
                        "Fax=5",
                        "--email",
                        "z@example.org",
                        "--group",
                        "Chess",
                        "Go",
                        "--json")
                .object();
        assertThat(added.get("id").getAsString()).isEqualTo("3");
        assertThat(contacts("add", "--name", "Spa", "--book", "local").out()).startsWith("Added L1: Spa");
        contacts("update", "1", "--number", "9", "2", "--email", "", "--json").json();
        contacts("delete", "2", "99").failsWith(1, "no entry 99");
        assertThat(each(contacts("delete", "2", "l1", "--json").json(), "name")).containsExactly("Vet", "Spa");

        assertThat(listed("name")).containsExactly("Gym", "Café");
        assertThat(listed("numbers")).containsExactly("[9,2]", "[+12025550100,5]");
        assertThat(listed("labels")).containsExactly("[null,Work]", "[null,Fax]");
        assertThat(listed("emails")).containsExactly("[]", "[z@example.org]");
        assertThat(listed("groups")).containsExactly("[]", "[Chess,Go]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "add --name Abcdefghijklmnopq --number 1 | 1 | needs 17 bytes, and EF_ADN (4F3A) has room for 16",
                "add --name A --number 1 2 3 | 1 | room for 2",
                "add --name A --number call-me | 2 | not a telephone number",
                "add --name A --number Work=1 | 2 | main number",
                "add --email a@example.org | 2 | --name",
                "add --name A --hide | 1 | USIM_HIDDEN_KEY",
                "update 1 | 2 | field",
                "update 1 --name A | 1 | no entry 1",
                "delete first | 2 | such as 3 or L3",
                "delete L1 --book global | 2 | local",
                "list --book legacy | 1 | no legacy phone book",
                "list --app isim | 2 | USIM"
            })
    void refusesWithTheCause(String line, int status, String words) {
        contacts((Object[]) line.split(" ", -1)).failsWith(status, words);
    }

    @Test
    void aBareNumberNeverMeansALocalEntry() {
        insert(SoftwareCard.builder().remove("MF/7F10/5F3A").localPhoneBook(TWO));

        contacts("delete", "1").failsWith(1, "L1");
        assertThat(contacts("add", "--name", "C").out()).startsWith("Added L3");
    }

    @Test
    void damageIsReportedAndTheRestIsShown() {
        insert(SoftwareCard.builder().phoneBook(TWO).records("MF/7F10/5F3A/4F32", "0104", "FFFF"));

        Run run = contacts("list", "--json").failsWith(1, "e-mail address of entry 1", "record 4, which is blank");

        assertThat(each(JsonParser.parseString(run.out()), "numbers")).containsExactly("[+441,2]", "[3]");
        assertThat(each(JsonParser.parseString(run.out()), "problems").get(0)).contains("EF_EMAIL");
    }

    @Test
    void aBookThatCannotBeReadHidesNoOtherAndCostsNoBackup() throws IOException {
        insert(SoftwareCard.builder().localPhoneBook(TWO).deactivate("MF/7F10/5F3A/4F30"));
        Path backup = Files.writeString(directory.resolve("backup.vcf"), "earlier");
        Path fresh = directory.resolve("fresh.vcf");

        contacts("export", "-o", backup).failsWith(1, "deactivated", "backup.vcf is left as it was");
        contacts("export", "-o", fresh).failsWith(1, "deactivated");

        assertThat(backup).hasContent("earlier");
        assertThat(fresh).content().contains("FN:Vet");
        assertThat(contacts("room").failsWith(1, "deactivated").out()).startsWith("The local phone book has 3 of 5");
    }

    @Test
    void hiddenEntriesTakeTheirKey() {
        insert(SoftwareCard.builder().pin("1234").phoneBook(TWO));
        Map<String, String> pin = Map.of("USIM_PIN", "1234");
        Map<String, String> key = Map.of("USIM_PIN", "1234", "USIM_HIDDEN_KEY", "2468");

        contacts(Map.of("USIM_PIN", "1234", "USIM_NEW_HIDDEN_KEY", "2468"), "hidden-key", "--json")
                .json();
        contacts(key, "update", "1", "--hide", "--json").json();

        assertThat(contacts(key, "list").out()).contains("Vet").doesNotContain("Gym");
        assertThat(contacts(pin, "export", "-o", "-").out()).contains("Vet").doesNotContain("Gym");
        contacts(pin, "delete", "1").failsWith(1, "no entry 1");
        contacts(Map.of("USIM_PIN", "1234", "USIM_HIDDEN_KEY", "1111"), "list", "--hidden")
                .failsWith(1, "Wrong hidden key");
        String backup = contacts(key, "export", "--hidden", "-o", "-").out();
        assertThat(backup).contains("Gym");
        Run.fed(backup, "contacts", "import", "-", "--card", "sim").failsWith(1, "Gym", "--hidden");
    }

    @Test
    void aNameSendsNoControlCodesToTheTerminal() {
        insert(SoftwareCard.builder().phoneBook(PhoneBookLayout.of(1).contact(CardContact.of("\u001B[2J\nA", "1"))));

        assertThat(contacts("list").out()).contains("\\u001B[2J\\u000AA").hasLineCount(2);
        Run export = contacts("export", "-o", "-");
        assertThat(export.out() + export.err()).contains("control characters").doesNotContain("\u001B");
    }

    @Test
    void showsTheRoomAndTheCounters() {
        insert(SoftwareCard.builder().phoneBook(TWO).records("MF/7F10/5F3A/4F09", "0100", "0000"));

        assertThat(each(contacts("room", "--json").json(), "free")).containsExactly("3", "10");
        assertThat(each(contacts("sync", "--json").json(), "changeCounter")).containsExactly("1", "0");
        assertThat(each(contacts("sync", "--json").json(), "uniqueIds")).containsExactly("{1:1,2:2}", "{}");
    }
}

package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.NetworkName;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares our values with those of pySim, AOSP and oFono for the same bytes. */
class PeerVectorsTest {
    private static final Map<String, String> OUR_NAMES =
            Map.of("EF.PLMNsel", "FPLMN", "EF.xPLMNwAcT", "PLMNwAcT", "EF.LOCIGPRS", "PSLOCI", "EF.LP", "PL");

    /** Rows on which we differ on purpose, by how their bytes begin, with what we say instead. */
    private static final Map<String, String> MALFORMED = Map.of(
            // AOSP shows a record whose length is out of range as a name with no number, which hides the damage.
            "566f696365204d61696c0f", "declares 28 digits",
            // A one-byte language is the coding of the 2G SIM's EF_LP, which a USIM does not have.
            "24", "needs 2 bytes");

    /** The files whose values are compared field by field. */
    private static final Set<String> BY_FIELD =
            Set.of(("DIR ICCID PL LI IMSI AD UST EST IST SPN SPDI ACC ECC HPPLMN FPLMN EHPLMN"
                            + " PLMNwAcT OPLMNwAcT HPLMNwAcT PNN OPL LOCI PSLOCI EPSLOCI SMSP ADN FDN SDN MSISDN MBDN VGCS VGCSS VBS VBSS"
                            + " NAFKCA IMPI IMPU DOMAIN P-CSCF")
                    .split(" "));

    /** The files that pySim shows as raw numbers, filler included. For these, encoding back is the check. */
    private static final Set<String> OTHER_FORM =
            Set.of("ARR", "UMPC", "START-HFN", "THRESHOLD", "CFIS", "CSGT", "ACSGL", "OCSGL");

    @Test
    void everyRowOfAFileThatWeDecodeAgrees() {
        int compared = 0;
        for (Row row : RealCards.rows("ef")) {
            Bytes bytes = Bytes.of(row.bytes("content_hex"));
            JsonElement expected = JsonParser.parseString(row.text("expected"));
            Optional<ElementaryFile<?>> file = file(row).filter(ElementaryFile::hasCodec);
            try {
                if (row.text("unit").equals("field")) {
                    compareText(bytes, expected);
                } else if (file.isPresent()) {
                    compareRow(row, file.get(), bytes, expected);
                } else {
                    continue;
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(row + " " + bytes + ": " + e, e);
            }
            compared++;
        }
        assertThat(compared).isEqualTo(RealCards.rows("ef").size());
    }

    private static Optional<ElementaryFile<?>> file(Row row) {
        String name = OUR_NAMES.getOrDefault(row.text("file"), row.text("file"));
        boolean isim = name.contains("ISIM") || row.text("source").endsWith("31_103");
        return (isim ? Catalogue.isim() : Catalogue.usim()).find(name);
    }

    private static void compareText(Bytes bytes, JsonElement expected) {
        if (expected.isJsonNull()) {
            assertThatThrownBy(() -> AlphaText.decode(bytes)).isInstanceOf(MalformedDataException.class);
        } else {
            assertThat(AlphaText.decode(bytes)).isEqualTo(expected.getAsString());
        }
    }

    private static <T> void compareRow(Row row, ElementaryFile<T> file, Bytes bytes, JsonElement expected) {
        for (Map.Entry<String, String> known : MALFORMED.entrySet()) {
            if (row.text("content_hex").startsWith(known.getKey())) {
                assertThatThrownBy(() -> file.decode(bytes)).hasMessageContaining(known.getValue());
                return;
            }
        }
        if (file == UsimFiles.DIR && expected.isJsonArray()) {
            // oFono gives two records at once.
            int length = bytes.length() / 2;
            for (int i = 0; i < 2; i++) {
                ApplicationEntry entry = UsimFiles.DIR.decode(bytes.slice(i * length, (i + 1) * length));
                JsonElement theirs = expected.getAsJsonArray().get(i);
                assertThat(entry.aid()).isEqualTo(Bytes.fromHex(text(theirs, "aid")));
                assertThat(entry.label().orElse("")).isEqualTo(text(theirs, "label"));
            }
            return;
        }
        Optional<T> value = file.tryDecode(bytes).orThrow();
        if (!BY_FIELD.contains(file.name().substring(3))) {
            if (value.isPresent() && !OTHER_FORM.contains(file.name().substring(3))) {
                List<String> ours =
                        List.of(Shown.of(value.get()).toLowerCase(Locale.ROOT).split("[=()\\[\\], ]+"));
                assertThat(ours).containsAll(facts(expected).toList());
            }
            if (value.isPresent() && row.text("kind").equals("roundtrip")) {
                assertThat(file.encode(value.get(), bytes.length())).isEqualTo(bytes);
            }
            return;
        }
        if (value.isEmpty()) {
            // Peers decode padding into empty fields.
            assertThat(Stream.of(
                            "alpha_id",
                            "alphaTag",
                            "dialing_nr",
                            "nai",
                            "impu",
                            "domain",
                            "address",
                            "application_id",
                            "mcc"))
                    .allMatch(key -> text(expected, key).isEmpty());
            assertThat(bytes.toHex()).matches("(80|8000)?(FF)+(00)?");
            return;
        }
        compare(value.get(), expected);
        if (row.text("kind").equals("roundtrip")) {
            // One SMSP vector has flags that contradict its fields. We follow the flags, and write the two in
            // agreement.
            assertThat(file.encode(value.get(), bytes.length()).toHex())
                    .isEqualTo(bytes.toHex().replaceFirst("F1((FF){24}0000)A7$", "F3$1FF"));
        }
    }

    /** The numbers, bytes and names at any depth, without the words of pySim's own enumerations. */
    private static Stream<String> facts(JsonElement json) {
        if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream().flatMap(PeerVectorsTest::facts);
        } else if (json.isJsonObject()) {
            return json.getAsJsonObject().entrySet().stream()
                    .filter(field -> !field.getKey().equals("priority"))
                    .flatMap(field -> facts(field.getValue()));
        }
        return json.isJsonNull()
                ? Stream.empty()
                : Stream.of(json.getAsString().toLowerCase(Locale.ROOT))
                        .filter(text -> !text.matches("[a-z_]*[g-z][a-z_]*|0*"));
    }

    /** The first value under this key at any depth; JSON null if there is none. */
    private static JsonElement find(JsonElement json, String key) {
        if (json.isJsonObject() && json.getAsJsonObject().has(key)) {
            return json.getAsJsonObject().get(key);
        }
        Collection<JsonElement> children = json.isJsonObject()
                ? json.getAsJsonObject().asMap().values()
                : json.isJsonArray() ? json.getAsJsonArray().asList() : List.of();
        return children.stream()
                .map(child -> find(child, key))
                .filter(found -> !found.isJsonNull())
                .findFirst()
                .orElse(JsonNull.INSTANCE);
    }

    private static String text(JsonElement json, String... keys) {
        return Stream.of(keys)
                .map(key -> find(json, key))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .findFirst()
                .orElse("");
    }

    /** Compares pairs of our value and their key. */
    private static void same(JsonElement theirs, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text(theirs, ((String) pairs[i + 1]).split(" ", -1)))
                    .isEqualToIgnoringCase(String.valueOf(pairs[i]));
        }
    }

    private static String area(AreaIdentity area) {
        return area.plmnBytes().toHex() + Bytes.ofNumber(area.code(), 2);
    }

    private static void compare(Object value, JsonElement theirs) {
        if (value instanceof ApplicationEntry entry) {
            same(theirs, entry.aid(), "application_id", entry.label().orElseThrow(), "application_label");
        } else if (value instanceof Integer number) {
            assertThat(number).isEqualTo(theirs.getAsInt());
        } else if (value instanceof String
                || value instanceof Imsi
                || value instanceof Iccid
                || value instanceof PcscfAddress) {
            same(theirs, value, "domain naf_key_centre_address imsi iccid address");
        } else if (value instanceof EmergencyCallCode code) {
            same(theirs, code.digits(), "call_code", code.category() == 1, "police", code.category() == 2, "ambulance");
        } else if (value instanceof AdministrativeData data) {
            String mnc = data.mncLength().isPresent() ? "" + data.mncLength().getAsInt() : "";
            same(
                    theirs,
                    mnc,
                    "mnc_len",
                    data.cipheringIndicator(),
                    "ciphering_indicator ofm",
                    List.of("normal", "normal_and_specific_facilities").get(data.operationMode()),
                    "ms_operation_mode");
        } else if (value instanceof ServiceProviderName name) {
            same(
                    theirs,
                    name.name(),
                    "spn",
                    name.plmnNameRequiredAtHome(),
                    "show_in_hplmn",
                    !name.nameRequiredElsewhere(),
                    "hide_in_oplmn");
        } else if (value instanceof ServiceTable<?> table) {
            theirs.getAsJsonObject()
                    .asMap()
                    .forEach((number, service) -> same(service, table.has(Integer.parseInt(number)), "activated"));
        } else if (value instanceof DiallingRecord record) {
            same(theirs, record.name(), "alpha_id alphaTag");
            boolean aosp = theirs.getAsJsonObject().has("number");
            same(
                    theirs,
                    record.number()
                            .map(aosp ? PhoneNumber::toString : PhoneNumber::digits)
                            .orElse(""),
                    "number dialing_nr");
        } else if (value instanceof SmsParameters sms) {
            compareSms(sms, theirs);
        } else {
            compareNetworks(value, theirs);
        }
    }

    private static void compareSms(SmsParameters sms, JsonElement theirs) {
        JsonObject fields = theirs.getAsJsonObject();
        same(theirs, sms.name(), "alpha_id");
        same(
                fields.get("tp_dest_addr"),
                sms.destination().map(PhoneNumber::digits).orElse(""),
                "call_number");
        same(
                fields.get("tp_sc_addr"),
                sms.serviceCentre().map(PhoneNumber::digits).orElse(""),
                "call_number");
        same(
                fields.get("parameter_indicators"),
                sms.protocolIdentifier().isPresent(),
                "tp_pid",
                sms.dataCodingScheme().isPresent(),
                "tp_dcs",
                sms.validity().isPresent(),
                "tp_vp");
        sms.validity().ifPresent(time -> same(theirs, time.toMinutes(), "tp_vp_minutes"));
    }

    private static void compareNetworks(Object value, JsonElement theirs) {
        if (value instanceof LocationInformation at) {
            same(
                    theirs,
                    at.tmsi(),
                    "tmsi",
                    at.area().plmn().map(Plmn::toString).orElse("fff-ff"),
                    "mcc_mnc",
                    Bytes.ofNumber(at.area().code(), 2),
                    "lac",
                    at.updateStatus(),
                    "lu_status");
        } else if (value instanceof PacketLocationInformation at) {
            same(
                    theirs,
                    at.ptmsi(),
                    "ptmsi",
                    at.signature(),
                    "ptmsi_sig",
                    area(at.area()) + Bytes.of(at.routingAreaCode()),
                    "rai",
                    at.updateStatus() == 1 ? "not_updated" : at.updateStatus(),
                    "rau_status");
        } else if (value instanceof EpsLocationInformation at) {
            same(
                    theirs,
                    at.guti(),
                    "guti",
                    area(at.area()),
                    "last_visited_registered_tai",
                    at.updateStatus() == 1 ? "not_updated" : "",
                    "eps_update_status");
        } else if (value instanceof PlmnNetworkName names) {
            same(
                    theirs,
                    names.fullName().text(),
                    "longname",
                    names.shortName().map(NetworkName::text).orElse(""),
                    "shortname");
        } else if (value instanceof OperatorPlmnEntry entry
                && theirs.getAsJsonObject().has("matches")) {
            assertThat(entry.matches(Plmn.parse(text(theirs, "matches")), 1)).isTrue();
            assertThat(entry.matches(Plmn.parse(text(theirs, "does_not_match")), 1))
                    .isFalse();
        } else if (value instanceof OperatorPlmnEntry entry) {
            same(
                    theirs,
                    entry.plmn(),
                    "mcc_mnc",
                    Bytes.ofNumber(entry.firstArea(), 2),
                    "lac_min",
                    Bytes.ofNumber(entry.lastArea(), 2),
                    "lac_max",
                    entry.nameRecord(),
                    "pnn_record_id");
        } else if (value instanceof GroupFlags flags) {
            assertThat(IntStream.rangeClosed(1, 50).mapToObj(slot -> flags.isActive(slot) ? 1 : 0))
                    .isEqualTo(find(theirs, "flags").getAsJsonArray().asList().stream()
                            .map(JsonElement::getAsInt)
                            .toList());
        } else if (value instanceof Set<?> classes) {
            JsonElement listed = find(theirs, "classes_set");
            for (int i = 0; i < 16; i++) {
                assertThat(classes.contains(i))
                        .isEqualTo(
                                listed.isJsonNull()
                                        ? find(theirs, "ACC" + i).getAsBoolean()
                                        : listed.getAsJsonArray().contains(JsonParser.parseString("" + i)));
            }
        } else {
            compareList(new ArrayList<>(value instanceof Map<?, ?> map ? map.values() : (List<?>) value), theirs);
        }
    }

    private static void compareList(List<?> ours, JsonElement theirs) {
        List<JsonElement> used = theirs.getAsJsonArray().asList().stream()
                .filter(slot -> !slot.isJsonNull())
                .toList();
        assertThat(ours).hasSameSizeAs(used);
        for (int i = 0; i < used.size(); i++) {
            if (ours.get(i) instanceof Plmn plmn) {
                same(used.get(i), plmn.mcc(), "mcc", plmn.mnc(), "mnc");
            } else if (ours.get(i) instanceof PlmnWithAccess entry) {
                same(used.get(i), entry.plmn().mcc(), "mcc", entry.plmn().mnc(), "mnc");
                // pySim does not know the satellite bits of Release 17.
                assertThat(entry.technologies().stream()
                                .map(AccessTechnology::title)
                                .filter(title -> !title.startsWith("satellite")))
                        .containsExactlyInAnyOrderElementsOf(find(used.get(i), "act").getAsJsonArray().asList().stream()
                                .map(JsonElement::getAsString)
                                .toList());
            } else {
                assertThat(ours.get(i)).isEqualTo(used.get(i).getAsString());
            }
        }
    }
}

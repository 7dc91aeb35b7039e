package io.usim4j.files;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.tlv;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.AdministrativeData.SpecificFacility;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.fiveg.Slice;
import io.usim4j.files.internal.DialledDigits;
import io.usim4j.files.internal.Padding;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import io.usim4j.uicc.FilePath;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Every content that TS 31.121 prints decodes to what its words say, and encodes back. */
class Ts31121FilesTest {
    private static final List<Row> ROWS = Vectors.rows("ts31121-files");
    private static final String WRONG_LENGTH = "(?s).*(has length|outer length is).*";

    /** The SSIM of TS 31.105 is another application, so its files are declared as a user would declare them. */
    private static final Map<String, Coding<?>> SSIM = Map.of(
            "EF_EAPID", tlv(0x80, utf8()),
            "EF_EAPSTATUS", bytes(5),
            "EF_NSSAI",
                    bytes(4).map(
                                    bytes -> Slice.of(bytes.get(0), u24().decode(bytes.slice(1))),
                                    slice -> Bytes.concat(
                                            Bytes.of(slice.sst()), slice.sd().get())));

    private static ElementaryFile<?> file(Row row) {
        String name = row.text("file");
        return SSIM.containsKey(name)
                ? TransparentEf.of(name, FilePath.ADF.child(0x6F00), SSIM.get(name))
                : FileVector.find(name).orElseThrow();
    }

    @Test
    void everyRowHolds() {
        SoftAssertions all = new SoftAssertions();
        ROWS.forEach(row -> all.check(() -> check(row, file(row))));
        all.assertAll();
        assertThat(ROWS).hasSize(251);
    }

    private static <T> void check(Row row, ElementaryFile<T> file) {
        Bytes bytes = Bytes.of(row.bytes("hex"));
        Reading<T> reading = file.tryDecode(bytes);
        if (row.text("note").matches(WRONG_LENGTH)) {
            assertThat(reading.status()).as("%s", row).isEqualTo(Reading.Status.MALFORMED);
            return;
        }
        assertThat(reading.failure()).as("%s", row).isEmpty();
        if (reading.value().isEmpty() && row.text("meaning").matches("empty(; empty)*")) {
            return;
        }
        Optional<String> meaning = reading.value().flatMap(value -> meaning(file, value));
        if (meaning.isPresent()) {
            // A list leaves out unused slots.
            String expected = row.text("meaning").replaceAll("empty; |; empty", "");
            assertThat(meaning.get()).as("%s", row).isEqualTo(expected);
        } else {
            assertThat(FileVector.ALL.stream().anyMatch(vector -> isOf(vector, file, bytes)))
                    .as("%s has its meaning in a table of vectors", row)
                    .isTrue();
        }
        reading.value()
                .ifPresent(value -> assertThat(file.encode(value, bytes.length()))
                        .as("%s", row)
                        .isEqualTo(withoutGaps(row, bytes)));
    }

    private static boolean isOf(FileVector vector, ElementaryFile<?> file, Bytes bytes) {
        int padding = bytes.length() - vector.bytes(0).length();
        return vector.file().name().equals(file.name())
                && padding >= 0
                && vector.bytes(padding).equals(bytes);
    }

    private static Bytes withoutGaps(Row row, Bytes bytes) {
        if (!row.text("file").equals("EF_FPLMN")) {
            return bytes;
        }
        return Padding.padded(
                Bytes.fromHex(bytes.toHex().replaceAll("(.{6})", "$1 ").replace("FFFFFF", "")), bytes.length());
    }

    /** The value in the words of the table. */
    private static Optional<String> meaning(ElementaryFile<?> file, Object value) {
        return Optional.ofNullable(
                switch (file.name().substring(3)) {
                    case "IMSI", "IMPI", "IMPU", "DOMAIN" ->
                        file.name().substring(3).toLowerCase(Locale.ROOT) + "=" + value;
                    case "EAPID" -> "identity=" + value;
                    case "NSSAI" ->
                        "sst=" + ((Slice) value).sst() + " sd="
                                + ((Slice) value).sd().get();
                    case "P-CSCF" ->
                        (((PcscfAddress) value).type() == PcscfAddress.FQDN ? "type=FQDN" : "") + " address=" + value;
                    case "UST", "IST" -> "services=" + numbers(((ServiceTable<?>) value).numbers());
                    case "EST" -> "enabled=" + numbers(((ServiceTable<?>) value).numbers());
                    case "ACC" -> "classes=" + numbers((Set<?>) value);
                    case "HPPLMN" -> "interval=" + value + " minutes=" + 6 * (Integer) value;
                    case "PNN" ->
                        "full_name=\"" + ((PlmnNetworkName) value).fullName().text() + "\"";
                    case "FPLMN", "PLMNwAcT", "OPLMNwAcT", "HPLMNwAcT" ->
                        ((List<?>) value)
                                .stream().map(Ts31121FilesTest::network).collect(Collectors.joining("; "));
                    case "LOCI", "PSLOCI", "EPSLOCI" -> location(value);
                    case "AD" -> administration((AdministrativeData) value);
                    case "ECC", "FDN", "SDN", "EXT3", "SMSP" -> number(value);
                    default -> null;
                });
    }

    private static String numbers(Collection<?> numbers) {
        return numbers.isEmpty()
                ? "none"
                : numbers.stream().map(Object::toString).collect(Collectors.joining(","));
    }

    private static String network(Object entry) {
        if (entry instanceof Plmn plmn) {
            return "mcc=" + plmn.mcc() + " mnc=" + plmn.mnc();
        }
        PlmnWithAccess selector = (PlmnWithAccess) entry;
        String technologies = selector.technologies().stream()
                .map(each -> each.title().replace(' ', '-'))
                .collect(Collectors.joining(","));
        return network(selector.plmn()) + " act="
                + technologies.replace("E-UTRAN-WB-S1,E-UTRAN-NB-S1", "E-UTRAN").replace("GSM,EC-GSM-IoT", "GSM");
    }

    private static String area(AreaIdentity area, String name) {
        return area.plmn().map(Ts31121FilesTest::network).orElse("mcc=FFF mnc=FFF") + " " + name + "="
                + Bytes.ofNumber(area.code(), 2);
    }

    private static String location(Object value) {
        if (value instanceof LocationInformation at) {
            return "tmsi=" + at.tmsi() + " " + area(at.area(), "lac") + " status=" + at.updateStatus();
        } else if (value instanceof PacketLocationInformation at) {
            return "ptmsi=" + at.ptmsi() + " signature=" + at.signature() + " " + area(at.area(), "lac") + " rac="
                    + Bytes.of(at.routingAreaCode()) + " status=" + at.updateStatus();
        }
        EpsLocationInformation at = (EpsLocationInformation) value;
        String guti = at.identity()
                .map(id -> " " + network(id.plmn()) + " mme_group=" + Bytes.ofNumber(id.mmeGroup(), 2) + " mme_code="
                        + Bytes.of(id.mmeCode()) + " m_tmsi=" + id.tmsi() + ";")
                .orElse("");
        return "guti" + guti + " tai " + area(at.area(), "tac") + "; status=" + at.updateStatus();
    }

    private static String administration(AdministrativeData data) {
        String mode = "mode="
                + data.mode()
                        .toString()
                        .toLowerCase(Locale.ROOT)
                        .replace("_with_", "+")
                        .replace('_', '-');
        Function<SpecificFacility, Integer> bit = facility -> data.facilities().contains(facility) ? 1 : 0;
        return data.bytes().length() == 3
                ? mode
                : mode + " ciphering_indicator=" + bit.apply(SpecificFacility.CIPHERING_INDICATOR)
                        + " csg_display_restricted=" + bit.apply(SpecificFacility.CSG_DISPLAY_RESTRICTED)
                        + " prose_public_safety=" + bit.apply(SpecificFacility.PROSE_PUBLIC_SAFETY)
                        + " edrx_authorised=" + bit.apply(SpecificFacility.EXTENDED_DRX) + " mnc_length="
                        + data.mncLength().orElse(0);
    }

    private static String number(Object value) {
        if (value instanceof EmergencyCallCode code) {
            assertThat(code.categories()).containsExactly(EmergencyCallCode.Category.MOUNTAIN_RESCUE);
            return "code=" + code.digits() + " name=\"" + code.name() + "\" category=" + Bytes.of(code.category());
        } else if (value instanceof DiallingRecord record) {
            return "name=\"" + record.name() + "\" number=" + Shown.of(record.number()) + " ccp="
                    + Shown.of(record.capabilityRecord()) + " ext=" + Shown.of(record.extensionRecord());
        } else if (value instanceof ExtensionRecord record) {
            return "type=" + record.type() + " digits="
                    + DialledDigits.decode(record.data().slice(1)) + " next=" + Shown.of(record.next());
        }
        SmsParameters sms = (SmsParameters) value;
        return ("name=\"" + sms.name() + "\" service_centre=" + Shown.of(sms.serviceCentre()) + " destination="
                        + Shown.of(sms.destination()) + " pid=" + Shown.of(sms.protocolIdentifier()) + " dcs="
                        + Shown.of(sms.dataCodingScheme()) + " validity=" + Shown.of(sms.validityPeriod()))
                .replace("none", "absent");
    }
}

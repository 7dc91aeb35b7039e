package io.usim4j.cli.values;

import io.usim4j.auth.NafId;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The library's values as maps, lists and text. A record's keys are the names of its components. */
public final class Values {
    private Values() {}

    public static @Nullable Object json(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return json(optional.orElse(null));
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Values::json).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            map.forEach((key, item) -> object.put(String.valueOf(key), json(item)));
            return object;
        } else if (value == null || isOneWord(value)) {
            return value;
        }
        Map<String, @Nullable Object> fields = value instanceof Record record ? components(record) : Json.object();
        fields.putAll(derived(value));
        fields.putAll(derivedOfAreas(value));
        return fields.isEmpty() ? value : json(fields);
    }

    private static boolean isOneWord(Object value) {
        return value instanceof Imsi
                || value instanceof Iccid
                || value instanceof Plmn
                || value instanceof PcscfAddress
                || value instanceof PhoneNumber;
    }

    private static Map<String, @Nullable Object> components(Record record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                fields.put(component.getName(), component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component + " is not public", e);
            }
        }
        return fields;
    }

    /** What a value works out from its bits. */
    private static Map<String, @Nullable Object> derived(Object value) {
        if (value instanceof ServiceTable<?> table) {
            return Json.object("available", table.numbers());
        } else if (value instanceof ApplicationEntry entry) {
            return Json.object("aid", entry.aid(), "label", entry.label(), "otherObjects", entry.otherObjects());
        } else if (value instanceof AdministrativeData data) {
            return Json.object(
                    "operationMode", data.operationMode(),
                    "additionalInformation", data.additionalInformation(),
                    "cipheringIndicator", data.cipheringIndicator(),
                    "mncLength", data.mncLength());
        } else if (value instanceof ServiceProviderName name) {
            return Json.object(
                    "plmnNameRequiredAtHome", name.plmnNameRequiredAtHome(),
                    "nameRequiredElsewhere", name.nameRequiredElsewhere());
        } else if (value instanceof PlmnWithAccess entry) {
            return Json.object(
                    "technologies",
                    entry.technologies().stream().map(AccessTechnology::title).toList());
        } else if (value instanceof GroupFlags flags) {
            return Json.object("activeSlots", flags.activeSlots());
        } else if (value instanceof BootstrappingParameters parameters) {
            return Json.object("lifetimeText", parameters.lifetimeText());
        } else if (value instanceof NafKeyEntry entry && !entry.nafId().isEmpty()) {
            return Json.object("naf", NafId.of(entry.nafId()).fqdn());
        } else if (value instanceof Tlv object) {
            return Json.object("tag", tag(object.tag()), "value", object.value());
        } else if (value instanceof PhoneBookFile file) {
            return Json.object("tag", tag(file.tag()), "fileId", Bytes.ofNumber(file.fileId(), 2));
        }
        return Map.of();
    }

    private static Map<String, @Nullable Object> derivedOfAreas(Object value) {
        if (value instanceof AreaIdentity area) {
            return Json.object("plmn", area.plmn());
        } else if (value instanceof LsaAccess access) {
            return Json.object("lsaOnly", access.lsaOnly());
        } else if (value instanceof LsaDescriptor descriptor) {
            return Json.object("lac", descriptor.lac(), "cellId", descriptor.cellId());
        } else if (value instanceof LsaRecord area) {
            return Json.object(
                    "name", area.name(),
                    "plmn", area.plmn(),
                    "priority", area.priority(),
                    "iconUse", area.iconUse(),
                    "iconRecord", area.iconRecord(),
                    "idleModeSupport", area.idleModeSupport(),
                    "idleModeIndication", area.idleModeIndication(),
                    "descriptorFile", Bytes.ofNumber(area.descriptorFile(), 2),
                    "descriptorRecord", area.descriptorRecord());
        }
        return Map.of();
    }

    public static String tag(int tag) {
        return String.format(Locale.ROOT, "%02X", tag);
    }

    /** Rows for people: one for each field, or for each entry of a list of entries. */
    public static void print(Report report, String indent, @Nullable Object value) {
        Object json = json(value);
        if (json instanceof Map<?, ?> fields && !fields.isEmpty()) {
            fields.forEach((key, field) -> {
                if (isSet(field)) {
                    report.row(indent + words(key), text(field));
                }
            });
        } else if (json instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
            items.forEach(item -> report.row(indent + text(item)));
        } else {
            report.row(indent + (isSet(json) ? text(json) : "(none)"));
        }
    }

    private static boolean isSet(@Nullable Object json) {
        return json != null && !text(json).isEmpty();
    }

    private static String text(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .filter(field -> isSet(field.getValue()))
                    .map(field -> words(field.getKey()) + " " + text(field.getValue()))
                    .collect(Collectors.joining("; "));
        } else if (json instanceof List<?> items) {
            return items.stream()
                    .map(item -> item instanceof Map ? "(" + text(item) + ")" : text(item))
                    .collect(Collectors.joining(", "));
        } else if (json instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        return String.valueOf(json);
    }

    private static String words(Object key) {
        return key.toString().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}

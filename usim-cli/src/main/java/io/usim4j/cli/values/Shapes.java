package io.usim4j.cli.values;

import static io.usim4j.cli.values.Shape.Role.HIDDEN;
import static io.usim4j.cli.values.Shape.Role.RAW;
import static io.usim4j.cli.values.Shape.ofRecord;

import io.usim4j.auth.NafId;
import io.usim4j.cli.output.Json;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.Reading;
import io.usim4j.files.access.AccessCondition;
import io.usim4j.files.access.AccessRule;
import io.usim4j.files.calls.PricePerUnit;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.AccessIdentities;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.Tpdu;
import io.usim4j.files.network.GprsTimer;
import io.usim4j.files.network.Ucs2Text;
import java.lang.reflect.Type;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The values whose keys are not just the components of a record: those that are no records, and those that keep raw
 * bits. Any other record needs no entry here.
 */
final class Shapes {
    private static final Type NUMBERS = Types.of(List.class, Integer.class);
    private static final Type ANY_PLMN = Types.of(Optional.class, Plmn.class);
    private static final Type ANY_TEXT = Types.of(Optional.class, String.class);
    private static final Bytes NO_PLMN = Bytes.filled(3, 0xFF);
    private static final int SPARE_ACCESS_BITS = 0x0003;
    private static final int LAST_UPDATE_STATUS = 3;
    private static final int MOST_SERVICES = 8 * 256;

    private static final List<Shape<?>> ALL = List.of(
            new Shape<>(ServiceTable.class, (type, parts) -> services(type, (List<?>) parts.get(0)))
                    .part("available", NUMBERS, table -> ((ServiceTable<?>) table).numbers()),
            new Shape<>(Tlv.class, (type, parts) -> Tlv.of(number(parts.get(0), 3), (Bytes) parts.get(1)))
                    .part("tag", Bytes.class, object -> Bytes.fromHex(Values.tag(object.tag())))
                    .part("value", Bytes.class, Tlv::value),
            new Shape<>(
                            PhoneBookFile.class,
                            (type, parts) -> new PhoneBookFile(
                                    (Integer) parts.get(0),
                                    number(parts.get(1), 1),
                                    number(parts.get(2), 2),
                                    (OptionalInt) parts.get(3)))
                    .part("linkType", int.class, PhoneBookFile::linkType)
                    .part("tag", Bytes.class, file -> Bytes.of(file.tag()))
                    .part("fileId", Bytes.class, file -> Bytes.ofNumber(file.fileId(), 2))
                    .part("sfi", OptionalInt.class, PhoneBookFile::sfi),
            application(),
            administrativeData(),
            localisedServiceArea(),
            ofRecord(ServiceProviderName.class)
                    .usually("displayCondition", RAW, 0, "plmnNameRequiredAtHome", "nameRequiredElsewhere")
                    .derived(
                            "plmnNameRequiredAtHome",
                            boolean.class,
                            ServiceProviderName::plmnNameRequiredAtHome,
                            (spn, on) -> new ServiceProviderName(bit(spn.displayCondition(), 1, on), spn.name()))
                    .derived(
                            "nameRequiredElsewhere",
                            boolean.class,
                            ServiceProviderName::nameRequiredElsewhere,
                            (spn, on) -> new ServiceProviderName(bit(spn.displayCondition(), 2, !on), spn.name())),
            ofRecord(PlmnWithAccess.class)
                    .usually("accessBits", RAW, 0, "technologies")
                    .derived(
                            "technologies",
                            Types.of(Set.class, AccessTechnology.class),
                            PlmnWithAccess::technologies,
                            (entry, wanted) -> new PlmnWithAccess(
                                    entry.plmn(),
                                    PlmnWithAccess.of(entry.plmn(), wanted).accessBits()
                                            | (entry.accessBits() & SPARE_ACCESS_BITS))),
            ofRecord(AreaIdentity.class)
                    .usually("plmnBytes", RAW, NO_PLMN, "plmn")
                    .derived(
                            "plmn",
                            ANY_PLMN,
                            AreaIdentity::plmn,
                            (area, plmn) -> new AreaIdentity(bytesOf(plmn), area.code())),
            ofRecord(LocationInformation.class)
                    .usually("reserved", RAW, 0xFF)
                    .inText("updateStatus", location -> known(location.updateStatus(), location.status())),
            ofRecord(PacketLocationInformation.class)
                    .inText("updateStatus", location -> known(location.updateStatus(), location.status())),
            ofRecord(EpsLocationInformation.class)
                    .inText("guti", EpsLocationInformation::identity)
                    .inText("updateStatus", location -> known(location.updateStatus(), location.status())),
            ofRecord(AccessRule.class)
                    .inText("conditions", rule -> Optional.of(new AccessCondition.AllOf(rule.conditions()).toString())),
            ofRecord(EmergencyCallCode.class).inText("categories", code -> Optional.of(code.categories())),
            ofRecord(GprsTimer.class).shown("duration", GprsTimer::duration),
            ofRecord(AccessIdentities.class).usually("firstByteOnly", RAW, false),
            ofRecord(Ucs2Text.class).usually("compact", RAW, false),
            ofRecord(SmsRecord.class)
                    .shown(
                            "message",
                            record -> Reading.of(record::decode).value().map(Shapes::message)),
            ofRecord(SmsReportRecord.class)
                    .shown(
                            "message",
                            record -> Reading.of(record::decode).value().map(Shapes::message)),
            ofRecord(PricePerUnit.class).shown("price", unit -> unit.price().toPlainString()),
            ofRecord(MmsPreferences.class)
                    .shown("hideSender", MmsPreferences::hideSender)
                    .shown("deliveryReport", MmsPreferences::deliveryReport)
                    .shown("readReply", MmsPreferences::readReply)
                    .shown("priority", MmsPreferences::priority)
                    .shown("deliverAt", MmsPreferences::deliverAt)
                    .shown("deliverAfter", MmsPreferences::deliverAfter)
                    .shown("expireAt", MmsPreferences::expireAt)
                    .shown("expireAfter", MmsPreferences::expireAfter),
            ofRecord(GroupFlags.class)
                    .usually("bytes", RAW, GroupFlags.NONE.bytes(), "activeSlots")
                    .derived("activeSlots", NUMBERS, GroupFlags::activeSlots, Shapes::withSlots),
            ofRecord(BootstrappingParameters.class)
                    .usually("lifetime", RAW, Bytes.EMPTY)
                    .derived(
                            "lifetimeText",
                            ANY_TEXT,
                            BootstrappingParameters::lifetimeText,
                            (stored, text) -> new BootstrappingParameters(
                                    stored.rand(), stored.btid(), Bytes.ofUtf8(text.orElse("")))),
            ofRecord(NafKeyEntry.class)
                    .shown(
                            "naf",
                            entry -> entry.nafId().isEmpty()
                                    ? null
                                    : NafId.of(entry.nafId()).fqdn()),
            ofRecord(LsaAccess.class)
                    .usually("indicator", RAW, 0, "lsaOnly")
                    .derived(
                            "lsaOnly",
                            boolean.class,
                            LsaAccess::lsaOnly,
                            (access, on) -> new LsaAccess(bit(access.indicator(), 1, on), access.text())),
            ofRecord(LsaDescriptor.class).shown("lac", LsaDescriptor::lac).shown("cellId", LsaDescriptor::cellId));

    private Shapes() {}

    static Optional<Shape<?>> listed(Class<?> type) {
        return ALL.stream().filter(shape -> shape.type == type).findFirst();
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Each table's services are an enum.
    private static Object services(Type type, List<?> numbers) {
        BitSet bits = new BitSet();
        for (Object item : numbers) {
            int number = (Integer) item;
            if (number < 1 || number > MOST_SERVICES) {
                throw new IllegalArgumentException("there is no service " + number);
            }
            bits.set(number - 1);
        }
        return ServiceTable.of((Class) Types.raw(Types.argument(type, 0)), Bytes.of(bits.toByteArray()));
    }

    private static Shape<ApplicationEntry> application() {
        return new Shape<>(ApplicationEntry.class, (type, parts) -> ApplicationEntry.parse((Bytes) parts.get(0)))
                .derived(
                        "aid",
                        Bytes.class,
                        ApplicationEntry::aid,
                        (entry, aid) -> entry(aid, entry.label(), entry.otherObjects()))
                .derived(
                        "label",
                        ANY_TEXT,
                        ApplicationEntry::label,
                        (entry, label) -> entry(entry.aid(), label, entry.otherObjects()))
                .derived(
                        "otherObjects",
                        Types.of(List.class, Tlv.class),
                        ApplicationEntry::otherObjects,
                        (entry, others) -> entry(entry.aid(), entry.label(), others))
                .part("template", Bytes.class, ApplicationEntry::template)
                .usually("template", HIDDEN, Bytes.of(0x4F, 0), "aid");
    }

    private static ApplicationEntry entry(Bytes aid, Optional<String> label, List<Tlv> others) {
        Bytes template = label.map(text -> ApplicationEntry.of(aid, text).template())
                .orElse(Tlv.of(0x4F, aid).encode());
        return ApplicationEntry.parse(others.stream().map(Tlv::encode).reduce(template, Bytes::concat));
    }

    private static Shape<AdministrativeData> administrativeData() {
        return new Shape<>(AdministrativeData.class, (type, parts) -> AdministrativeData.of((Bytes) parts.get(0)))
                .derived(
                        "operationMode",
                        int.class,
                        AdministrativeData::operationMode,
                        (data, mode) -> with(data, 0, Bytes.ofNumber(mode, 1)))
                .derived(
                        "additionalInformation",
                        int.class,
                        AdministrativeData::additionalInformation,
                        (data, bits) -> with(data, 1, Bytes.ofNumber(bits, 2)))
                .derived(
                        "cipheringIndicator",
                        boolean.class,
                        AdministrativeData::cipheringIndicator,
                        (data, on) -> with(data, 2, Bytes.of(bit(data.bytes().get(2), 1, on))))
                .inText("operationMode", data -> Optional.of(data.mode()))
                .inText("facilities", data -> Optional.of(data.facilities()))
                .derived(
                        "mncLength",
                        OptionalInt.class,
                        AdministrativeData::mncLength,
                        (data, length) -> length.isPresent()
                                ? data.withMncLength(length.getAsInt())
                                : with(data, 3, Bytes.of(data.bytes().get(3) & 0xF0)))
                .part("allBytes", Bytes.class, Shapes::unpadded)
                .usually("allBytes", HIDDEN, Bytes.filled(3, 0), "operationMode");
    }

    /** Real cards fill the file up with FF, which is no content. */
    private static Bytes unpadded(AdministrativeData data) {
        int end = data.bytes().length();
        while (end > 3 && data.bytes().get(end - 1) == 0xFF) {
            end--;
        }
        return data.bytes().slice(0, end);
    }

    private static AdministrativeData with(AdministrativeData data, int at, Bytes part) {
        return AdministrativeData.of(replaced(data.bytes(), at, part));
    }

    private static Shape<LsaRecord> localisedServiceArea() {
        return new Shape<>(LsaRecord.class, (type, parts) -> LsaRecord.of((String) parts.get(0), (Bytes) parts.get(1)))
                .part("name", String.class, LsaRecord::name)
                .derived(
                        "plmn",
                        ANY_PLMN,
                        LsaRecord::plmn,
                        (area, plmn) -> LsaRecord.of(area.name(), replaced(area.parameters(), 4, bytesOf(plmn))))
                .derived("priority", int.class, LsaRecord::priority, LsaRecord::withPriority)
                .derived(
                        "iconUse",
                        LsaRecord.IconUse.class,
                        LsaRecord::iconUse,
                        (area, use) -> area.withIcon(use, area.iconRecord()))
                .derived(
                        "iconRecord",
                        int.class,
                        LsaRecord::iconRecord,
                        (area, record) -> area.withIcon(area.iconUse(), record))
                .derived("idleModeSupport", boolean.class, LsaRecord::idleModeSupport, LsaRecord::withIdleModeSupport)
                .derived(
                        "idleModeIndication",
                        boolean.class,
                        LsaRecord::idleModeIndication,
                        LsaRecord::withIdleModeIndication)
                .derived(
                        "descriptorFile",
                        Bytes.class,
                        area -> Bytes.ofNumber(area.descriptorFile(), 2),
                        (area, file) -> area.withDescriptors(number(file, 2), area.descriptorRecord()))
                .derived(
                        "descriptorRecord",
                        int.class,
                        LsaRecord::descriptorRecord,
                        (area, record) -> area.withDescriptors(area.descriptorFile(), record))
                .part("parameters", Bytes.class, LsaRecord::parameters)
                .usually("parameters", HIDDEN, Bytes.fromHex("00 FF FF 00 FFFFFF FFFF FF"), "descriptorFile");
    }

    private static Optional<UpdateStatus> known(int code, UpdateStatus meaning) {
        return code <= LAST_UPDATE_STATUS ? Optional.of(meaning) : Optional.empty();
    }

    private static Object message(Tpdu tpdu) {
        return Json.object("type", tpdu.type(), "address", tpdu.address(), "time", tpdu.time(), "text", tpdu.text());
    }

    private static GroupFlags withSlots(GroupFlags flags, List<Integer> active) {
        GroupFlags changed = flags;
        for (int slot : flags.activeSlots()) {
            changed = changed.with(slot, false);
        }
        for (int slot : active) {
            changed = changed.with(slot, true);
        }
        return changed;
    }

    private static Bytes bytesOf(Optional<Plmn> plmn) {
        return plmn.map(Plmn::bytes).orElse(NO_PLMN);
    }

    private static Bytes replaced(Bytes all, int at, Bytes part) {
        return Bytes.concat(all.slice(0, at), part, all.slice(at + part.length()));
    }

    private static int bit(int bits, int mask, boolean on) {
        return on ? bits | mask : bits & ~mask;
    }

    private static int number(Object hex, int mostBytes) {
        Bytes bytes = (Bytes) hex;
        if (bytes.isEmpty() || bytes.length() > mostBytes) {
            throw new IllegalArgumentException(
                    "'" + bytes + "' is no tag or identifier of up to " + mostBytes + " bytes");
        }
        return Integer.parseInt(bytes.toHex(), 16);
    }
}

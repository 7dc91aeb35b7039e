package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.AlertingCategory;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.NetworkName;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceKeyList;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.content.UserKeyEntry;
import io.usim4j.files.internal.Coding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Bytes and their values for every coding, worked out from the tables of TS 31.102 and from bug reports about real
 * cards. A bar in the hex marks where a longer file or record has its FF padding.
 */
final class Vectors {
    static final Plmn HOME = new Plmn("001", "01");
    private static final Plmn US = new Plmn("310", "410");
    private static final AreaIdentity AREA = AreaIdentity.of(US, 0x1234);
    private static final OptionalInt NONE = OptionalInt.empty();
    private static final RecordEf<LsaDescriptorRecord> LSAD = UsimFiles.lsaDescriptors(0x4F32);
    private static final RecordEf<List<PhoneBookFile>> PBR =
            Catalogue.usim().records("ADF/5F3A/4F30").declaration().linear(Coding.PHONE_BOOK_REFERENCE);

    record Vector<T>(ElementaryFile<T> file, String hex, T value) {
        Bytes bytes(int padding) {
            return Bytes.fromHex(hex.replace("|", " FF".repeat(padding) + " "));
        }

        @Override
        public String toString() {
            return file + " " + hex;
        }
    }

    private Vectors() {}

    static List<Vector<?>> all() {
        return Stream.of(identities(), networks(), numbers(), groupsAndAreas(), keysAndIms())
                .flatMap(List::stream)
                .toList();
    }

    static List<Vector<?>> of(Coding coding) {
        return all().stream().filter(vector -> vector.file().coding() == coding).toList();
    }

    private static <T> Vector<T> v(ElementaryFile<T> file, String hex, T value) {
        return new Vector<>(file, hex, value);
    }

    private static Bytes hex(String text) {
        return Bytes.fromHex(text);
    }

    private static List<Vector<?>> identities() {
        return List.of(
                v(
                        UsimFiles.DIR,
                        "610F 4F07A0000000871002 50045553494D|",
                        ApplicationEntry.of(hex("A0000000871002"), "USIM")),
                v(
                        UsimFiles.DIR,
                        "610B 4F05A000000063 51023F00|",
                        ApplicationEntry.parse(hex("4F05A000000063 51023F00"))),
                // Q21
                v(UsimFiles.ICCID, "988812010000405600F8|", new Iccid("8988211000000465008")),
                v(UsimFiles.ICCID, "9868209F000000000010|", new Iccid("898602F9000000000001")),
                v(UsimFiles.IMSI, "082926108967452301|", new Imsi("262019876543210")),
                // Q20
                v(UsimFiles.IMSI, "0801101000000010F0|", new Imsi("00101000000010")),
                v(UsimFiles.AD, "01000102", AdministrativeData.of(hex("010001")).withMncLength(2)),
                v(
                        UsimFiles.UST,
                        "000000000000000008",
                        ServiceTable.of(Service.class, Bytes.EMPTY).with(Service.GBA)),
                v(
                        UsimFiles.EST,
                        "05",
                        ServiceTable.of(EstService.class, Bytes.EMPTY)
                                .with(EstService.FDN)
                                .with(EstService.ACL)),
                v(
                        IsimFiles.IST,
                        "02",
                        ServiceTable.of(IsimService.class, Bytes.EMPTY).with(IsimService.GBA)),
                v(UsimFiles.LI, "6672 656E|", List.of("fr", "en")),
                v(UsimFiles.SPN, "02 4E657400|", new ServiceProviderName(2, "Net@")),
                v(UsimFiles.SPN, "00 80 4E2D56FD|", new ServiceProviderName(0, "中国")),
                v(UsimFiles.GID1, "0AFF", hex("0AFF")),
                v(UsimFiles.MLPL, "00FF01", hex("00FF01")),
                v(UsimFiles.ACC, "0804|", Set.of(2, 11)),
                v(UsimFiles.HPPLMN, "0A|", 10),
                v(UsimFiles.NIA, "04 576F726B|", new AlertingCategory(OptionalInt.of(4), "Work")),
                v(UsimFiles.NIA, "FF 41|", new AlertingCategory(NONE, "A")));
    }

    private static List<Vector<?>> networks() {
        return List.of(
                // Q20
                v(UsimFiles.FPLMN, "00F110 001100 130014|", List.of(HOME, new Plmn("001", "001"), US)),
                v(
                        UsimFiles.PLMN_WITH_ACT,
                        "130014 8080 00F110 5000|",
                        List.of(
                                PlmnWithAccess.of(
                                        US,
                                        Set.of(
                                                AccessTechnology.UTRAN,
                                                AccessTechnology.GSM,
                                                AccessTechnology.EC_GSM_IOT)),
                                PlmnWithAccess.of(HOME, Set.of(AccessTechnology.E_UTRAN_NB_S1)))),
                v(UsimFiles.SPDI, "A308 8006 00F110 130014|", List.of(HOME, US)),
                v(UsimFiles.OPL, "13D0DD 0010 0020 03|", new OperatorPlmnEntry(new Plmn("310", "DDD"), 0x10, 0x20, 3)),
                // "hello" packs to E8329BFD06, with five bits to spare.
                v(
                        UsimFiles.PNN,
                        "4306 85 E8329BFD06|",
                        new PlmnNetworkName(NetworkName.of("hello"), Optional.empty(), Optional.empty())),
                v(
                        UsimFiles.PNN,
                        "4303 98 4E2D 4502 81 41 8003 800042|",
                        new PlmnNetworkName(
                                new NetworkName("中", true), Optional.of(NetworkName.of("A")), Optional.of("B"))),
                v(
                        UsimFiles.LOCI,
                        "01020304 130014 1234 FF 02|",
                        new LocationInformation(hex("01020304"), AREA, 0xFF, 2)),
                v(
                        UsimFiles.PSLOCI,
                        "C1020304 0A0B0C 130014 1234 56 00|",
                        new PacketLocationInformation(hex("C1020304"), hex("0A0B0C"), AREA, 0x56, 0)),
                v(
                        UsimFiles.EPSLOCI,
                        "0BF6130014800102C0000001 130014 1234 01|",
                        new EpsLocationInformation(hex("0BF6130014800102C0000001"), AREA, 1)));
    }

    private static List<Vector<?>> numbers() {
        return List.of(
                v(UsimFiles.ECC, "11F2FF 534F53| 1F", new EmergencyCallCode("112", "SOS", 0x1F)),
                v(
                        UsimFiles.ADN,
                        "416E6E| 05 91 940321F3FFFFFFFFFFFF FF FF",
                        DiallingRecord.of("Ann", PhoneNumber.parse("+49 (30) 123"))),
                v(
                        UsimFiles.FDN,
                        "| 04 FF BA60FBFFFFFFFFFFFFFF FF FF",
                        DiallingRecord.of("", PhoneNumber.parse("*#06#"))),
                v(
                        UsimFiles.SDN,
                        "| 03 81 C12DFFFFFFFFFFFFFFFF 02 01",
                        new DiallingRecord(
                                "", Optional.of(new PhoneNumber(0x81, "1,?2")), OptionalInt.of(2), OptionalInt.of(1))),
                v(
                        UsimFiles.EXT1,
                        "02 0221F3FFFFFFFFFFFFFFFF 07|",
                        new ExtensionRecord(2, hex("0221F3FFFFFFFFFFFFFFFF"), OptionalInt.of(7))),
                // The destination's length counts digits, and the service centre's counts bytes.
                v(
                        UsimFiles.SMSP,
                        "41| E8 038121F3FFFFFFFFFFFFFFFF 03919471FFFFFFFFFFFFFFFF 00 FF A7",
                        new SmsParameters(
                                "A",
                                Optional.of(PhoneNumber.parse("123")),
                                Optional.of(PhoneNumber.parse("+4917")),
                                OptionalInt.of(0),
                                NONE,
                                OptionalInt.of(0xA7))),
                v(
                        PBR,
                        "A805 C0034F3A01 AA04 C2024F4A|",
                        List.of(
                                new PhoneBookFile(1, PhoneBookFile.ADN, 0x4F3A, OptionalInt.of(1)),
                                new PhoneBookFile(3, PhoneBookFile.EXT1, 0x4F4A, NONE))));
    }

    private static List<Vector<?>> groupsAndAreas() {
        return List.of(
                // Q24
                v(UsimFiles.VGCS, "92F9FFFF FFFFFFFF 21436587|", Map.of(1, "299", 3, "12345678")),
                v(
                        UsimFiles.VGCSS,
                        "010000004540FC|",
                        GroupFlags.NONE
                                .with(1, true)
                                .with(33, true)
                                .with(35, true)
                                .with(39, true)
                                .with(47, true)),
                v(UsimFiles.VGCSCA, "0103 0000", List.of(new GroupCiphering(1, 3), new GroupCiphering(0, 0))),
                v(UsimFiles.SAI, "01 4F7574|", new LsaAccess(1, "Out")),
                v(
                        UsimFiles.SLL,
                        "486F6D65| 0E FF 03 09 00F110 4F32 02",
                        LsaRecord.of("Home", HOME, 0x4F32, 2)
                                .withIcon(LsaRecord.IconUse.WITH_NAME, 3)
                                .withIdleModeSupport(true)
                                .withIdleModeIndication(true)
                                .withPriority(9)),
                // The four records of Annex F, then the other two types.
                v(LSAD, "08 010203 040506| FF", descriptors(LsaDescriptor.Type.LSA_ID, NONE, "010203", "040506")),
                v(LSAD, "0E 0001 0002 0003| FF", descriptors(LsaDescriptor.Type.CI, NONE, "0001", "0002", "0003")),
                v(LSAD, "04 010203| FF", descriptors(LsaDescriptor.Type.LSA_ID, NONE, "010203")),
                v(LSAD, "0A 0001 0002| FF", descriptors(LsaDescriptor.Type.CI, NONE, "0001", "0002")),
                v(LSAD, "05 12340001| 03", descriptors(LsaDescriptor.Type.LAC_AND_CI, OptionalInt.of(3), "12340001")),
                v(LSAD, "07 1234| FF", descriptors(LsaDescriptor.Type.LAC, NONE, "1234")));
    }

    private static LsaDescriptorRecord descriptors(LsaDescriptor.Type type, OptionalInt next, String... each) {
        return new LsaDescriptorRecord(
                type,
                Stream.of(each).map(id -> new LsaDescriptor(type, hex(id))).toList(),
                next);
    }

    private static List<Vector<?>> keysAndIms() {
        String rand = "000102030405060708090A0B0C0D0E0F";
        return List.of(
                v(
                        UsimFiles.GBABP,
                        "10" + rand + " 03614062 0432303330|",
                        new BootstrappingParameters(Optional.of(hex(rand)), Optional.of("a@b"), hex("32303330"))),
                v(
                        UsimFiles.GBABP,
                        "10" + rand + "|",
                        new BootstrappingParameters(Optional.of(hex(rand)), Optional.empty(), Bytes.EMPTY)),
                v(UsimFiles.GBANL, "8006 6E0100000002 8103 614062|", new NafKeyEntry(hex("6E0100000002"), "a@b")),
                v(UsimFiles.NAFKCA, "8004 6B2EC3A9|", "k.é"),
                v(UsimFiles.NAFKCA, "808182" + "61".repeat(130) + "|", "a".repeat(130)),
                v(
                        UsimFiles.MSK,
                        "00F110 01 00010002 00000009|",
                        new ServiceKeyList(
                                hex("00F110"), List.of(new ServiceKeyList.Key(hex("00010002"), hex("00000009"))))),
                v(
                        UsimFiles.MUK,
                        "A007 80020102 820103 810400000001|",
                        new UserKeyEntry(hex("0102"), hex("03"), hex("00000001"))),
                v(IsimFiles.PCSCF, "8004 00 702E78|", PcscfAddress.ofName("p.x")),
                v(IsimFiles.PCSCF, "8005 01 C0000201|", new PcscfAddress(PcscfAddress.IPV4, hex("C0000201"))));
    }
}

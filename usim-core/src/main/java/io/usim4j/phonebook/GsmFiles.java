package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files of DF_TELECOM, to which a card with a GSM application maps a phone book's first EF_ADN, EF_EXT1 and EF_CCP1
 * (TS 31.102 4.5.1 to 4.5.3). Nothing says whether it does, so equal content is taken to mean the same file.
 */
final class GsmFiles {
    private static final FilePath TELECOM = UsimFiles.ADN.path().parent();
    private static final FilePath ECCP = TELECOM.child(0x6F4F);

    /** EF_MSISDN and EF_LND, which keep their long numbers in EF_EXT1 too (TS 51.011 10.5.5, 10.5.8). */
    private static final List<FilePath> OTHER_USERS = List.of(TELECOM.child(0x6F40), TELECOM.child(0x6F44));

    private final Application application;
    private final Map<Table, Set<Integer>> chains = new HashMap<>();

    GsmFiles(Application application) {
        this.application = application;
    }

    /** The records of an EF_EXT1 at which numbers outside the phone book go on. */
    Set<Integer> chainsInto(Table extension) {
        return chains.computeIfAbsent(extension, this::findChains);
    }

    private Set<Integer> findChains(Table extension) {
        Set<Integer> firsts = new HashSet<>();
        Table twin = new Table(application, Kind.EXT1, 3, UsimFiles.EXT1.path());
        if (twin.count() == extension.count()) {
            for (FilePath path : OTHER_USERS) {
                Table user = new Table(application, Kind.ADN, 1, path);
                if (user.isObscured()) {
                    firsts.addAll(extension.used().keySet());
                }
                user.used().values().forEach(record -> firsts.addAll(Kind.ADN.pointers(Kind.EXT1, record)));
            }
            firsts.removeIf(first -> !isMirrored(extension, twin, first));
        }
        return firsts;
    }

    /** Whether a record of EF_CCP1 may serve the fixed and other numbers of a GSM application too. */
    boolean mayUse(Table capabilities, int number) {
        return isMirrored(capabilities, new Table(application, Kind.CCP1, 3, ECCP), number);
    }

    private static boolean isMirrored(Table table, Table twin, int number) {
        return table.has(number) && twin.has(number) && table.read(number).equals(twin.read(number));
    }

    /** Whether two EF_ADN have the same contacts, and at least one. */
    static boolean isMirrored(Table adn, Table twin) {
        if (adn.count() != twin.count() || adn.length() != twin.length()) {
            return false;
        }
        Map<Integer, Bytes> contacts = adn.used();
        return !contacts.isEmpty() && contacts.equals(twin.used());
    }
}

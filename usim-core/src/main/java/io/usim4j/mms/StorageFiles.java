package io.usim4j.mms;

import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a store looks for its files, and how it tells the layouts apart. A service bit alone never decides: 56 is MMS
 * storage in the draft, but NIA on every published card.
 */
record StorageFiles(
        FilePath directory, int indexFile, @Nullable StorageLayout only) {
    static final int INDEXED_LIST = 0x4F00;
    static final int PUBLISHED_LIST = 0x4F47;
    static final int PUBLISHED_DATA = 0x4F48;

    private static final int SERVICE_AS_DRAFTED = 56;

    /** Checks the service table, and tells whether it allows the published layout too. */
    static boolean requireService(Application application) {
        ServiceTable<Service> services = CardFiles.of(application).services();
        if (!services.has(Service.MMS_STORAGE) && !services.has(SERVICE_AS_DRAFTED)) {
            throw notAvailable("the card offers neither service 67 nor service 56");
        }
        return services.has(Service.MMS_STORAGE);
    }

    /** Finds the layout and reads its lists. */
    Storage open(Application application, boolean hasService67) {
        String lacking = directory + " has no EF_MML of " + (only == null ? "either" : "the " + only) + " layout";
        FilePath list = directory.child(INDEXED_LIST);
        if (only != StorageLayout.PUBLISHED
                && find(application, list, FileStructure.LINEAR_FIXED).isPresent()) {
            // Read while it is the current file, which saves selecting it again.
            List<ListRecord> records = ListRecord.readAll(application.recordFile(list));
            FilePath index = directory.child(indexFile);
            if (find(application, index, FileStructure.LINEAR_FIXED).isPresent()) {
                return new IndexedStorage(application.recordFile(list), records, new DataFiles(application, index));
            }
            lacking = "there is no linear fixed EF_MMIF at " + index;
        }
        if (!hasService67) {
            throw notAvailable("service 67 is off, and service 56 means NIA on this card, as " + lacking);
        }
        Optional<Fcp> published = only == StorageLayout.INDEXED
                ? Optional.empty()
                : find(application, directory.child(PUBLISHED_LIST), FileStructure.BER_TLV);
        if (!published.isPresent()) {
            throw notAvailable("the card announces service 67, but " + lacking);
        }
        return new PublishedStorage(application, directory, published.get());
    }

    static Optional<Fcp> find(Application application, FilePath path, FileStructure structure) {
        return application.find(path).filter(fcp -> fcp.structure() == structure);
    }

    /** Whether a file under the directory could have this identifier (TS 102 221 8.6). */
    static boolean isFileId(int id) {
        int first = id >> 8;
        return id >= 0 && id < 0xFFFF && first != 0x3F && first != 0x7F && first != 0x5F;
    }

    static ServiceNotAvailableException notAvailable(String why) {
        return new ServiceNotAvailableException("MMS storage not available: " + why);
    }
}

package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.Set;
import java.util.stream.Collectors;

/** The names of files, and which of them hold keys. */
final class KnownFiles {
    private static final FilePath DF_TELECOM = FilePath.MF.child(0x7F10);
    private static final Set<Integer> KEY_FILES = Catalogue.usim().files().stream()
            .filter(ElementaryFile::holdsKeys)
            .map(file -> file.path().fileId())
            .collect(Collectors.toSet());

    private KnownFiles() {}

    /** A file that the catalogue lacks is masked if it has a key file's identifier, as cards mirror those. */
    static boolean holdsKeys(Bytes application, FilePath path) {
        return catalogue(application, path)
                .find(path)
                .map(ElementaryFile::holdsKeys)
                .orElse(!path.startsWith(DF_TELECOM) && KEY_FILES.contains(path.fileId()));
    }

    static String name(Bytes application, FilePath path) {
        boolean known = application.startsWith(Application.USIM) || application.startsWith(Application.ISIM);
        if (path.equals(FilePath.ADF) && !known) {
            return path.toString();
        }
        return catalogue(application, path).nameOf(path).orElse(path.toString());
    }

    private static Catalogue catalogue(Bytes application, FilePath path) {
        return path.startsWith(FilePath.ADF) ? Catalogue.of(application) : Catalogue.usim();
    }
}

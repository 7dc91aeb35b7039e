package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.PhoneBookFiles;
import io.usim4j.files.WlanFiles;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                .flatMap(catalogue -> catalogue.find(path))
                .map(ElementaryFile::holdsKeys)
                .orElse(!path.startsWith(DF_TELECOM) && !isInPhoneBook(path) && KEY_FILES.contains(path.fileId()));
    }

    static boolean holdsPseudonym(FilePath path) {
        return path.equals(WlanFiles.PSEUDO.path());
    }

    private static boolean isInPhoneBook(FilePath path) {
        return path.parent().fileId() == PhoneBookFiles.PBR.path().parent().fileId();
    }

    static String name(Bytes application, FilePath path) {
        return catalogue(application, path)
                .filter(catalogue -> !path.equals(FilePath.ADF) || !application.isEmpty())
                .flatMap(catalogue -> catalogue.nameOf(path))
                .orElse(path.toString());
    }

    /** Empty inside an application that is neither a USIM nor an ISIM. One that was never named counts as a USIM. */
    static Optional<Catalogue> catalogue(Bytes application, FilePath path) {
        if (!path.startsWith(FilePath.ADF)) {
            return Optional.of(Catalogue.usim());
        }
        boolean known = Stream.of(Application.USIM, Application.NON_IMSI_USIM, Application.ISIM)
                .anyMatch(aid -> application.startsWith(aid) || aid.startsWith(application));
        return known ? Optional.of(Catalogue.of(application)) : Optional.empty();
    }
}

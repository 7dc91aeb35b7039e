package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.Set;
import java.util.stream.Stream;

/** The names of files, and which of them hold keys. */
final class KnownFiles {
    private static final FilePath DF_TELECOM = FilePath.MF.child(0x7F10);
    private static final Set<Integer> KEY_FILES =
            Set.of(0x6F08, 0x6F09, 0x6F20, 0x6F52, 0x6F2C, 0x6FC3, 0x6FE4, 0x4F20, 0x4F52, 0x4F03, 0x4F04, 0x4F05);

    private KnownFiles() {}

    static boolean holdsKeys(Bytes application, FilePath path) {
        return !application.startsWith(Application.ISIM)
                && !path.startsWith(DF_TELECOM)
                && KEY_FILES.contains(path.fileId());
    }

    static String name(Bytes application, FilePath path) {
        if (path.equals(FilePath.ADF) && application.startsWith(Application.USIM)) {
            return "ADF.USIM";
        }
        boolean isim = application.startsWith(Application.ISIM);
        if (path.equals(FilePath.ADF) && isim) {
            return "ADF.ISIM";
        }
        Stream<ElementaryFile<?>> files = isim
                ? Stream.of(UsimFiles.DIR, UsimFiles.ICCID, IsimFiles.IMPI, IsimFiles.IST, IsimFiles.GBABP)
                : Stream.of(
                        UsimFiles.DIR, UsimFiles.ICCID, UsimFiles.IMSI, UsimFiles.AD, UsimFiles.UST, UsimFiles.GBABP);
        return files.filter(file -> file.path().equals(path))
                .findFirst()
                .map(ElementaryFile::name)
                .orElse(path.toString());
    }
}

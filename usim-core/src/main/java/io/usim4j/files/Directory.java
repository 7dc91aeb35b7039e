package io.usim4j.files;

import io.usim4j.uicc.FilePath;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The directories of a card (TS 31.102 4.7), each after its parent. Each gathers the files that are declared in it, so
 * there is no other list of them.
 */
enum Directory {
    MF("MF", FilePath.MF),
    USIM("ADF_USIM", FilePath.ADF),
    GSM_ACCESS("DF_GSM-ACCESS", USIM, 0x5F3B),
    MEXE("DF_MExE", USIM, 0x5F3C),
    WLAN("DF_WLAN", USIM, 0x5F40),
    HNB("DF_HNB", USIM, 0x5F50),
    PROSE("DF_ProSe", USIM, 0x5F90),
    ACDC("DF_ACDC", USIM, 0x5FA0),
    TV("DF_TV", USIM, 0x5FB0),
    FIVE_GS("DF_5GS", USIM, 0x5FC0),
    SAIP("DF_SAIP", USIM, 0x5FD0),
    SNPN("DF_SNPN", USIM, 0x5FE0),
    FIVE_G_PROSE("DF_5G_ProSe", USIM, 0x5FF0),
    SOLSA("DF_SoLSA", USIM, 0x5F70),
    LOCAL_PHONE_BOOK("DF_PHONEBOOK", USIM, 0x5F3A),
    TELECOM("DF_TELECOM", MF, 0x7F10),
    MULTIMEDIA("DF_MULTIMEDIA", TELECOM, 0x5F3B),
    MMSS("DF_MMSS", TELECOM, 0x5F3C),
    MCS("DF_MCS", TELECOM, 0x5F3D),
    V2X("DF_V2X", TELECOM, 0x5F3E),
    GRAPHICS("DF_GRAPHICS", TELECOM, 0x5F50),
    GSM("DF_GSM", MF, 0x7F20),
    PHONE_BOOK("DF_PHONEBOOK", TELECOM, 0x5F3A),
    ISIM("ADF_ISIM", FilePath.ADF);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    final FilePath path;

    // These grow only while the classes of constants are initialised.
    @SuppressWarnings("ImmutableEnumChecker")
    final Queue<ElementaryFile<?>> files = new ConcurrentLinkedQueue<>();

    @SuppressWarnings("ImmutableEnumChecker")
    final Queue<FileTemplate> templates = new ConcurrentLinkedQueue<>();

    Directory(String title, Directory parent, int fileId) {
        this(title, parent.path.child(fileId));
    }

    Directory(String title, FilePath path) {
        this.title = title;
        this.path = path;
    }

    /** Begins the declaration of a file. */
    Declaration ef(String name, int fileId, String fileTitle, OtaAdvice advice) {
        return new Declaration(this, "EF_".concat(name), path.child(fileId), fileTitle, advice);
    }

    /** Begins the declaration of a kind of file whose identifier the issuer chooses. */
    Declaration efs(String name, String fileTitle, OtaAdvice advice) {
        return new Declaration(this, "EF_".concat(name), path, fileTitle, advice);
    }

    /** Whether a card may lack the directory, and with it each file that no service calls for. */
    boolean isOptional() {
        return this != MF && !path.startsWith(FilePath.ADF);
    }
}

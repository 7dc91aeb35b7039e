package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.Released;
import io.usim4j.uicc.FilePath;
import java.util.List;

/** The files of DF_PHONEBOOK (TS 31.102 4.4.2). The constants are those of the global phone book, under DF_TELECOM;
 * {@code local} gives their twins in the USIM's own. */
public final class PhoneBookFiles {
    static final Directory DF = Directory.PHONE_BOOK;
    static final Directory LOCAL = Directory.LOCAL_PHONE_BOOK;

    /** Phone book Synchronisation Counter. */
    public static final TransparentEf<Bytes> PSC = DF.ef("PSC", 0x4F22, "Phone book Synchronisation Counter", YES)
            .optional()
            .transparent(BYTES);
    /** Change Counter. */
    public static final TransparentEf<Bytes> CC =
            DF.ef("CC", 0x4F23, "Change Counter", YES).optional().transparent(BYTES);
    /** Previous Unique Identifier. */
    public static final TransparentEf<Bytes> PUID =
            DF.ef("PUID", 0x4F24, "Previous Unique Identifier", YES).optional().transparent(BYTES);
    /** Phone Book Reference file. */
    public static final RecordEf<List<PhoneBookFile>> PBR =
            DF.ef("PBR", 0x4F30, "Phone Book Reference file", YES).linear(() -> Released.PHONE_BOOK_REFERENCE);
    /** Additional number Alpha String. */
    public static final RecordTemplate<Bytes> AAS =
            DF.efs("AAS", "Additional number Alpha String", YES).linearTemplate(BYTES);
    /** Abbreviated dialling numbers. */
    public static final RecordTemplate<DiallingRecord> ADN =
            DF.efs("ADN", "Abbreviated dialling numbers", YES).linearTemplate(() -> DiallingRecord.CODING);
    /** Additional Number. */
    public static final RecordTemplate<Bytes> ANR =
            DF.efs("ANR", "Additional Number", YES).pointerAt(14).linearTemplate(BYTES);
    /** Capability Configuration Parameters 1. */
    public static final RecordTemplate<Bytes> CCP1 =
            DF.efs("CCP1", "Capability Configuration Parameters 1", YES).linearTemplate(BYTES);
    /** E-mail address. */
    public static final RecordTemplate<Bytes> EMAIL =
            DF.efs("EMAIL", "E-mail address", YES).linearTemplate(BYTES);
    /** Extension 1. */
    public static final RecordTemplate<ExtensionRecord> EXT1 =
            DF.efs("EXT1", "Extension 1", YES).linearTemplate(() -> ExtensionRecord.CODING);
    /** Grouping information Alpha String. */
    public static final RecordTemplate<Bytes> GAS =
            DF.efs("GAS", "Grouping information Alpha String", YES).linearTemplate(BYTES);
    /** Grouping file. */
    public static final RecordTemplate<Bytes> GRP =
            DF.efs("GRP", "Grouping file", YES).linearTemplate(BYTES);
    /** Index Administration Phone book. */
    public static final RecordTemplate<Bytes> IAP =
            DF.efs("IAP", "Index Administration Phone book", YES).linearTemplate(BYTES);
    /** Phone Book Control. */
    public static final RecordTemplate<Bytes> PBC =
            DF.efs("PBC", "Phone Book Control", YES).linearTemplate(BYTES);
    /** Phone book URIs. */
    public static final RecordTemplate<Bytes> PURI =
            DF.efs("PURI", "Phone book URIs", NOT_STATED).linearTemplate(BYTES);
    /** Second Name Entry. */
    public static final RecordTemplate<Bytes> SNE =
            DF.efs("SNE", "Second Name Entry", YES).linearTemplate(BYTES);
    /** Unique Identifier. */
    public static final RecordTemplate<Bytes> UID =
            DF.efs("UID", "Unique Identifier", YES).linearTemplate(BYTES);

    static {
        for (ElementaryFile<?> file : DF.files) {
            twin(file);
        }
        for (FileTemplate template : DF.templates) {
            twin((RecordTemplate<?>) template);
        }
    }

    private PhoneBookFiles() {}

    /** The same file in the USIM's local phone book. */
    public static <T> TransparentEf<T> local(TransparentEf<T> file) {
        return new TransparentEf<>(localDeclaration(file), file.codingSupplier());
    }

    /** The same file in the USIM's local phone book. */
    public static <T> RecordEf<T> local(RecordEf<T> file) {
        return new RecordEf<>(localDeclaration(file), file.structure(), file.codingSupplier());
    }

    /** The same kind of file in the USIM's local phone book. */
    public static <T> RecordTemplate<T> local(RecordTemplate<T> template) {
        return new RecordTemplate<>(local(template.declaration, LOCAL.path), template.coding);
    }

    private static void twin(ElementaryFile<?> file) {
        LOCAL.files.add(file instanceof RecordEf<?> records ? local(records) : local((TransparentEf<?>) file));
    }

    private static void twin(RecordTemplate<?> template) {
        LOCAL.templates.add(local(template));
    }

    private static Declaration localDeclaration(ElementaryFile<?> file) {
        return local(file.declaration(), LOCAL.path.child(file.path().fileId()));
    }

    private static Declaration local(Declaration global, FilePath path) {
        if (global.directory != DF) {
            throw new IllegalArgumentException(global.name + " is not a file of the global phone book");
        }
        FilePath extension = global.extension == null ? null : LOCAL.path.child(global.extension.fileId());
        return global.at(LOCAL, path, extension).with(Service.LOCAL_PHONE_BOOK);
    }
}

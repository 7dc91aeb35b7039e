package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.calls.BearerCapability;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.files.phonebook.AdditionalNumber;
import io.usim4j.files.phonebook.EntryControl;
import io.usim4j.files.phonebook.EntryText;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.OptionalInt;

/**
 * The files of DF_PHONEBOOK (TS 31.102 4.4.2). The constants are those of the global phone book, under DF_TELECOM, and
 * {@code local} gives their twins in the USIM's own. For any other file it throws IllegalArgumentException. For whole
 * contacts, use {@code Usim.phoneBook()}.
 */
public final class PhoneBookFiles {
    static final Directory DF = Directory.PHONE_BOOK;
    static final Directory LOCAL = Directory.LOCAL_PHONE_BOOK;

    /** The synchronisation counter, which rises when the unique identifiers are made anew. */
    public static final TransparentEf<Long> PSC = DF.ef("PSC", 0x4F22, "Phone book Synchronisation Counter", YES)
            .optional()
            .transparent(() -> PhoneBookCodings.SYNCHRONISATION_COUNTER);
    /** The change counter. */
    public static final TransparentEf<Integer> CC =
            DF.ef("CC", 0x4F23, "Change Counter", YES).optional().transparent(() -> PhoneBookCodings.COUNTER);
    /** The unique identifier that was given last. */
    public static final TransparentEf<Integer> PUID = DF.ef("PUID", 0x4F24, "Previous Unique Identifier", YES)
            .optional()
            .transparent(() -> PhoneBookCodings.COUNTER);
    /** Phone Book Reference file. */
    public static final RecordEf<List<PhoneBookFile>> PBR =
            DF.ef("PBR", 0x4F30, "Phone Book Reference file", YES).linear(() -> PhoneBookCodings.REFERENCE);
    /** The labels of additional numbers. */
    public static final RecordTemplate<String> AAS =
            DF.efs("AAS", "Additional number Alpha String", YES).linearTemplate(() -> PhoneBookCodings.NAME);
    /** Abbreviated dialling numbers. */
    public static final RecordTemplate<DiallingRecord> ADN =
            DF.efs("ADN", "Abbreviated dialling numbers", YES).linearTemplate(() -> DiallingRecord.CODING);
    /** Additional numbers. */
    public static final RecordTemplate<AdditionalNumber> ANR =
            DF.efs("ANR", "Additional Number", YES).pointerAt(14).linearTemplate(() -> AdditionalNumber.CODING);
    /** Capability Configuration Parameters 1. */
    public static final RecordTemplate<BearerCapability> CCP1 =
            DF.efs("CCP1", "Capability Configuration Parameters 1", YES).linearTemplate(() -> BearerCapability.CODING);
    /** E-mail addresses. */
    public static final RecordTemplate<EntryText> EMAIL =
            DF.efs("EMAIL", "E-mail address", YES).linearTemplate(() -> PhoneBookCodings.EMAIL.anyType);
    /** Extension 1. */
    public static final RecordTemplate<ExtensionRecord> EXT1 =
            DF.efs("EXT1", "Extension 1", YES).linearTemplate(() -> ExtensionRecord.CODING);
    /** The names of groups. */
    public static final RecordTemplate<String> GAS =
            DF.efs("GAS", "Grouping information Alpha String", YES).linearTemplate(() -> PhoneBookCodings.NAME);
    /** For each entry, the records of {@link #GAS} with its groups. */
    public static final RecordTemplate<List<Integer>> GRP =
            DF.efs("GRP", "Grouping file", YES).linearTemplate(() -> PhoneBookCodings.GROUPS);
    /** For each entry, its record in each type 2 file, in the order of {@link #PBR}. */
    public static final RecordTemplate<List<OptionalInt>> IAP =
            DF.efs("IAP", "Index Administration Phone book", YES).linearTemplate(() -> PhoneBookCodings.INDEX);
    /** Which entries are hidden, or were changed by a GSM terminal. */
    public static final RecordTemplate<EntryControl> PBC =
            DF.efs("PBC", "Phone Book Control", YES).linearTemplate(() -> EntryControl.CODING);
    /** SIP and tel URIs. */
    public static final RecordTemplate<EntryText> PURI =
            DF.efs("PURI", "Phone book URIs", NOT_STATED).linearTemplate(() -> PhoneBookCodings.URI.anyType);
    /** Second names. */
    public static final RecordTemplate<EntryText> SNE =
            DF.efs("SNE", "Second Name Entry", YES).linearTemplate(() -> PhoneBookCodings.SECOND_NAME.anyType);
    /** Each entry's unique identifier; 0 if it has none. */
    public static final RecordTemplate<Integer> UID =
            DF.efs("UID", "Unique Identifier", YES).linearTemplate(() -> PhoneBookCodings.COUNTER);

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

package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.CardService;
import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the catalogues say about a file, gathered step by step. Not changed once the file is made from it. */
final class Declaration {
    private static final String PREFIX = "EF_";

    final String name;
    final FilePath path;
    final String title;
    final OtaAdvice advice;
    final Bytes application;
    List<CardService> services = List.of();
    boolean needsAll = true;
    boolean optional;
    boolean holdsKeys;
    boolean cached;
    int fixedSize;

    @Nullable
    FilePath extension;
    /** Where a record holds its pointer into the extension file; counted from the end if negative. */
    int pointerAt = -1;

    Declaration(Bytes application, String name, FilePath path, String title, OtaAdvice advice) {
        this.application = application;
        this.name = PREFIX.concat(name);
        this.path = path;
        this.title = title;
        this.advice = advice;
    }

    /** The file is present when all of these services are available. */
    Declaration with(CardService... all) {
        services = List.of(all);
        return this;
    }

    /** The file is present when any of these services is available. */
    Declaration withAny(CardService... any) {
        needsAll = false;
        return with(any);
    }

    /** A card may lack the file, whatever its services. */
    Declaration optional() {
        optional = true;
        return this;
    }

    Declaration keys() {
        holdsKeys = true;
        return this;
    }

    /** The card never changes the file on its own, and procedures read it again and again. */
    Declaration cached() {
        cached = true;
        return this;
    }

    /** The specification fixes the size, so reading needs no FCP. */
    Declaration size(int size) {
        fixedSize = size;
        return this;
    }

    /** The file's records point into this extension file. */
    Declaration extendedBy(FilePath extensionFile) {
        extension = extensionFile;
        return this;
    }

    /** A template's declaration, for one file. */
    Declaration at(FilePath filePath, @Nullable FilePath extensionFile) {
        Declaration file = new Declaration(application, name.substring(PREFIX.length()), filePath, title, advice);
        file.services = services;
        file.needsAll = needsAll;
        file.pointerAt = pointerAt;
        file.extension = extensionFile;
        return file;
    }

    /** The caller's type must be the coding's. The test of each constant's vectors sees to that. */
    <T> TransparentEf<T> transparent(Coding coding) {
        return new TransparentEf<>(this, coding);
    }

    <T> RecordEf<T> linear(Coding coding) {
        return new RecordEf<>(this, FileStructure.LINEAR_FIXED, coding);
    }

    ElementaryFile<?> file(FileStructure structure, Coding coding) {
        if (structure == FileStructure.BER_TLV) {
            return new ElementaryFile<>(this, structure, coding);
        }
        return structure == FileStructure.TRANSPARENT
                ? new TransparentEf<>(this, coding)
                : new RecordEf<>(this, structure, coding);
    }
}

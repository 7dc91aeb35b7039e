package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.CardService;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known of a file, gathered step by step. Not changed once the file is made from it. */
final class Declaration {
    /** Null for a file that a user declared. */
    final @Nullable Directory directory;

    final String name;
    final FilePath path;
    final String title;
    final OtaAdvice advice;
    List<CardService> services = List.of();
    boolean needsAll = true;
    boolean optional;
    boolean holdsKeys;
    boolean cached;
    boolean closed;
    int fixedSize;
    int sfi;
    String whyBytes = "";

    @Nullable
    FilePath extension;
    /** Where a record holds its pointer into the extension file; counted from the end if negative. */
    int pointerAt = -1;

    Declaration(@Nullable Directory directory, String name, FilePath path, String title, OtaAdvice advice) {
        this.directory = directory;
        this.name = name;
        this.path = path;
        this.title = title;
        this.advice = advice;
    }

    /** A file that no catalogue has. */
    static Declaration proprietary(String name, FilePath path) {
        Objects.requireNonNull(name, "name");
        return new Declaration(null, name, Objects.requireNonNull(path, "path"), name, OtaAdvice.NOT_STATED).optional();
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

    /** The short file identifier of TS 31.102 Annex H. */
    Declaration sfi(int identifier) {
        sfi = identifier;
        return this;
    }

    /** A card may lack the file, whatever its services. */
    Declaration optional() {
        optional = true;
        return this;
    }

    /** A terminal is not meant to read the file, so a card that refuses is sound. */
    Declaration closed() {
        closed = true;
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

    /** The file's records point into this extension file of the same directory. */
    Declaration extendedBy(int fileId) {
        extension = path.parent().child(fileId);
        return this;
    }

    /** The pointer into the extension file is not a record's last byte, but this one. */
    Declaration pointerAt(int index) {
        pointerAt = index;
        return this;
    }

    /** Why the file has no coding, for the file table. */
    Declaration bytesBecause(String reason) {
        whyBytes = reason;
        return this;
    }

    // A coding comes from a supplier so that it is loaded only when its file is first decoded or encoded.

    <T> TransparentEf<T> transparent(Supplier<Coding<T>> coding) {
        return listed(new TransparentEf<>(this, coding));
    }

    <T> RecordEf<T> linear(Supplier<Coding<T>> coding) {
        return listed(new RecordEf<>(this, FileStructure.LINEAR_FIXED, coding));
    }

    <T> RecordEf<T> cyclic(Supplier<Coding<T>> coding) {
        return listed(new RecordEf<>(this, FileStructure.CYCLIC, coding));
    }

    <T> BerTlvEf<T> berTlv(Supplier<Coding<T>> coding) {
        return listed(new BerTlvEf<>(this, coding));
    }

    <T> TransparentTemplate<T> transparentTemplate(Supplier<Coding<T>> coding) {
        return listed(new TransparentTemplate<>(this, coding));
    }

    <T> RecordTemplate<T> linearTemplate(Supplier<Coding<T>> coding) {
        return listed(new RecordTemplate<>(this, coding));
    }

    private <F extends ElementaryFile<?>> F listed(F file) {
        Objects.requireNonNull(directory).files.add(file);
        return file;
    }

    private <F extends FileTemplate> F listed(F template) {
        Objects.requireNonNull(directory).templates.add(template);
        return template;
    }

    /** Whether the file is one of this kind of application. The MF's and most of DF_TELECOM's belong to any. */
    boolean belongsTo(boolean isim) {
        return directory == null
                || (!path.startsWith(FilePath.ADF) && services.isEmpty())
                || isim == (directory == Directory.ISIM);
    }

    boolean isOptional() {
        // A template's files are those that another file lists, so they must be there.
        boolean fixed = directory != null && directory.files.stream().anyMatch(file -> file.declaration() == this);
        return optional
                || (fixed
                        && services.isEmpty()
                        && Objects.requireNonNull(directory).isOptional());
    }

    /** The same declaration for a file in another place. */
    Declaration at(@Nullable Directory otherDirectory, FilePath otherPath, @Nullable FilePath extensionFile) {
        Declaration file = new Declaration(otherDirectory, name, otherPath, title, advice);
        file.services = services;
        file.needsAll = needsAll;
        file.optional = optional;
        file.holdsKeys = holdsKeys;
        file.whyBytes = whyBytes;
        file.pointerAt = pointerAt;
        file.extension = extensionFile;
        return file;
    }
}

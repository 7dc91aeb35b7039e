package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.CardService;
import io.usim4j.files.internal.BytesCodec;
import io.usim4j.files.internal.Codec;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.List;

/** What the catalogues say about a file, gathered step by step. Not changed once the file is made from it. */
final class Declaration {
    private static final Codec<Bytes> BYTES = new BytesCodec();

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

    Declaration(Bytes application, String name, FilePath path, String title, OtaAdvice advice) {
        this.application = application;
        this.name = "EF_".concat(name);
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

    <T> TransparentEf<T> transparent(Codec<T> codec) {
        return new TransparentEf<>(this, codec);
    }

    TransparentEf<Bytes> transparent() {
        return transparent(BYTES);
    }

    <T> RecordEf<T> linear(Codec<T> codec) {
        return new RecordEf<>(this, FileStructure.LINEAR_FIXED, codec);
    }

    RecordEf<Bytes> linear() {
        return linear(BYTES);
    }

    RecordEf<Bytes> cyclic() {
        return new RecordEf<>(this, FileStructure.CYCLIC, BYTES);
    }

    ElementaryFile<Bytes> berTlv() {
        return new ElementaryFile<>(this, FileStructure.BER_TLV, BYTES);
    }
}

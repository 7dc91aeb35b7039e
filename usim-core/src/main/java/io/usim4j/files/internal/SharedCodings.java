package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;

/** The codings of files whose value has no type of its own. */
public final class SharedCodings {
    private static final int ONLY_TAG = 0x80;

    /** Networks in slots, of which an unused one may come anywhere (TS 31.102 4.2.16). */
    public static final Coding<List<Plmn>> PLMNS = slots(3, Plmn.CODING);

    /** A name or URI in UTF-8 under tag 80. Tools overwrite a longer one without clearing its end. */
    public static final Coding<String> NAME = object(utf8()).ignoringRest();

    private SharedCodings() {}

    /** The one object of a file or record, under tag 80. */
    public static <T> Coding<T> object(Coding<T> content) {
        return tlv(ONLY_TAG, content).blankWhen(bytes -> Padding.isUnsetObject(bytes, ONLY_TAG));
    }
}

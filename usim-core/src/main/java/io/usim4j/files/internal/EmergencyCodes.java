package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import java.util.Optional;

/** Takes what can be used from the records of EF_ECC, since a damaged name must not cost an emergency number. */
public final class EmergencyCodes {
    private static final int CODE_BYTES = 3;

    private EmergencyCodes() {}

    /** The record's value, or its code and category if only the name is damaged. */
    public static Optional<EmergencyCallCode> in(Reading<EmergencyCallCode> record) {
        if (record.value().isPresent()) {
            return record.value();
        }
        return record.bytes()
                .filter(bytes -> bytes.length() > CODE_BYTES)
                .map(bytes -> Bytes.concat(bytes.slice(0, CODE_BYTES), bytes.slice(bytes.length() - 1)))
                .flatMap(nameless -> UsimFiles.ECC.tryDecode(nameless).value());
    }
}

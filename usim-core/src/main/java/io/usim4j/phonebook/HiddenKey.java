package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.TransparentFile;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The key of hidden entries, which the terminal checks and the card only stores (TS 31.102 4.2.42, 5.3.1.3). */
final class HiddenKey {
    private static final FilePath FILE = FilePath.ADF.child(0x6FC3);
    private static final int LENGTH = 4;
    private static final int MIN_DIGITS = 4;

    private HiddenKey() {}

    /** The key as the file holds it: digits in their own order, unlike other BCD on a card, and padded with F. */
    static Secret encode(Secret key) {
        byte[] digits = key.reveal();
        byte[] coded = new byte[LENGTH];
        Arrays.fill(coded, (byte) Kind.UNUSED);
        try {
            boolean wellFormed = digits.length >= MIN_DIGITS && digits.length <= 2 * LENGTH;
            for (int i = 0; wellFormed && i < digits.length; i++) {
                int digit = digits[i] - '0';
                wellFormed = digit >= 0 && digit <= 9;
                coded[i / 2] &= (byte) (i % 2 == 0 ? digit << 4 | 0x0F : 0xF0 | digit);
            }
            if (!wellFormed) {
                throw new IllegalArgumentException("A hidden key has 4 to 8 digits");
            }
            return Secret.of(coded);
        } finally {
            Arrays.fill(digits, (byte) 0);
            Arrays.fill(coded, (byte) 0);
        }
    }

    /** Checks a key, or with none that the card has none either. */
    static void verify(Application application, @Nullable Secret key) {
        Bytes stored = file(application).readFirst(LENGTH);
        if (key == null) {
            if (!stored.isBlank()) {
                throw required();
            }
        } else if (stored.isBlank()) {
            throw new PinException(PinException.Reason.DISABLED, OptionalInt.empty(), "The card has no hidden key yet");
        } else if (!matches(stored, key)) {
            throw new PinException(PinException.Reason.WRONG, OptionalInt.empty(), "Wrong hidden key");
        }
    }

    private static boolean matches(Bytes stored, Secret key) {
        Secret coded = encode(key);
        try {
            return coded.equals(Secret.of(stored));
        } finally {
            coded.wipe();
        }
    }

    /** Not a {@link PinException}, which would have callers ask for the PIN. */
    static IllegalStateException required() {
        return new IllegalStateException("This needs the hidden key: use withHiddenKey");
    }

    static void store(Application application, Secret coded) {
        file(application).update(0, Bytes.of(coded.reveal()));
    }

    private static TransparentFile file(Application application) {
        return application.transparentFile(FILE);
    }

    /** The record of EF_DIR with this application, by which EF_PBC marks the entries that its key shows. */
    static int owner(Application application) {
        Bytes aid = application.describe(FilePath.ADF).aid().orElse(application.aid());
        List<Reading<ApplicationEntry>> records =
                CardFiles.of(application).tryRead(UsimFiles.DIR).orThrow().orElse(List.of());
        for (int number = 1; number <= records.size(); number++) {
            if (records.get(number - 1)
                    .value()
                    .filter(entry -> entry.aid().startsWith(aid) || aid.startsWith(entry.aid()))
                    .isPresent()) {
                return number;
            }
        }
        throw new MalformedDataException("EF_DIR", 0, "it does not list the USIM, so no hidden entry can be its own");
    }
}

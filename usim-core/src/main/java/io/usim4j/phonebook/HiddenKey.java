package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The key of hidden entries, which the terminal checks and the card only stores (TS 31.102 4.2.42, 5.3.1.3). */
final class HiddenKey {
    private HiddenKey() {}

    /** Refuses a key that is not 4 to 8 digits. */
    static void check(Secret key) {
        PhoneBookCodings.HIDDEN_KEY.encode(key);
    }

    /** Checks a key, or with none that the card has none either. */
    static void verify(Application application, @Nullable Secret key) {
        Optional<Secret> stored =
                CardFiles.of(application).tryRead(UsimFiles.HIDDEN_KEY).orThrow();
        boolean matches = stored.equals(Optional.ofNullable(key));
        stored.ifPresent(Secret::wipe);
        if (matches) {
            return;
        } else if (key == null) {
            throw required();
        }
        throw stored.isPresent()
                ? new PinException(PinException.Reason.WRONG, OptionalInt.empty(), "Wrong hidden key")
                : new PinException(PinException.Reason.DISABLED, OptionalInt.empty(), "The card has no hidden key yet");
    }

    /** Not a {@link PinException}, which would have callers ask for the PIN. */
    static IllegalStateException required() {
        return new IllegalStateException("This needs the hidden key: use withHiddenKey");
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

package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds out whether "access denied" is for want of the application's PIN, or of a key that the user does not have. */
final class PinNeed {
    // Mandatory files that only the PIN guards: EF_UST (TS 31.102 4.2.8) and the ISIM's EF_IMPI.
    private static final FilePath USIM_PROBE = FilePath.ADF.child(0x6F38);
    private static final FilePath ISIM_PROBE = FilePath.ADF.child(0x6F02);

    private PinNeed() {}

    static Optional<PinException> find(Application application) {
        try {
            Pin pin = application.pin();
            PinKey key = pin.key();
            if (!key.enabled() || canRead(application)) {
                return Optional.empty();
            }
            OptionalInt tries = pin.counter(Instruction.VERIFY_PIN, key);
            if (tries.equals(OptionalInt.of(0))) {
                return Optional.of(pin.blocked(Instruction.VERIFY_PIN));
            }
            return Optional.of(new PinException(
                    PinException.Reason.REQUIRED,
                    tries,
                    "The card needs its PIN" + (tries.isPresent() ? " (" + Pin.tries(tries.getAsInt()) + ")" : "")));
        } catch (CardRefusedException | MalformedDataException e) {
            // The first refusal says more than a failure to explain it.
            return Optional.empty();
        }
    }

    /** An empty VERIFY cannot tell, as most cards answer 63Cx whether or not the PIN has been verified. */
    private static boolean canRead(Application application) {
        FilePath probe = application.aid().startsWith(Application.ISIM) ? ISIM_PROBE : USIM_PROBE;
        try {
            Command read = Instruction.READ_BINARY.command(0, 0).expecting(1);
            return new FileAccess(application, probe).send(read).status().isSuccess();
        } catch (CardRefusedException e) {
            return false;
        }
    }
}

package io.usim4j.uicc;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds out whether a refusal is for want of the application's PIN, or of a key that the user does not have. */
final class PinNeed {
    // Mandatory files that only the PIN guards: EF_UST (TS 31.102 4.2.8) and the ISIM's EF_IMPI.
    private static final FilePath USIM_PROBE = FilePath.ADF.child(0x6F38);
    private static final FilePath ISIM_PROBE = FilePath.ADF.child(0x6F02);
    private static final int ACCESS_DENIED = 0x6982;

    private PinNeed() {}

    /** 6982, and the vague refusals that some cards give in its place. 9804 is that of a 2G SIM. */
    static boolean mayCause(int statusWord) {
        return switch (statusWord) {
            case ACCESS_DENIED, 0x6900, 0x6983, 0x6985, 0x6F00, 0x9804 -> true;
            default -> false;
        };
    }

    /** The refusal itself, or what the PIN has to do with it. Finding out takes a few commands. */
    static UsimException explain(Application application, CardRefusedException refusal) {
        return explain(application, refusal, null);
    }

    /** As {@link #explain(Application, CardRefusedException)}, naming the file if it was a reading that was refused. */
    static UsimException explain(Application application, CardRefusedException refusal, @Nullable FilePath read) {
        if (!mayCause(refusal.statusWord()) || refusal.reason() == CardRefusedException.Reason.DEACTIVATED) {
            return refusal;
        }
        try {
            return find(application, refusal.statusWord(), read)
                    .<UsimException>map(need -> need)
                    .orElse(refusal);
        } catch (CardRefusedException | MalformedDataException | ServiceNotAvailableException e) {
            // The first refusal says more than a failure to explain it.
            return refusal;
        }
    }

    private static Optional<PinException> find(Application application, int refusal, @Nullable FilePath read) {
        Pin pin = application.pin();
        PinKey key = pin.key();
        if (!key.enabled()) {
            return Optional.empty();
        }
        // An empty VERIFY cannot tell, as most cards answer 63Cx whether or not the PIN has been verified.
        FilePath probe = application.aid().startsWith(Application.ISIM) ? ISIM_PROBE : USIM_PROBE;
        boolean vague = refusal != ACCESS_DENIED;
        StatusWord probed = probe.equals(read) && !vague ? new StatusWord(refusal) : probe(application, probe);
        if (probed.isSuccess() || (vague && probed.value() != refusal && probed.value() != ACCESS_DENIED)) {
            return Optional.empty();
        }
        Optional<StatusWord> answer = pin.ask(key, false);
        if (vague
                && !answer.filter(status -> PinGuard.triesIn(status).isPresent())
                        .isPresent()) {
            return Optional.empty();
        }
        OptionalInt tries = answer.map(PinGuard::triesIn).orElse(OptionalInt.empty());
        if (tries.equals(OptionalInt.of(0))) {
            return Optional.of(pin.blocked(Instruction.VERIFY_PIN));
        }
        return Optional.of(new PinException(
                PinException.Reason.REQUIRED,
                tries,
                "The card needs its PIN" + (tries.isPresent() ? " (" + Pin.tries(tries.getAsInt()) + ")" : "")));
    }

    private static StatusWord probe(Application application, FilePath file) {
        try {
            application.selector().selectFile(file);
            return application
                    .session()
                    .channel()
                    .send(Instruction.READ_BINARY.command(0, 0).expecting(1))
                    .status();
        } catch (CardRefusedException e) {
            return new StatusWord(e.statusWord());
        }
    }
}

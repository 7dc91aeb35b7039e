package io.usim4j;

import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.SecurityContext;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.gba.Gba;
import io.usim4j.localkey.LocalKeys;
import io.usim4j.sms.ShortMessages;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Pin;
import java.util.List;

/**
 * What a {@link Usim} and an {@link Isim} have in common. It is safe to share between threads: each call holds the card
 * from its first command to its last, but never while a server answers.
 *
 * <p>Every failure is an unchecked {@link UsimException}. Any call that reaches the card throws a {@link LinkException}
 * if the link fails or the application is closed, a {@link PinException} if the PIN is needed, a
 * {@link CardRefusedException} if the card refuses, and a {@link MalformedDataException} if its answer is damaged.
 */
public abstract class IdentityModule implements AutoCloseable {
    private final Application application;
    private final CardFiles files;
    private final Gba gba;

    IdentityModule(Application application, Options options) {
        this.application = application;
        this.files = CardFiles.of(application);
        Gba.Builder builder = Gba.builder(application).clock(options.clock());
        options.mncLength().ifPresent(builder::mncLength);
        this.gba = builder.build();
    }

    /** The application's PIN. */
    public final Pin pin() {
        return application.pin();
    }

    /**
     * The value of a transparent file, such as {@code UsimFiles.IMSI}. {@code files().tryRead} gives the reason for
     * there being none as a value.
     *
     * @throws ServiceNotAvailableException if the file's service is off
     * @throws CardRefusedException if the file is missing, deactivated or protected
     * @throws MalformedDataException if it is damaged, or blank where its coding has no value for that
     */
    public final <T> T read(TransparentEf<T> file) {
        return files.read(file);
    }

    /** The values of a record file's records that are not blank. It fails as {@link #read(TransparentEf)} does. */
    public final <T> List<T> read(RecordEf<T> file) {
        return files.read(file);
    }

    /** Every other way to read the catalogue's files, and the ways to update them. */
    public final CardFiles files() {
        return files;
    }

    /**
     * Runs one AUTHENTICATE, once. Every context but AKA needs a service, which is checked first.
     *
     * @throws ServiceNotAvailableException if the application does not offer the command's context
     * @throws CardRefusedException with the meaning that the status word has in that context
     * @throws PinException if the PIN has not been verified
     */
    public final <R> R authenticate(AuthCommand<R> command) {
        return application.procedure(() -> {
            requireServiceFor(command);
            return command.sendTo(application);
        });
    }

    /**
     * Runs one AUTHENTICATE for middleware that only passes bytes on: the command data in, and the response data out as
     * the card sent it. In a chained context both are all blocks joined. A synchronisation failure is a response.
     *
     * @throws MalformedDataException if the data is not a command of this context; nothing is sent then
     * @throws ServiceNotAvailableException if the application does not offer the context
     * @throws CardRefusedException with the card's status word, and the reason {@code INCORRECT_MAC} for 9862
     * @throws PinException if the PIN has not been verified
     */
    public final Secret authenticate(SecurityContext context, Bytes data) {
        AuthCommand<?> command = AuthCommand.parse(context, data);
        return application.procedure(() -> {
            requireServiceFor(command);
            return command.relayTo(application);
        });
    }

    /** The short messages, with their status reports and settings. */
    public final ShortMessages sms() {
        return ShortMessages.of(application());
    }

    /** The Generic Bootstrapping Architecture: bootstrapping and NAF keys. */
    public final Gba gba() {
        return gba;
    }

    /** The NAF Key Centers, and Local Key Establishment through them. */
    public final LocalKeys localKeys() {
        return LocalKeys.of(application, gba);
    }

    /** The layer below: files by path, the other keys, raw commands, and several calls as one procedure. */
    public final Application application() {
        return application;
    }

    /** Forgets every selection and file content, as after a REFRESH from the card. */
    public final void refresh() {
        application.refresh();
    }

    /**
     * Connects again after a {@link LinkException}. The card may be another one, so nothing is remembered, and the PIN
     * must be verified again.
     */
    public final void reconnect() {
        gba.forget();
        application.reconnect();
    }

    /** Wipes any GBA_ME key, and closes the transport unless another application on the card is still open. */
    @Override
    public final void close() {
        gba.forget();
        application.close();
    }

    abstract void requireServiceFor(AuthCommand<?> command);
}

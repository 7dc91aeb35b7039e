package io.usim4j;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.PowerSupply;
import io.usim4j.uicc.internal.Internals;
import java.security.Provider;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The options for opening a {@link Usim} or an {@link Isim}.
 *
 * @param <M> which of the two
 */
public final class ModuleBuilder<M extends IdentityModule> {
    private final Transport transport;
    private final BiFunction<Application, Options, M> constructor;
    private final Bytes kind;
    private Bytes aid;
    private ChannelMode channelMode = ChannelMode.BASIC;
    private boolean lastSelected;
    private @Nullable PowerSupply powerSupply;
    private Clock clock = Clock.systemUTC();
    private OptionalInt mncLength = OptionalInt.empty();
    private Optional<Provider> cryptoProvider = Optional.empty();

    ModuleBuilder(Transport transport, Bytes kind, BiFunction<Application, Options, M> constructor) {
        this.transport = Objects.requireNonNull(transport, "transport");
        this.constructor = constructor;
        this.kind = kind;
        this.aid = kind;
    }

    /**
     * One application among several of its kind, by its AID in EF_DIR. The default is the card's first.
     *
     * @throws IllegalArgumentException if it is the AID of another kind of application
     */
    public ModuleBuilder<M> aid(Bytes aid) {
        if (!aid.startsWith(kind) && !(kind.equals(Application.USIM) && aid.startsWith(Application.NON_IMSI_USIM))) {
            throw new IllegalArgumentException(
                    "The AID of such an application begins with " + kind + ", unlike " + aid);
        }
        this.aid = aid;
        return this;
    }

    /**
     * Of several applications of this kind, the one that the card selected last, as a handset takes it (TS 31.102
     * 5.1.1.1). A card that does not know this form of SELECT gives its first. A platform that selects applications
     * itself makes its own choice.
     */
    public ModuleBuilder<M> lastSelected() {
        this.lastSelected = true;
        return this;
    }

    /** The channel to use; the basic one by default. */
    public ModuleBuilder<M> channelMode(ChannelMode channelMode) {
        this.channelMode = Objects.requireNonNull(channelMode, "channelMode");
        return this;
    }

    /**
     * Tells the card what the terminal supplies, before the application is selected and again after each reset
     * (TERMINAL CAPABILITY, TS 102 221 14.5.5). A card that does not offer the command, or that a platform owns, is not
     * told.
     */
    public ModuleBuilder<M> powerSupply(PowerSupply supply) {
        this.powerSupply = Objects.requireNonNull(supply, "supply");
        return this;
    }

    /** The clock that GBA lifetimes are judged by; the system's by default. */
    public ModuleBuilder<M> clock(Clock clock) {
        this.clock = Objects.requireNonNull(clock, "clock");
        return this;
    }

    /**
     * The number of digits in the IMSI's MNC, in place of what EF_AD says or fails to say.
     *
     * @throws IllegalArgumentException unless it is 2 or 3
     */
    public ModuleBuilder<M> mncLength(int digits) {
        if (digits != 2 && digits != 3) {
            throw new IllegalArgumentException("An MNC has 2 or 3 digits, not " + digits);
        }
        this.mncLength = OptionalInt.of(digits);
        return this;
    }

    /** The provider of X25519 and ECDH for the SUCI, in place of the platform's. Android before 13 has no X25519. */
    public ModuleBuilder<M> cryptoProvider(Provider provider) {
        this.cryptoProvider = Optional.of(provider);
        return this;
    }

    /**
     * Selects the application, which owns the transport from here on and closes it if this fails.
     *
     * @throws ServiceNotAvailableException if the card has no such application, or is a 2G-only SIM
     * @throws CardRefusedException if the card refuses to select it
     */
    public M open() {
        Application application = Internals.open(transport, aid, channelMode, lastSelected, powerSupply);
        return constructor.apply(application, new Options(clock, mncLength, cryptoProvider));
    }
}

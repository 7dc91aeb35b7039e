package io.usim4j.cli.options;

import io.usim4j.apdu.Transport;
import io.usim4j.cli.shell.Failure;
import io.usim4j.modem.Modem;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options of {@code --card at:DEVICE}. */
public final class ModemOptions {
    private static final String WAYS = "automatic, cgla, csim-logical, csim-basic or crsm";
    private static final int DAY = 86_400;

    @Option(
            names = "--modem-access",
            scope = ScopeType.INHERIT,
            paramLabel = "WAY",
            description = "A modem's way to the card: " + WAYS + ".")
    @Nullable
    String access;

    @Option(
            names = "--modem-timeout",
            scope = ScopeType.INHERIT,
            paramLabel = "SECONDS",
            description = "The time-out of one AT command; 10 by default.")
    @Nullable
    Double seconds;

    @Option(
            names = "--baud",
            scope = ScopeType.INHERIT,
            paramLabel = "RATE",
            description = "The baud rate of a modem's port; 115200 by default.")
    @Nullable
    Integer baud;

    private boolean noLock;
    private boolean unguarded;

    ModemOptions() {}

    @Option(names = "--no-modem-lock", scope = ScopeType.INHERIT, description = "Do not lock a modem with AT+CSIM=1.")
    void noLock(boolean given) {
        noLock |= given;
    }

    @Option(
            names = "--allow-unguarded-updates",
            scope = ScopeType.INHERIT,
            description = "Write through a modem with no channel, lock or +CRSM, although that can hit another file.")
    void unguarded(boolean given) {
        unguarded |= given;
    }

    /** Connects to the modem at this port. */
    public Transport open(String device) {
        Modem.Builder modem = baud == null ? Modem.serial(device) : Modem.serial(device, baud);
        if (access != null) {
            modem.access(way(access));
        }
        if (seconds != null) {
            if (!(seconds >= 0.001 && seconds <= DAY)) {
                throw Failure.usage("--modem-timeout is in seconds, from 0.001 to " + DAY);
            }
            modem.timeout(Duration.ofMillis(Math.round(seconds * 1000)));
        }
        return (unguarded ? modem.allowUnguardedUpdates() : modem)
                .csimLock(!noLock)
                .open();
    }

    private static Modem.Access way(String typed) {
        String name = typed.strip().toUpperCase(Locale.ROOT).replace('-', '_');
        return Stream.of(Modem.Access.values())
                .filter(way -> way.name().equals(name.equals("AUTO") ? "AUTOMATIC" : name))
                .findFirst()
                .orElseThrow(() -> Failure.usage("--modem-access is " + WAYS + ", not '" + typed + "'"));
    }
}

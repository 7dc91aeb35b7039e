package io.usim4j.cli.frame;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.ModuleBuilder;
import io.usim4j.Usim;
import io.usim4j.cli.link.Link;
import io.usim4j.cli.options.Code;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Pin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The open application, and the user's codes, for one run of a {@link CardCommand}. */
public final class Session implements AutoCloseable {
    /** Unwinds a command that needs a prompt, so that the card is let go first. */
    private static final class CodeNeeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final Code code;

        CodeNeeded(Code code) {
            super(null, null, false, false);
            this.code = code;
        }
    }

    private final Root root;
    private final Link link;
    private final Map<Code, Secret> codes = new EnumMap<>(Code.class);
    private final Set<Code> sent = EnumSet.noneOf(Code.class);
    private @Nullable IdentityModule module;
    private @Nullable UsimException unopened;
    private @Nullable Application masterFile;
    private @Nullable PinException pinDemand;
    private boolean pinUnobtainable;
    private boolean askAlways;

    Session(Root root, Link link) {
        this.root = root;
        this.link = link;
    }

    /**
     * Runs one step of a command that has several cards, as a {@link CardCommand} is run.
     *
     * @param askAlways whether the environment's codes are another card's, so that they would cost this one a try
     */
    public static void with(Root root, Link link, boolean askAlways, Function<Session, Report> step) {
        try (Session session = new Session(root, link)) {
            session.askAlways = askAlways;
            session.run(new CardCommand() {
                @Override
                protected Report run(Session same) {
                    return step.apply(same);
                }
            });
        }
    }

    /** The application that {@code --app} and {@code --aid} name. */
    public IdentityModule module() {
        if (unopened != null) {
            throw unopened;
        }
        if (module == null) {
            ModuleBuilder<?> builder =
                    root.wantsIsim() ? Isim.builder(link.transport()) : Usim.builder(link.transport());
            root.mncLength().ifPresent(builder::mncLength);
            root.aid().ifPresent(builder::aid);
            try {
                module = (root.wantsLastSelected() ? builder.lastSelected() : builder).open();
            } catch (ServiceNotAvailableException | CardRefusedException e) {
                unopened = e;
                throw e;
            }
        }
        return module;
    }

    /** For files: the application, or the bare card if that cannot be opened, since the MF's files need none. */
    public Application application() {
        if (whyNoApplication().isEmpty()) {
            return module().application();
        }
        if (masterFile == null) {
            masterFile = Application.masterFile(link.transport());
        }
        return masterFile;
    }

    /** Why the application cannot be opened, if it cannot. */
    public Optional<UsimException> whyNoApplication() {
        try {
            module();
            return Optional.empty();
        } catch (ServiceNotAvailableException | CardRefusedException e) {
            return Optional.of(e);
        }
    }

    /** The USIM, for a command that an ISIM does not have. */
    public Usim usim() {
        if (root.wantsIsim()) {
            throw Failure.usage("This command belongs to the USIM; leave out --app isim");
        }
        return (Usim) module();
    }

    /** The software card, if that is what {@code --card} names. */
    public Optional<SoftwareCard> softwareCard() {
        return link.softwareCard();
    }

    /** Whether the card was made from one of pySim's dumps, which have only the files that pySim asked for. */
    public boolean isPySimDump() {
        return link.isPySimDump();
    }

    /** The application's PIN, which spends its last try only with {@code --last-try}. */
    public Pin pin() {
        return guarded(module().pin());
    }

    /** A code from its environment variable or a prompt. Ask for all of them before changing anything. */
    public Secret code(Code code) {
        Secret known = codes.get(code);
        if (known == null) {
            known = code.fromEnvironment(root.shell())
                    .filter(given -> !askAlways)
                    .orElseThrow(() -> new CodeNeeded(code));
            codes.put(code, known);
        }
        return known;
    }

    /** Verifies the PIN, PIN2 or the administrative key, at most once a run. A disabled one is not asked for. */
    public void verify(Code code) {
        Pin key = guarded(
                switch (code) {
                    case PIN -> module().pin();
                    case PIN2 -> module().application().pin2();
                    case ADM -> module().application().adm1();
                    default -> throw new IllegalStateException(code + " cannot be verified");
                });
        module().application().procedure(() -> {
            if (!sent.contains(code) && key.isEnabled()) {
                Secret value = code(code);
                sent.add(code);
                key.verify(value);
            }
        });
    }

    /**
     * For a command that reads with {@code tryRead}, which would take a missing PIN for a protected file: reads one file
     * that only the PIN guards, so that the PIN is demanded now.
     */
    public void demandPin() {
        TransparentEf<?> probe = root.wantsIsim() ? IsimFiles.IMPI : UsimFiles.UST;
        if (module().files().tryRead(probe).failure().orElse(null) instanceof PinException needed) {
            throw needed;
        }
    }

    /**
     * As {@link #demandPin()}, for a command that has something to show without the PIN.
     *
     * @return why the application stays locked, if it does
     */
    public Optional<String> offerPin() {
        try {
            demandPin();
            return Optional.empty();
        } catch (PinException e) {
            return Optional.of(whyLocked(e));
        }
    }

    /**
     * Why the PIN cannot be given, for a command that shows what it could read without it.
     *
     * @throws PinException if it may yet be given, which starts the command again
     */
    public String whyLocked(PinException demand) {
        if (demand.reason() != PinException.Reason.REQUIRED) {
            return String.valueOf(demand.getMessage());
        }
        if (pinUnobtainable) {
            return Failure.describe(lacking(Code.PIN));
        }
        throw demand;
    }

    Report run(CardCommand command) {
        while (true) {
            try {
                return link.hold(() -> attemptAndLeave(command));
            } catch (CodeNeeded needed) {
                Optional<Secret> answer = needed.code.ask(root.shell());
                if (answer.isPresent()) {
                    codes.put(needed.code, answer.get());
                } else if (needed.code == Code.PIN && pinDemand != null && !pinUnobtainable) {
                    pinUnobtainable = true;
                } else {
                    throw lacking(needed.code);
                }
                // Another program may have used the card meanwhile.
                module().refresh();
            }
        }
    }

    /** The channel is given back while the card is still held, so that a modem is locked only once. */
    private Report attemptAndLeave(CardCommand command) {
        boolean resumes = false;
        try {
            return attempt(command);
        } catch (CodeNeeded e) {
            resumes = true;
            throw e;
        } finally {
            if (!resumes && module != null) {
                module.close();
            }
        }
    }

    private Report attempt(CardCommand command) {
        try {
            if (pinDemand != null && !pinUnobtainable) {
                verify(Code.PIN);
            }
            return command.run(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (CodeNeeded e) {
            if (module != null) {
                // So that no other application of its kind is taken for it once the card has been let go.
                module.application().wholeAid();
            }
            throw e;
        } catch (ServiceNotAvailableException e) {
            throw unopened == null ? e : unopened;
        } catch (PinException e) {
            if (e.reason() != PinException.Reason.REQUIRED || pinDemand != null) {
                throw pinUnobtainable ? lacking(Code.PIN) : e;
            }
            pinDemand = e;
            return attempt(command);
        }
    }

    private Failure lacking(Code code) {
        String cause = code == Code.PIN && pinDemand != null ? pinDemand.getMessage() : "Nothing was sent";
        return new Failure(
                Failure.FAILED,
                cause + ": "
                        + (askAlways ? "run in a terminal to be asked, or dump this card first" : code.howToGive()));
    }

    private Pin guarded(Pin pin) {
        return root.allowsLastTry() ? pin.allowingLastTry() : pin;
    }

    @Override
    public void close() {
        codes.values().forEach(Secret::wipe);
        if (module != null) {
            module.close();
        }
    }
}

package io.usim4j.cli.options;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.cli.userfiles.UserFiles;
import io.usim4j.codec.Bytes;
import io.usim4j.uicc.Application;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command itself, with the options that every subcommand takes. */
@Command(
        name = "usim",
        versionProvider = Root.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "The terminal side of a USIM: its files, its procedures and its keys.",
        footer = {
            "",
            "The PIN comes from USIM_PIN or a prompt, and is sent only if the card needs it.",
            "",
            "Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 no reader or no card,",
            "4 synchronisation failure.",
            "",
            "Examples:",
            "  usim demo",
            "  usim info",
            "  usim services --card sim --json",
            "  usim dump -o my.card && usim check --card sim:my.card",
            "  usim gba bootstrap --naf xcap.example.org --trace gba.pcap"
        })
public final class Root {
    /** The applications that {@code --app} can name. */
    public enum App {
        /** TS 31.102. */
        USIM,
        /** TS 31.103. */
        ISIM
    }

    private static final int MAX_AID = 16;

    private final Shell shell;
    private final UserFiles files;

    @Option(
            names = "--card",
            scope = ScopeType.INHERIT,
            paramLabel = "CARD",
            description = "pcsc (the first reader with a card; the default), pcsc:INDEX, pcsc:NAME, sim (the software"
                    + " card), sim:FILE (a card image), at:DEVICE (a modem) or replay:FILE (a trace).")
    @Nullable
    String card;

    @Option(
            names = "--app",
            scope = ScopeType.INHERIT,
            paramLabel = "usim|isim",
            description = "The application; the USIM by default.")
    @Nullable
    App app;

    @Option(
            names = "--aid",
            scope = ScopeType.INHERIT,
            paramLabel = "HEX",
            description = "One of several USIMs or ISIMs, by its AID as 'usim info' lists it.")
    @Nullable
    Bytes aid;

    @Option(
            names = "--last-selected",
            scope = ScopeType.INHERIT,
            description = "Of several USIMs or ISIMs, the one that the card selected last, as a handset takes it.")
    void lastSelected(boolean given) {
        lastSelected |= given;
    }

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON value, with bytes as hex.")
    void json(boolean given) {
        json |= given;
    }

    @Option(
            names = "--mnc-length",
            scope = ScopeType.INHERIT,
            paramLabel = "2|3",
            description = "The digits in the MNC, in place of what EF_AD says or fails to say.")
    @Nullable
    Integer mncLength;

    @Option(names = "--last-try", scope = ScopeType.INHERIT, description = "Allow spending the last PIN try.")
    void lastTry(boolean given) {
        lastTry |= given;
    }

    @Option(
            names = "--trace",
            scope = ScopeType.INHERIT,
            paramLabel = "FILE",
            description =
                    "Record the exchanges, with PINs and keys masked: as text, or as GSMTAP if FILE is NAME.pcap.")
    @Nullable
    OutputFile trace;

    @Option(
            names = {"-h", "--help"},
            scope = ScopeType.INHERIT,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Mixin
    ModemOptions modem = new ModemOptions();

    boolean json;
    boolean lastTry;
    boolean lastSelected;

    /** For one run in this shell. */
    public Root(Shell shell) {
        this.shell = shell;
        this.files = new UserFiles(shell);
    }

    /** Where input and output go. */
    public Shell shell() {
        return shell;
    }

    /** The files that this run reads and writes. */
    public UserFiles files() {
        return files;
    }

    /** The value of {@code --trace}, if it was given. */
    public Optional<OutputFile> trace() {
        return Optional.ofNullable(trace);
    }

    /** The options for a modem. */
    public ModemOptions modem() {
        return modem;
    }

    /** Whether {@code --last-try} was given. */
    public boolean allowsLastTry() {
        return lastTry;
    }

    /** The value of {@code --card}, if it was given. */
    public Optional<String> card() {
        return Optional.ofNullable(card);
    }

    /**
     * Takes the application from a file's path, before the card is opened.
     *
     * @param named the start of its AID, or all of it
     */
    public void chooseApplication(Bytes named, String path) {
        App kind = kindOf(named, path);
        if (kind != application().orElse(kind)) {
            throw Failure.usage(path + " is of the " + kind + ", but --app, --aid or another path names the "
                    + application().orElseThrow());
        }
        app = kind;
        if (named.equals(Application.USIM) || (aid != null && aid.startsWith(named))) {
            return;
        }
        if (aid != null && !named.startsWith(aid)) {
            throw Failure.usage(path + " is of the application " + named + ", but --aid or another path names " + aid);
        }
        aid = named;
    }

    /** The value of {@code --aid}, or the AID that a path began with. */
    public Optional<Bytes> aid() {
        return Optional.ofNullable(aid);
    }

    /** Whether {@code --last-selected} was given. */
    public boolean wantsLastSelected() {
        return lastSelected;
    }

    /** Whether {@code --app} or {@code --aid} was given. */
    public boolean namesApplication() {
        return application().isPresent();
    }

    /** Whether {@code --app} or {@code --aid} names an ISIM. */
    public boolean wantsIsim() {
        return application().orElse(App.USIM) == App.ISIM;
    }

    private Optional<App> application() {
        if (aid == null) {
            return Optional.ofNullable(app);
        }
        App kind = kindOf(aid, "--aid " + aid);
        if (app != null && app != kind) {
            throw Failure.usage("--aid " + aid + " is of the " + kind + ", but --app names the " + app);
        }
        return Optional.of(kind);
    }

    private static App kindOf(Bytes aid, String where) {
        boolean usim = aid.startsWith(Application.USIM) || aid.startsWith(Application.NON_IMSI_USIM);
        if (aid.length() > MAX_AID || !(usim || aid.startsWith(Application.ISIM))) {
            throw Failure.usage(
                    where + " names neither a USIM nor an ISIM: such an AID has up to 16 bytes, and begins with "
                            + Application.USIM + ", " + Application.NON_IMSI_USIM + " or " + Application.ISIM);
        }
        return usim ? App.USIM : App.ISIM;
    }

    /** Whether {@code --json} was given. */
    public boolean wantsJson() {
        return json;
    }

    /** The value of {@code --mnc-length}. */
    public OptionalInt mncLength() {
        if (mncLength != null && mncLength != 2 && mncLength != 3) {
            throw Failure.usage("--mnc-length is 2 or 3, not " + mncLength);
        }
        return mncLength == null ? OptionalInt.empty() : OptionalInt.of(mncLength);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Root.class.getPackage().getImplementationVersion();
            return new String[] {"usim " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}

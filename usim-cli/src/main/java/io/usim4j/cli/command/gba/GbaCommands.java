package io.usim4j.cli.command.gba;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.auth.NafId;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.gba.Gba;
import io.usim4j.gba.GbaMode;
import io.usim4j.gba.GbaSession;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Bootstrap, derive NAF keys, and call a NAF.",
        subcommands = {
            GbaCommands.Bootstrap.class,
            GbaCommands.Derive.class,
            GbaCommands.Status.class,
            GbaGetCommand.class
        },
        footer = {
            "",
            "Examples:",
            "  usim gba bootstrap --bsf http://127.0.0.1:8080/ --naf xcap.example.org",
            "  usim gba derive --naf xcap.example.org --ua 010001C02B",
            "  usim gba get https://xcap.example.org/simservs.xml"
        })
final class GbaCommands {
    private static Report withKey(Report report, NafId nafId, Secret key) {
        byte[] raw = key.reveal();
        String plain = nafId.fqdn().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        if (!plain.equals(nafId.fqdn())) {
            report.warn("The NAF's name is used byte for byte, so this is not the key of " + plain);
        }
        return report.field("naf", "NAF", nafId.fqdn())
                .field("ua", "Ua protocol", nafId.uaProtocol())
                .field("key", "NAF key", key)
                .field("password", "Digest password", Base64.getEncoder().encodeToString(raw));
    }

    abstract static class WithUa extends CardCommand {
        @Option(
                names = "--ua",
                paramLabel = "HEX",
                description = "The Ua security protocol identifier; by default 0100000002, HTTP Digest.")
        @Nullable
        Bytes ua;

        NafId nafId(String fqdn) {
            return ua == null ? NafId.httpDigest(fqdn) : NafId.of(fqdn, ua);
        }
    }

    @Command(name = "bootstrap", description = "Bootstrap now. Prints the B-TID and lifetime, which go into EF_GBABP.")
    static final class Bootstrap extends WithUa {
        @Mixin
        BsfOptions network;

        @Option(names = "--naf", paramLabel = "FQDN", description = "Also print this NAF's key.")
        @Nullable
        String naf;

        @Override
        protected boolean usesNetwork() {
            return true;
        }

        @Override
        protected void prepare() {
            network.check();
            if (naf != null) {
                nafId(naf);
            } else if (ua != null) {
                throw Failure.usage("--ua needs --naf");
            }
        }

        @Override
        protected Report run(Session session) {
            GbaSession gba = session.module().gba().bootstrap(network.bsf(session));
            Report report = new Report()
                    .field("btid", "B-TID", gba.btid())
                    .field("lifetime", "Lifetime", gba.lifetime())
                    .field("mode", "Mode", gba.mode().name())
                    .field("impi", "IMPI", gba.identity().impi())
                    .field("rand", "RAND", gba.rand())
                    .put("warnings", gba.warnings());
            gba.warnings().forEach(report::warn);
            return naf == null ? report : withKeyIfPossible(report, gba, nafId(naf));
        }

        /** The B-TID may be nowhere else, so a failed derivation does not hide it. */
        private static Report withKeyIfPossible(Report report, GbaSession gba, NafId nafId) {
            try {
                return withKey(report, nafId, gba.nafKey(nafId).key());
            } catch (UsimException | IllegalArgumentException e) {
                return report.fail(Failure.FAILED, "The NAF key could not be derived: " + e.getMessage());
            }
        }
    }

    @Command(name = "derive", description = "Derive a NAF key from the card's last bootstrap.")
    static final class Derive extends WithUa {
        @Option(names = "--naf", required = true, paramLabel = "FQDN", description = "The NAF's host name.")
        String naf;

        @Override
        protected boolean answersOnce() {
            return true;
        }

        @Override
        protected void prepare() {
            nafId(naf);
        }

        @Override
        protected Report run(Session session) {
            Gba gba = session.module().gba();
            if (gba.mode() == GbaMode.GBA_ME) {
                throw new Failure(
                        Failure.FAILED,
                        "The card does not offer the GBA service, so it keeps no bootstrap;"
                                + " use 'usim gba bootstrap --naf " + naf + "' (GBA_ME)");
            }
            NafId nafId = nafId(naf);
            Optional<GbaSession> last = gba.lastSession();
            Secret key = last.isPresent() ? last.get().nafKey(nafId).key() : gba.deriveOnCard(nafId);
            Report report = new Report()
                    .field("btid", "B-TID", last.map(GbaSession::btid))
                    .field("lifetime", "Lifetime", last.flatMap(GbaSession::lifetime));
            if (last.isEmpty()) {
                report.warn("EF_GBABP holds no B-TID; use the one that the last bootstrap printed");
            }
            return withKey(report, nafId, key);
        }
    }

    @Command(name = "status", description = "Show EF_GBABP and EF_GBANL.")
    static final class Status extends CardCommand {
        @Override
        protected Report run(Session session) {
            Gba gba = session.module().gba();
            BootstrappingParameters stored = gba.parameters();
            Optional<Object> lifetime = stored.lifetime().isEmpty()
                    ? Optional.empty()
                    : Optional.of(stored.lifetimeText().map(Object.class::cast).orElse(stored.lifetime()));
            Report report = new Report()
                    .field("bootstrapped", "Bootstrapped", stored.rand().isPresent())
                    .field("rand", "RAND", stored.rand())
                    .field("btid", "B-TID", stored.btid())
                    .field("lifetime", "Lifetime", lifetime)
                    .field("expired", "Expired", stored.btid().isEmpty() ? null : isExpired(gba));
            return report.put("nafs", nafs(report, session.module()));
        }

        /** Needs the IMPI, which a card without the MNC's length does not give. */
        private static Optional<Boolean> isExpired(Gba gba) {
            try {
                return gba.lastSession()
                        .filter(last -> last.expiry().isPresent())
                        .map(GbaSession::isExpired);
            } catch (ServiceNotAvailableException e) {
                return Optional.empty();
            }
        }

        private static List<Object> nafs(Report report, IdentityModule module) {
            Reading<List<Reading<NafKeyEntry>>> file =
                    module.files().tryRead(module instanceof Isim ? IsimFiles.GBANL : UsimFiles.GBANL);
            file.failure().ifPresent(failure -> report.warn(failure.getMessage()));
            List<Object> nafs = new ArrayList<>();
            for (Reading<NafKeyEntry> record : file.value().orElse(List.of())) {
                record.failure().ifPresent(failure -> report.warn(failure.getMessage()));
                record.value().filter(entry -> !entry.nafId().isEmpty()).ifPresent(entry -> {
                    NafId id = NafId.of(entry.nafId());
                    nafs.add(Json.object("naf", id.fqdn(), "ua", id.uaProtocol(), "btid", entry.btid()));
                    report.row("NAF key", id + " from " + entry.btid());
                });
            }
            return nafs;
        }
    }
}

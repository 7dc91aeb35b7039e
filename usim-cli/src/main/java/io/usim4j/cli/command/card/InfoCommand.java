package io.usim4j.cli.command.card;

import io.usim4j.IdentityModule;
import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.gba.GbaIdentity;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.PinStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
        description = "Show the ICCID, IMSI, operator, IMPI, applications and PIN state.",
        footer = {"", "Examples:", "  usim info", "  usim info --card sim --app isim --json"})
final class InfoCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Optional<UsimException> missing = session.whyNoApplication();
        return missing.isPresent()
                ? withoutApplication(CardFiles.of(session.application()), missing.get())
                : session.application().procedure(() -> withApplication(session));
    }

    private static Report withoutApplication(CardFiles files, UsimException cause) {
        Reading<?> iccid = files.tryRead(UsimFiles.ICCID);
        Reading<List<Reading<ApplicationEntry>>> directory = files.tryRead(UsimFiles.DIR);
        if (iccid.value().isEmpty() && directory.value().isEmpty()) {
            throw cause;
        }
        Report report = new Report();
        report.field("iccid", "ICCID", value(report, iccid));
        List.of("imsi", "mcc", "mnc", "operator", "impi", "bsf").forEach(key -> report.put(key, null));
        applications(report, directory, Optional.empty());
        return report.put("pin", null).fail(Failure.FAILED, cause.getMessage());
    }

    private Report withApplication(Session session) {
        IdentityModule module = session.module();
        Optional<String> locked = session.offerPin();
        Report report = new Report();
        report.field("iccid", "ICCID", value(report, module.files().tryRead(UsimFiles.ICCID)));
        // An ISIM has none of these.
        List.of("imsi", "mcc", "mnc", "operator").forEach(key -> report.put(key, null));
        boolean readable = locked.isEmpty();
        Optional<GbaIdentity> identity = module instanceof Usim usim
                ? subscriber(report, usim, readable)
                : readable ? storedIdentity(report, module) : Optional.empty();
        report.field("impi", "IMPI", identity.map(GbaIdentity::impi));
        report.field("bsf", "BSF", identity.map(GbaIdentity::bsfName));
        Reading<List<Reading<ApplicationEntry>>> directory = module.files().tryRead(UsimFiles.DIR);
        // The FCP that gives the PIN's state also gives the AID.
        PinStatus pin = module.pin().status();
        applications(report, directory, module.application().wholeAid());
        report.put("pin", PinCommands.json(pin)).row("PIN", PinCommands.text(pin));
        return readable ? report : report.fail(Failure.FAILED, locked.get());
    }

    private Optional<GbaIdentity> subscriber(Report report, Usim usim, boolean readable) {
        Optional<Imsi> imsi = readable ? imsi(report, usim) : Optional.empty();
        Optional<String> mnc = imsi.flatMap(known -> usim.homePlmn()).map(Plmn::mnc);
        if (imsi.isPresent() && mnc.isEmpty()) {
            report.warn("EF_AD does not give the MNC's length, so the IMPI is unknown; give it with --mnc-length");
        }
        report.field("imsi", "IMSI", imsi)
                .field("mcc", "MCC", imsi.map(Imsi::mcc))
                .field("mnc", "MNC", mnc)
                .field("operator", "Operator", readable ? operator(report, usim) : Optional.empty());
        return mnc.map(digits -> GbaIdentity.ofImsi(imsi.orElseThrow(), digits.length()));
    }

    /** A USIM of the other kind has no EF_IMSI, which is then no fault (TS 31.102 Annex N). */
    private static Optional<Imsi> imsi(Report report, Usim usim) {
        Reading<Imsi> imsi = usim.files().tryRead(UsimFiles.IMSI);
        boolean needsNone = imsi.value().isEmpty()
                && usim.application()
                        .wholeAid()
                        .filter(aid -> aid.startsWith(Application.NON_IMSI_USIM))
                        .isPresent();
        return needsNone ? Optional.empty() : value(report, imsi);
    }

    /** The first record of EF_PNN names the home network (TS 31.102 4.2.58). */
    private static Optional<String> operator(Report report, Usim usim) {
        return value(report, usim.files().tryRead(UsimFiles.SPN))
                .map(ServiceProviderName::name)
                .filter(name -> !name.isEmpty())
                .or(() -> value(report, usim.files().tryRead(UsimFiles.PNN, 1))
                        .map(names -> names.fullName().text()));
    }

    private static Optional<GbaIdentity> storedIdentity(Report report, IdentityModule isim) {
        try {
            return value(report, isim.files().tryRead(IsimFiles.IMPI)).map(GbaIdentity::ofImpi);
        } catch (IllegalArgumentException e) {
            report.warn("EF_IMPI does not have the form user@domain");
            return Optional.empty();
        }
    }

    private static void applications(
            Report report, Reading<List<Reading<ApplicationEntry>>> directory, Optional<Bytes> inUse) {
        List<ApplicationEntry> entries = value(report, directory).orElse(List.of()).stream()
                .flatMap(record -> value(report, record).stream())
                .toList();
        // --app alone tells one USIM from one ISIM.
        boolean marks =
                entries.stream().filter(entry -> isOfKind(entry.aid(), inUse)).count() > 1;
        List<Object> applications = new ArrayList<>();
        for (ApplicationEntry entry : entries) {
            applications.add(Json.object("aid", entry.aid(), "label", entry.label()));
            String mark = marks && inUse.equals(Optional.of(entry.aid())) ? " (in use)" : "";
            report.row("Application", entry.aid() + " " + entry.label().orElse("") + mark);
        }
        report.put("applications", applications).put("aid", inUse);
    }

    private static boolean isOfKind(Bytes aid, Optional<Bytes> other) {
        return other.filter(isim -> isim.startsWith(Application.ISIM)).isPresent()
                ? aid.startsWith(Application.ISIM)
                : aid.startsWith(Application.USIM) || aid.startsWith(Application.NON_IMSI_USIM);
    }

    /** One bad file hides nothing else. A service that is off is no fault. */
    private static <T> Optional<T> value(Report report, Reading<T> reading) {
        if (reading.status() != Reading.Status.SERVICE_OFF) {
            reading.failure().ifPresent(failure -> report.warn(failure.getMessage()));
        }
        return reading.value();
    }
}

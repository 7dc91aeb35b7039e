package io.usim4j.cli.command.files;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.files.content.CardService;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "List the services in EF_UST, or in the ISIM's EF_IST, or change them.",
        subcommands = {SwitchServices.Enable.class, SwitchServices.Disable.class},
        footer = {
            "",
            "Examples:",
            "  usim services",
            "  usim services --enabled --json",
            "  usim services enable 124 125 --adm"
        })
final class ServicesCommand extends CardCommand {
    @Option(names = "--enabled", description = "Also apply EF_EST, which can switch FDN, BDN and ACL off.")
    boolean applyEst;

    @Override
    protected Report run(Session session) {
        return report(session.module(), applyEst);
    }

    static Report report(IdentityModule module, boolean applyEst) {
        if (module instanceof Isim isim) {
            ServiceTable<IsimService> table = isim.services();
            return report(table, table, applyEst);
        }
        Usim usim = (Usim) module;
        ServiceTable<Service> available = usim.services();
        return report(available, applyEst ? usim.enabledServices() : available, applyEst);
    }

    private static <S extends CardService> Report report(
            ServiceTable<S> available, ServiceTable<S> enabled, boolean applyEst) {
        Report report =
                new Report().put("available", available.numbers()).put("enabled", applyEst ? enabled.numbers() : null);
        List<Object> named = new ArrayList<>();
        for (int number : enabled.numbers()) {
            Optional<String> title = enabled.named(number).map(CardService::title);
            named.add(Json.object("number", number, "name", title));
            report.row(number, title.orElse("(no name known)"));
        }
        return report.put("services", named);
    }
}

package io.usim4j.cli.command.files;

import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.content.CardService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        description = "List the catalogue: every file that has a name here. It needs no card.",
        footer = {"", "Examples:", "  usim files", "  usim files --app isim --json"})
final class FilesCommand extends Subcommand {
    @Override
    protected Report run() {
        Catalogue catalogue = root().wantsIsim() ? Catalogue.isim() : Catalogue.usim();
        Report report = new Report().row("File", "Path", "Structure", "Services", "Over the air", "Codec", "Title");
        List<Object> files = new ArrayList<>();
        catalogue
                .files()
                .forEach(file -> files.add(add(report, file, file.path().toString())));
        catalogue.templates().forEach(kind -> files.add(add(report, kind.sample(), kind.directory() + "/4Fxx")));
        return report.json(files);
    }

    private static Object add(Report report, ElementaryFile<?> file, String path) {
        List<Integer> services =
                file.services().stream().map(CardService::number).toList();
        String needs = services.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(file.needsAllServices() ? " and " : " or "));
        String advice = file.otaAdvice().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        report.row(
                file.name(),
                path,
                file.structure(),
                needs.isEmpty() ? null : needs,
                advice,
                file.hasCodec(),
                file.title());
        return Json.object(
                "name", file.name(),
                "path", path,
                "title", file.title(),
                "structure", file.structure(),
                "services", services,
                "needsAllServices", file.needsAllServices(),
                "otaAdvice", file.otaAdvice(),
                "codec", file.hasCodec());
    }
}

package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.CardService;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Turns the text of {@link FileTable} into declarations. */
final class TableReader {
    final Map<FilePath, String> directories = new LinkedHashMap<>();
    final List<ElementaryFile<?>> files = new ArrayList<>();
    final List<FileTemplate> templates = new ArrayList<>();

    private final Bytes aid;
    private final Map<String, CardService> services = new HashMap<>();
    private FilePath directory = FilePath.MF;
    private String directoryRule = "-";

    TableReader(Bytes aid, String table) {
        this.aid = aid;
        CardService[] all = aid.equals(Application.ISIM) ? IsimService.values() : Service.values();
        for (CardService service : all) {
            services.put(Integer.toString(service.number()), service);
        }
        Pattern spaces = Pattern.compile(" +");
        for (String line : table.split("\n", -1)) {
            String[] columns = spaces.split(line, 7);
            if (columns.length == 7) {
                file(columns);
            } else if (columns.length > 1) {
                directory = FilePath.parse(columns[0]);
                directories.put(directory, columns[1]);
                directoryRule = columns.length > 2 ? columns[2] : "-";
            }
        }
    }

    private void file(String[] columns) {
        boolean template = columns[0].equals("4FXX");
        String needs = columns[4].equals("-") && services.containsKey(directoryRule) ? directoryRule : columns[4];
        // A file outside the application still belongs to it if the application's service table governs the file.
        Bytes owner = directory.startsWith(FilePath.ADF) || !needs.equals("-") ? aid : Bytes.EMPTY;
        FilePath path = template ? directory : directory.child(Integer.parseInt(columns[0], 16));
        Declaration declaration = new Declaration(owner, columns[1], path, columns[6], advice(columns[3]));
        if (!needs.equals("-")) {
            List<CardService> needed = new ArrayList<>();
            for (String number : needs.replace('|', '&').split("&", -1)) {
                needed.add(Objects.requireNonNull(services.get(number), number));
            }
            declaration.services = List.copyOf(needed);
            declaration.needsAll = needs.indexOf('|') < 0;
        } else if (directoryRule.equals("optional")) {
            declaration.optional();
        }
        Coding coding = flags(declaration, columns[5]);
        if (template) {
            templates.add(new FileTemplate(declaration, structure(columns[2]), coding));
        } else {
            files.add(declaration.file(structure(columns[2]), coding));
        }
    }

    private Coding flags(Declaration declaration, String flags) {
        Coding coding = Coding.BYTES;
        for (String flag : flags.replace("@", ",@").split(",", -1)) {
            switch (flag.isEmpty() ? '-' : flag.charAt(0)) {
                case 'o' -> declaration.optional();
                case 'k' -> declaration.keys();
                case '=' -> coding = Coding.valueOf(flag.substring(1));
                case '>' -> declaration.extendedBy(directory.child(Integer.parseInt(flag.substring(1), 16)));
                case '@' -> declaration.pointerAt = Integer.parseInt(flag.substring(1));
                default -> {}
            }
        }
        return coding;
    }

    private static OtaAdvice advice(String letter) {
        return switch (letter) {
            case "Y" -> OtaAdvice.YES;
            case "C" -> OtaAdvice.CAUTION;
            case "N" -> OtaAdvice.NO;
            default -> OtaAdvice.NOT_STATED;
        };
    }

    private static FileStructure structure(String letter) {
        return switch (letter) {
            case "T" -> FileStructure.TRANSPARENT;
            case "L" -> FileStructure.LINEAR_FIXED;
            case "C" -> FileStructure.CYCLIC;
            default -> FileStructure.BER_TLV;
        };
    }
}

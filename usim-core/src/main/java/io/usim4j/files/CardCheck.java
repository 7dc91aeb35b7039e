package io.usim4j.files;

import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.CardService;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.LifeCycle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares a card's service table with its files, and decodes every file that has a codec. It writes nothing. */
public final class CardCheck {
    /** Three length bytes, RAND, its base64 and "@", and a lifetime such as 2030-01-01T00:00:00Z (TS 33.220 5.3.2). */
    private static final int GBABP_WITHOUT_DOMAIN = 3 + 16 + 25 + 20;

    /** The lengths of the BSF names that TS 23.003 16.2 derives from an IMSI and from an ISIM's usual IMPI. */
    private static final int USIM_BSF_DOMAIN = 37;

    private static final int ISIM_BSF_DOMAIN = 41;

    private final Application application;
    private final CardFiles files;
    private final List<Finding> findings = new ArrayList<>();
    private final Optional<ServiceTable<?>> table;

    private CardCheck(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.table = readTable();
    }

    /**
     * What is wrong with the files of this USIM or ISIM, in the catalogue's order; nothing for a sound card. Files whose
     * services are off are passed over, except for the size of EF_GBABP.
     *
     * @throws PinException if the PIN is needed
     */
    public static List<Finding> run(Application application) {
        return application.procedure(() -> new CardCheck(application).run());
    }

    private Optional<ServiceTable<?>> readTable() {
        try {
            return Optional.of(files.isIsim() ? files.isimServices() : files.services());
        } catch (CardRefusedException | MalformedDataException e) {
            // The table's own turn will report it.
            return Optional.empty();
        }
    }

    private List<Finding> run() {
        List<ElementaryFile<?>> all = new ArrayList<>(files.catalogue().files());
        if (table.isPresent()) {
            all.addAll(files.linkedFiles().items());
        }
        for (ElementaryFile<?> file : all) {
            try {
                if (file.services().isEmpty() || (table.isPresent() && files.isAvailable(file))) {
                    check(file);
                }
                if (file.equals(UsimFiles.GBABP) || file.equals(IsimFiles.GBABP)) {
                    checkRoom(file);
                }
            } catch (CardRefusedException | MalformedDataException e) {
                add(file, e);
            }
        }
        return List.copyOf(findings);
    }

    private void check(ElementaryFile<?> file) {
        Optional<Fcp> fcp = application.find(file.path());
        if (!fcp.isPresent() || fcp.get().lifeCycle() == LifeCycle.DEACTIVATED) {
            if (isRequired(file)) {
                Finding.Kind kind = fcp.isPresent() ? Finding.Kind.DEACTIVATED : Finding.Kind.MISSING;
                add(kind, file, (fcp.isPresent() ? "is deactivated" : "is missing") + because(file));
            }
        } else if (fcp.get().structure() != file.structure()) {
            add(Finding.Kind.WRONG_STRUCTURE, file, "is " + fcp.get().structure() + ", not " + file.structure());
        } else if (file.hasCodec() && !isClosed(file)) {
            decode(file);
        }
    }

    private void decode(ElementaryFile<?> file) {
        Optional<RecordEf<DiallingRecord>> numbers = DiallingNumbers.asDiallingFile(file);
        if (numbers.isPresent()) {
            DiallingNumbers.of(application).list(numbers.get()).problems().forEach(problem -> add(file, problem));
        } else if (file instanceof RecordEf<?> records) {
            files.records(records).forEach(record -> record.failure().ifPresent(problem -> add(file, problem)));
        } else if (file instanceof TransparentEf<?> transparent) {
            files.tryRead(transparent).failure().ifPresent(problem -> add(file, problem));
        } else if (file instanceof BerTlvEf<?> objects) {
            files.tryRead(objects).failure().ifPresent(problem -> add(file, problem));
        }
    }

    private boolean isClosed(ElementaryFile<?> file) {
        return file.declaration().closed
                || (file.equals(FiveGsFiles.SUCI_CALC_INFO) && announces(Service.SUCI_BY_USIM));
    }

    private boolean isRequired(ElementaryFile<?> file) {
        if (file.isOptional()) {
            return false;
        }
        return switch (file.name()) {
            case "EF_IMSI" -> !announces(Service.NON_IMSI_SUPI);
            case "EF_SUCI_Calc_Info" -> !announces(Service.SUCI_BY_USIM);
            // The indexed layout of MMS storage stands in for the published one, and was drafted as service 56.
            case "EF_MML", "EF_MMDF" -> !hasIndexedMessages();
            case "EF_NIA" -> announces(Service.MMS_STORAGE) || !hasIndexedMessages();
            default -> true;
        };
    }

    private boolean hasIndexedMessages() {
        return application.find(LinkedFiles.MULTIMEDIA.child(0x4F00)).isPresent()
                && application.find(LinkedFiles.MULTIMEDIA.child(0x4F01)).isPresent();
    }

    private void checkRoom(ElementaryFile<?> file) {
        int needed = GBABP_WITHOUT_DOMAIN + (files.isIsim() ? ISIM_BSF_DOMAIN : USIM_BSF_DOMAIN);
        int size = application
                .find(file.path())
                .map(fcp -> fcp.size().orElse(needed))
                .orElse(needed);
        if (size < needed) {
            add(
                    Finding.Kind.TOO_SMALL,
                    file,
                    "has " + size + " bytes, and RAND, a standard B-TID and its lifetime need " + needed
                            + (announced(file).isEmpty() ? " (GBA is off)" : ""));
        }
    }

    private boolean announces(CardService service) {
        return table.isPresent() && table.get().has(service.number());
    }

    private List<CardService> announced(ElementaryFile<?> file) {
        return file.services().stream().filter(this::announces).collect(Collectors.toList());
    }

    private String because(ElementaryFile<?> file) {
        if (!files.catalogue().find(file.path()).isPresent()) {
            return ", although another file lists it";
        }
        return file.services().isEmpty()
                ? ", although it is mandatory"
                : ", although the card announces "
                        + announced(file).stream().map(CardFiles::describe).collect(Collectors.joining(" and "));
    }

    private void add(Finding.Kind kind, ElementaryFile<?> file, String what) {
        findings.add(new Finding(kind, file, announced(file), file + " (" + file.path() + ") " + what));
    }

    private void add(ElementaryFile<?> file, UsimException problem) {
        Finding.Kind kind =
                problem instanceof MalformedDataException ? Finding.Kind.MALFORMED : Finding.Kind.UNREADABLE;
        findings.add(new Finding(kind, file, announced(file), problem.getMessage() + " (" + file.path() + ")"));
    }
}

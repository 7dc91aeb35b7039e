package io.usim4j.session;

import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.GsmAccessFiles;
import io.usim4j.files.MfFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.EmergencyCodes;
import io.usim4j.session.Subscription.Content;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The reads of one initialisation, in the order of TS 31.102 5.1.1.2. Call each step in a procedure. */
final class Initialization {
    /** What follows the subscriber's identity. */
    private static final List<ElementaryFile<?>> REQUESTS = List.of(
            UsimFiles.ACC,
            FiveGsFiles.UAC_AIC,
            UsimFiles.HPPLMN,
            UsimFiles.EHPLMN,
            UsimFiles.HPLMN_WITH_ACT,
            UsimFiles.PLMN_WITH_ACT,
            UsimFiles.OPLMN_WITH_ACT,
            GsmAccessFiles.INV_SCAN,
            GsmAccessFiles.CPBCCH,
            UsimFiles.LOCI,
            UsimFiles.PSLOCI,
            UsimFiles.EPSLOCI,
            FiveGsFiles.LOCI_3GPP,
            UsimFiles.KEYS,
            UsimFiles.KEYS_PS,
            UsimFiles.EPSNSC,
            FiveGsFiles.NSC_3GPP,
            UsimFiles.FPLMN,
            UsimFiles.START_HFN,
            UsimFiles.THRESHOLD,
            UsimFiles.CBMID);

    /** The clause does not name these: one tells this card from another, and one says whether it can be suspended. */
    private static final List<ElementaryFile<?>> OF_THE_CARD = List.of(UsimFiles.ICCID, MfFiles.UMPC);

    private static final FilePath DF_TELECOM = FilePath.MF.child(0x7F10);
    private static final int MF_FILES = 0x2F;
    private static final Bytes NO_LANGUAGE = Bytes.of(0xFF, 0xFF);

    private final Application application;
    private final CardFiles files;
    private final Set<String> languages;
    private final List<ElementaryFile<?>> further;
    private final Map<ElementaryFile<?>, Content> contents = new LinkedHashMap<>();
    private Optional<String> language = Optional.empty();

    /** No languages stand for all of them. */
    Initialization(Application application, Set<String> languages, List<ElementaryFile<?>> further) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.languages = languages;
        this.further = further;
    }

    /** Service 130 says which file holds the subscriber's identity. */
    static TransparentEf<?> identityIn(ServiceTable<Service> services) {
        return services.has(Service.NON_IMSI_SUPI) ? FiveGsFiles.SUPI_NAI : UsimFiles.IMSI;
    }

    PinPrompt beforePin() {
        Reading<SortedMap<Integer, Reading<EmergencyCallCode>>> codes = Reading.of(() -> {
            // Annex E leaves the last byte of an unused record, the category, as 00.
            int length = application.recordFile(UsimFiles.ECC.path()).recordLength();
            return files.readUsed(
                    UsimFiles.ECC, Bytes.concat(Bytes.filled(length - 1, 0xFF), Bytes.of(0)), Bytes.EMPTY);
        });
        Content kept =
                keep(UsimFiles.ECC, codes.value().isPresent() ? codes.value().get() : Map.of(0, codes));
        List<EmergencyCallCode> usable = new ArrayList<>();
        codes.value()
                .orElseGet(TreeMap::new)
                .forEach((number, record) -> EmergencyCodes.in(record).ifPresent(code -> {
                    usable.add(code);
                    kept.values().put(number, code);
                }));
        language = preferredIn(UsimFiles.LI);
        contents.put(UsimFiles.PL, Content.NONE);
        if (!language.isPresent()) {
            language = preferredIn(UsimFiles.PL);
        }
        return new PinPrompt(language, usable);
    }

    private Optional<String> preferredIn(TransparentEf<List<String>> file) {
        Reading<List<String>> reading = files.tryRead(file);
        keep(file, Map.of(0, reading));
        if (file.equals(UsimFiles.LI) && reading.bytes().orElse(NO_LANGUAGE).startsWith(NO_LANGUAGE)) {
            return Optional.empty();
        }
        return reading.value().orElse(List.of()).stream()
                .map(code -> code.toLowerCase(Locale.ROOT))
                .filter(code -> languages.isEmpty() || languages.contains(code))
                .findFirst();
    }

    /** Only EF_UST is indispensable, as it says which other files count. */
    Subscription afterPin() {
        read(UsimFiles.AD);
        // A blank table has been read all the same.
        contents.put(UsimFiles.UST, new Content(new TreeMap<>(Map.of(0, files.read(UsimFiles.UST))), List.of()));
        // A card without EF_EST has no list switched on, but one whose EF_EST cannot be read may have them all.
        boolean switchesUnknown =
                read(UsimFiles.EST).omissions().stream().anyMatch(left -> left.status() != Reading.Status.MISSING);
        ServiceTable<Service> services = switchesUnknown ? files.services() : files.enabledServices();
        contents.put(UsimFiles.IMSI, Content.NONE);
        contents.put(FiveGsFiles.SUPI_NAI, Content.NONE);
        read(identityIn(services));
        REQUESTS.forEach(this::read);
        further.stream()
                .filter(file -> !REQUESTS.contains(file) && !OF_THE_CARD.contains(file))
                .forEach(this::read);
        OF_THE_CARD.forEach(this::read);
        return new Subscription(new LinkedHashMap<>(contents), language, services);
    }

    /** Reads only what has changed, unless that decides which other files count. */
    Subscription update(Subscription old, List<FilePath> changed) {
        List<ElementaryFile<?>> stale = old.contents().keySet().stream()
                .filter(file -> changed.stream().anyMatch(file.path()::startsWith))
                .collect(Collectors.toList());
        List<ElementaryFile<?>> deciding =
                List.of(UsimFiles.ECC, UsimFiles.LI, UsimFiles.PL, UsimFiles.AD, UsimFiles.UST, UsimFiles.EST);
        boolean elsewhere = changed.stream().anyMatch(Initialization::mayStandForAnother);
        if (changed.isEmpty() || elsewhere || stale.stream().anyMatch(deciding::contains)) {
            beforePin();
            return afterPin();
        }
        contents.putAll(old.contents());
        stale.forEach(this::read);
        return new Subscription(new LinkedHashMap<>(contents), old.language(), old.enabledServices());
    }

    /** DF_GSM's files may be linked to the USIM's, and a card may name the USIM by its own identifier, not 7FFF. */
    private static boolean mayStandForAnother(FilePath path) {
        return !path.startsWith(FilePath.ADF)
                && !path.startsWith(DF_TELECOM)
                && !(path.parent().equals(FilePath.MF) && path.fileId() >> 8 == MF_FILES);
    }

    private Content read(ElementaryFile<?> file) {
        Map<Integer, Reading<?>> readings = new TreeMap<>();
        if (file instanceof RecordEf<?> records) {
            Reading<? extends Map<Integer, ? extends Reading<?>>> all = Reading.of(() -> files.readUsed(records));
            readings.putAll(all.value().isPresent() ? all.value().get() : Map.of(0, all));
        } else {
            readings.put(0, files.tryRead((TransparentEf<?>) file));
        }
        for (Reading<?> reading : readings.values()) {
            if (reading.failure().orElse(null) instanceof PinException unverified) {
                throw unverified;
            }
        }
        return keep(file, readings);
    }

    private Content keep(ElementaryFile<?> file, Map<Integer, ? extends Reading<?>> readings) {
        SortedMap<Integer, Object> values = new TreeMap<>();
        List<Omission> omissions = new ArrayList<>();
        readings.forEach((number, reading) -> {
            reading.value().ifPresent(value -> values.put(number, value));
            UsimException failure = reading.failure().orElse(null);
            if (failure != null && reading.status() != Reading.Status.SERVICE_OFF) {
                omissions.add(new Omission(file, reading.status(), String.valueOf(failure.getMessage())));
            }
        });
        Content content = new Content(values, omissions);
        contents.put(file, content);
        return content;
    }
}

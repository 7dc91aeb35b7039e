package io.usim4j.calls;

import io.usim4j.calls.DiallingRules.Gap;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingEntry;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.BarredRecord;
import io.usim4j.files.calls.ComparisonMethod;
import io.usim4j.files.calls.UriRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.EmergencyCodes;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads the {@link DiallingRules} within one procedure. What cannot be read forbids whatever it might have. */
final class RulesReader {
    private final CardFiles files;
    private final DiallingNumbers numbers;
    private final Map<Integer, Comparison> methods;
    private final DiallingRules.Builder rules = DiallingRules.builder();

    RulesReader(Application application, Map<Integer, Comparison> methods) {
        this.files = CardFiles.of(application);
        this.numbers = DiallingNumbers.of(application);
        this.methods = methods;
    }

    DiallingRules read() {
        readEmergencyCodes();
        Reading<Set<EstService>> on = Reading.of(this::switchedOn);
        on.failure().ifPresent(problem -> rules.note(problem, Gap.ANYTHING));
        if (on.value().orElse(Set.of()).contains(EstService.FDN)) {
            readFixed();
        }
        if (on.value().orElse(Set.of()).contains(EstService.BDN)) {
            readBarred();
        }
        return rules.build();
    }

    /** TS 31.102 5.3.2: a list is on if it is available and activated, and off on a card that has no EF_EST. */
    Set<EstService> switchedOn() {
        ServiceTable<Service> available = files.services();
        Set<EstService> on = EnumSet.noneOf(EstService.class);
        if (available.has(Service.FDN)) {
            on.add(EstService.FDN);
        }
        if (available.has(Service.BDN)) {
            on.add(EstService.BDN);
        }
        if (on.isEmpty()) {
            return on;
        }
        Reading<ServiceTable<EstService>> switches = Reading.of(() -> files.read(UsimFiles.EST));
        if (switches.status() == Reading.Status.MISSING) {
            return Set.of();
        }
        switches.orThrow().ifPresent(table -> on.removeIf(list -> !table.has(list)));
        return on;
    }

    private void readEmergencyCodes() {
        Reading<List<Reading<EmergencyCallCode>>> file = files.tryRead(UsimFiles.ECC);
        file.failure().ifPresent(rules::note);
        for (Reading<EmergencyCallCode> record : file.value().orElse(List.of())) {
            record.failure().ifPresent(rules::note);
            EmergencyCodes.in(record).ifPresent(rules::emergencyCode);
        }
    }

    private void readFixed() {
        Consumer<UsimException> gap = problem -> rules.note(problem, Gap.FIXED_ENTRY);
        List<PhoneNumber> allowed = new ArrayList<>();
        each(UsimFiles.FDN, gap, (number, record) -> {
            DiallingEntry entry = numbers.join(UsimFiles.FDN, number, record);
            entry.problem().ifPresent(gap);
            // The start of a number would allow more than the whole.
            entry.number().filter(whole -> !entry.problem().isPresent()).ifPresent(allowed::add);
        });
        rules.fixed(allowed);
        eachUri(UsimFiles.FDNURI, Gap.FIXED_ENTRY, rules::fixedUri);
    }

    private void readBarred() {
        each(UsimFiles.BDN, problem -> rules.note(problem, Gap.ANYTHING), (number, record) -> {
            DiallingEntry entry = numbers.join(UsimFiles.BDN, number, record.toDiallingRecord());
            Comparison comparison = comparison(record);
            if (entry.problem().isPresent() && !entry.number().isPresent()) {
                rules.note(entry.problem().get(), Gap.ANYTHING);
            } else if (entry.problem().isPresent()) {
                // The start of a number bars all that the whole would, but it need not stand at the end.
                rules.note(entry.problem().get());
                rules.barred(entry.number().get(), comparison == Comparison.END ? Comparison.ANYWHERE : comparison);
            } else {
                entry.number().ifPresent(whole -> rules.barred(whole, comparison));
            }
        });
        eachUri(UsimFiles.BDNURI, Gap.BARRED_URI, rules::barredUri);
    }

    /** Only the issuer knows what a method's identifier means. ANYWHERE bars all that any of the three would. */
    private Comparison comparison(BarredRecord record) {
        int pointer = record.comparisonRecord().orElse(0);
        if (pointer == 0) {
            return Comparison.START;
        }
        if (methods.isEmpty()) {
            return Comparison.ANYWHERE;
        }
        Reading<ComparisonMethod> method = files.tryRead(UsimFiles.CMI, pointer);
        method.failure().ifPresent(rules::note);
        return method.value()
                .filter(known -> known.identifier().isPresent())
                .map(known -> methods.get(known.identifier().getAsInt()))
                .orElse(Comparison.ANYWHERE);
    }

    /** A card may lack the lists of URIs, whatever its services. */
    private void eachUri(RecordEf<UriRecord> file, Gap gap, Consumer<String> take) {
        each(
                file,
                problem -> {
                    boolean absent = problem instanceof ServiceNotAvailableException
                            || (problem instanceof CardRefusedException refusal
                                    && refusal.reason() == CardRefusedException.Reason.NOT_FOUND);
                    if (!absent) {
                        rules.note(problem, gap);
                    }
                },
                (number, record) -> take.accept(record.uri()));
    }

    private <T> void each(RecordEf<T> file, Consumer<UsimException> problems, BiConsumer<Integer, T> take) {
        Reading<SortedMap<Integer, Reading<T>>> all = Reading.of(() -> files.readUsed(file));
        all.failure().ifPresent(problems);
        all.value()
                .ifPresent(records -> records.forEach((number, record) -> {
                    record.failure().ifPresent(problems);
                    record.value().ifPresent(value -> take.accept(number, value));
                }));
    }
}

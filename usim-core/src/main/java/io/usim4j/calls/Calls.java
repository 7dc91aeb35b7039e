package io.usim4j.calls;

import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingEntry;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.Listing;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.BarredRecord;
import io.usim4j.files.calls.UriRecord;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.uicc.Application;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a USIM says about calls (TS 31.102 5.1.4, 5.3.2, 5.3.40).
 *
 * <p>Here and in the classes that it leads to, a call may throw {@link ServiceNotAvailableException} if the card does not
 * offer the file, {@link PinException} if the PIN is needed, {@link MalformedDataException}, {@link
 * CardRefusedException}, with ACCESS_DENIED where PIN2 must be verified first, and {@link LinkException}, after which a
 * change may have been made.
 */
public final class Calls {
    private static final int PROFILES = 4;

    private final Application application;
    private final CardFiles files;

    private Calls(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The calls of this USIM. Nothing is sent until they are used. */
    public static Calls of(Application application) {
        return new Calls(application);
    }

    /**
     * Reads what may be dialled. Only a {@link LinkException} fails this: anything else that cannot be read, as before
     * the PIN, is among the rules' problems, and leaves emergency calls possible. A barred number with a comparison
     * method is looked for anywhere in the dialled one, and one without at its start.
     */
    public DiallingRules rules() {
        return rules(Map.of());
    }

    /** As {@link #rules()}, for a caller who knows what the issuer means by the identifiers in EF_CMI. */
    public DiallingRules rules(Map<Integer, Comparison> methods) {
        return application.procedure(() -> new RulesReader(application, methods).read());
    }

    /** Switches fixed dialling on or off in EF_EST. It needs PIN2, unless it is so already. */
    public void setFixedDialling(boolean on) {
        setSwitch(Service.FDN, EstService.FDN, on);
    }

    /** Switches barred dialling on or off in EF_EST. It needs PIN2, unless it is so already. */
    public void setBarredDialling(boolean on) {
        setSwitch(Service.BDN, EstService.BDN, on);
    }

    private void setSwitch(Service service, EstService list, boolean on) {
        application.procedure(() -> {
            files.require(service);
            ServiceTable<EstService> switches = files.read(UsimFiles.EST);
            if (switches.has(list) != on) {
                files.update(UsimFiles.EST, on ? switches.with(list) : switches.without(list));
            }
        });
    }

    /** The entries of EF_BDN, with whole numbers. The fixed ones come from {@link DiallingNumbers}. */
    public Listing<DiallingEntry> barredNumbers() {
        return JoinedRecords.list(application, UsimFiles.BDN, BarredRecord::toDiallingRecord, (record, entry) -> entry);
    }

    /**
     * Replaces a record of EF_BDN with a number of any length, which is barred at the start of a dialled one. It needs
     * PIN2.
     *
     * @throws NoSpaceException if the name or the number is too long; nothing is written then
     */
    public void bar(int record, String name, PhoneNumber number) {
        setBarred(record, name, Optional.of(number));
    }

    /** Blanks a record of EF_BDN, and frees its extension records. It needs PIN2. */
    public void unbar(int record) {
        setBarred(record, "", Optional.empty());
    }

    private void setBarred(int record, String name, Optional<PhoneNumber> number) {
        DiallingNumbers.of(application)
                .update(UsimFiles.BDN, record, name, number, entry -> BarredRecord.of(entry, OptionalInt.empty()));
    }

    /** The numbers for eCall over the circuit-switched domain; empty if the card has no eCall data. */
    public Optional<ECall> eCall() {
        return application.procedure(() -> files.services().has(Service.ECALL_DATA)
                ? eCall(
                        UsimFiles.FDN,
                        UsimFiles.SDN,
                        file -> DiallingNumbers.of(application).list(file).orThrow().stream()
                                .map(entry -> entry.number()
                                        .map(PhoneNumber::toString)
                                        .orElse("")))
                : Optional.empty());
    }

    /** The URIs for eCall over IMS. On a card that has none, they are the numbers of {@link #eCall()} as tel URIs. */
    public Optional<ECall> eCallOverIms() {
        return application.procedure(() -> files.services().has(Service.ECALL_OVER_IMS)
                        && files.services().has(Service.URI_SUPPORT)
                ? eCall(
                        UsimFiles.FDNURI,
                        UsimFiles.SDNURI,
                        file -> files.read(file).stream().map(UriRecord::uri))
                : eCall().map(call -> new ECall(call.only(), "tel:" + call.test(), "tel:" + call.reconfiguration())));
    }

    /** With fixed dialling on they are its first two entries, and otherwise the last two service numbers. */
    private <T> Optional<ECall> eCall(
            RecordEf<T> fixed, RecordEf<T> service, Function<RecordEf<T>, Stream<String>> read) {
        boolean only = new RulesReader(application, Map.of()).switchedOn().contains(EstService.FDN);
        if (!only && !files.services().has(Service.SDN)) {
            return Optional.empty();
        }
        RecordEf<T> file = only ? fixed : service;
        List<String> entries =
                read.apply(file).filter(entry -> !entry.isEmpty()).collect(Collectors.toList());
        if (entries.size() < 2) {
            throw new MalformedDataException(file.name(), 0, "eCall needs two entries, and it has " + entries.size());
        }
        int first = only ? 0 : entries.size() - 2;
        return Optional.of(new ECall(only, entries.get(first), entries.get(first + 1)));
    }

    /** Whom to call, and what to know, if the user has an accident. */
    public InCaseOfEmergency inCaseOfEmergency() {
        return new InCaseOfEmergency(application);
    }

    /** Advice of charge. */
    public Charges charges() {
        return new Charges(application);
    }

    /** The lists of incoming and outgoing calls, and their timers. */
    public CallLog log() {
        return new CallLog(application);
    }

    /** The voicemail and forwarding indications of the first subscriber profile, which most cards have alone. */
    public Indications indications() {
        return indications(1);
    }

    /**
     * The indications of one subscriber profile.
     *
     * @throws IllegalArgumentException unless it is 1 to 4
     */
    public Indications indications(int profile) {
        if (profile < 1 || profile > PROFILES) {
            throw new IllegalArgumentException("A subscriber profile is 1 to 4, not " + profile);
        }
        return new Indications(application, profile);
    }
}

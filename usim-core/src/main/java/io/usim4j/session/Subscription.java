package io.usim4j.session;

import io.usim4j.files.ElementaryFile;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What initialisation read from the card (TS 31.102 5.1.1.2). It is immutable: it does not follow later writes, and a
 * REFRESH gives the session a new one.
 */
public final class Subscription {
    /** What one file held: its value as number 0, or its records by number. */
    record Content(SortedMap<Integer, Object> values, List<Omission> omissions) {
        static final Content NONE = new Content(new TreeMap<>(), List.of());
    }

    private final Map<ElementaryFile<?>, Content> contents;
    private final Optional<String> language;
    private final ServiceTable<Service> services;

    Subscription(Map<ElementaryFile<?>, Content> contents, Optional<String> language, ServiceTable<Service> services) {
        this.contents = contents;
        this.language = language;
        this.services = services;
    }

    Map<ElementaryFile<?>, Content> contents() {
        return contents;
    }

    /** The language to use, as its two letters in lower case; empty if the terminal should use its own default. */
    public Optional<String> language() {
        return language;
    }

    /** The card's emergency call codes. If there are none, the terminal uses those that it has for use without a card. */
    public List<EmergencyCallCode> emergencyCodes() {
        return List.copyOf(records(UsimFiles.ECC).values());
    }

    /** The card's number. */
    public Optional<Iccid> iccid() {
        return value(UsimFiles.ICCID);
    }

    /** The IMSI; empty also where EF_SUPI_NAI holds the subscriber's identity instead. */
    public Optional<Imsi> imsi() {
        return value(UsimFiles.IMSI);
    }

    /**
     * The available services, less those that EF_EST switches off, or all of them if that file is there and
     * cannot be read. A terminal that does not apply FDN, BDN or the APN control list while this has them must refuse
     * what they guard, except for emergency calls.
     */
    public ServiceTable<Service> enabledServices() {
        return services;
    }

    /**
     * The value of a file, such as {@code UsimFiles.FPLMN}; empty if it is blank, not offered or {@link #leftOut()}.
     *
     * @throws IllegalArgumentException if initialisation does not read this file; see {@link UsimSession.Builder#alsoRead}
     */
    public <T> Optional<T> value(TransparentEf<T> file) {
        return Optional.ofNullable(typed(file).get(0));
    }

    /**
     * The values of a file's records by number, without those that are blank or {@link #leftOut()}.
     *
     * @throws IllegalArgumentException as {@link #value} does
     */
    public <T> SortedMap<Integer, T> records(RecordEf<T> file) {
        return typed(file);
    }

    /** What could not be read, in the order of reading. A file whose service is off is not among it. */
    public List<Omission> leftOut() {
        return List.copyOf(contents.values().stream()
                .flatMap(content -> content.omissions().stream())
                .collect(Collectors.toList()));
    }

    @SuppressWarnings("unchecked") // Each content was decoded by the file that is its key.
    private <T> SortedMap<Integer, T> typed(ElementaryFile<T> file) {
        Content content = contents.get(Objects.requireNonNull(file, "file"));
        if (content == null) {
            throw new IllegalArgumentException("Initialisation does not read " + file + "; ask for it with alsoRead");
        }
        return Collections.unmodifiableSortedMap((SortedMap<Integer, T>) content.values());
    }

    /** Names no identity and no key. */
    @Override
    public String toString() {
        return "Subscription, " + leftOut().size() + " left out";
    }
}

package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.Service;
import io.usim4j.files.messaging.MmsConnection;
import io.usim4j.files.messaging.MmsConnectivity;
import io.usim4j.files.messaging.MmsImplementation;
import io.usim4j.files.messaging.MmsPreferences;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How to reach an MMS relay, and the user's defaults for a message (TS 31.102 5.3.30 to 5.3.32). It is an immutable
 * value. To change the card's, update {@link UsimFiles#MMSUCP} or {@link UsimFiles#MMSUP}.
 *
 * @param issuer the sets of EF_MMSICP, the default first
 * @param user the sets of EF_MMSUCP
 * @param preferences the profiles of EF_MMSUP
 * @param problems each file, set or record that could not be read
 */
public record MmsSettings(
        List<MmsConnectivity> issuer,
        List<MmsConnectivity> user,
        List<MmsPreferences> preferences,
        List<UsimException> problems) {
    /** Copies the lists. */
    public MmsSettings {
        issuer = List.copyOf(issuer);
        user = List.copyOf(user);
        preferences = List.copyOf(preferences);
        problems = List.copyOf(problems);
    }

    /**
     * Reads them from a USIM. A missing file or a damaged set is among the problems, and hides no other.
     *
     * @throws ServiceNotAvailableException if the card does not offer MMS
     * @throws PinException if the PIN is needed
     * @throws LinkException if the card cannot be reached
     */
    public static MmsSettings read(Application application) {
        CardFiles files = CardFiles.of(application);
        return application.procedure(() -> {
            files.require(Service.MMS);
            List<UsimException> problems = new ArrayList<>();
            List<MmsConnectivity> issuer = sets(files, UsimFiles.MMSICP, problems);
            List<MmsConnectivity> user =
                    files.isAvailable(UsimFiles.MMSUCP) ? sets(files, UsimFiles.MMSUCP, problems) : List.of();
            List<MmsPreferences> preferences = new ArrayList<>();
            for (Reading<MmsPreferences> record :
                    valueOf(files.tryRead(UsimFiles.MMSUP), problems).orElse(List.of())) {
                valueOf(record, problems).ifPresent(preferences::add);
            }
            return new MmsSettings(issuer, user, preferences, problems);
        });
    }

    private static List<MmsConnectivity> sets(
            CardFiles files, TransparentEf<List<MmsConnectivity>> file, List<UsimException> problems) {
        Reading<List<MmsConnectivity>> whole = files.tryRead(file);
        List<MmsConnectivity> sets = new ArrayList<>(valueOf(whole, problems).orElse(List.of()));
        if (whole.status() == Reading.Status.MALFORMED) {
            Coding<Tlv> first = Layouts.anyTlv().ignoringRest();
            Bytes rest = whole.bytes().orElse(Bytes.EMPTY);
            while (!rest.isBlank()) {
                Bytes start = rest;
                // A length need not have its shortest form, and then the next set is not found.
                Bytes set = Reading.of(() -> first.decode(start).encode())
                        .value()
                        .filter(start::startsWith)
                        .orElse(start);
                file.tryDecode(set).value().ifPresent(sets::addAll);
                rest = rest.slice(set.length());
            }
        }
        return sets;
    }

    private static <T> Optional<T> valueOf(Reading<T> reading, List<UsimException> problems) {
        reading.failure().ifPresent(problems::add);
        return reading.value();
    }

    /** Every set in its order of priority: the issuer's, and then the user's. */
    public List<MmsConnectivity> connectivity() {
        return List.copyOf(Stream.concat(issuer.stream(), user.stream()).collect(Collectors.toList()));
    }

    /**
     * The set that a terminal uses by default: the first of the WAP implementation with a bearer that it supports. Only
     * those bearers are left in it, best first.
     */
    public Optional<MmsConnectivity> firstSupported(Predicate<MmsConnection> supportsBearer) {
        return connectivity().stream()
                .filter(set -> set.implementations().contains(MmsImplementation.WAP))
                .map(set -> new MmsConnectivity(
                        set.implementations(),
                        set.relay(),
                        set.authenticationMechanism(),
                        set.authenticationUserName(),
                        set.bearers().stream().filter(supportsBearer).collect(Collectors.toList()),
                        set.gateway(),
                        set.otherObjects()))
                .filter(set -> !set.bearers().isEmpty())
                .findFirst();
    }
}

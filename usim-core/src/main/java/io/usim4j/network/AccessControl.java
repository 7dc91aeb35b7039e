package io.usim4j.network;

import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.PriorityService;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * The subscriber's access classes (TS 22.011 4.3) and access identities (TS 24.501 4.5.2), and where each counts.
 *
 * @param home the home networks
 * @param classes the classes of EF_ACC, 0 to 15
 * @param priorityServices what EF_UAC_AIC configures
 */
public record AccessControl(HomeNetwork home, Set<Integer> classes, Set<PriorityService> priorityServices) {
    /** No subscriber's class: cells bar emergency calls with its bit. */
    private static final int EMERGENCY = 10;

    /** Copies the sets. */
    public AccessControl {
        classes = Collections.unmodifiableSet(new TreeSet<>(classes));
        priorityServices = Collections.unmodifiableSet(new TreeSet<>(priorityServices));
    }

    /** The classes that count in a network: 0 to 9 anywhere, 11 and 15 at home, 12 to 14 in the home country. */
    public Set<Integer> classesIn(Plmn network) {
        Set<Integer> valid = new TreeSet<>(classes);
        valid.removeIf(number -> switch (number) {
            case EMERGENCY -> true;
            case 11, 15 -> !home.includes(network);
            case 12, 13, 14 -> !home.isInHomeCountry(network);
            default -> false;
        });
        return Collections.unmodifiableSet(valid);
    }

    /** Whether a GERAN or UTRAN cell that bars these classes leaves the subscriber one that counts there. */
    public boolean mayAccess(Plmn network, Set<Integer> barredClasses) {
        return !barredClasses.containsAll(classesIn(network));
    }

    /** Whether such a cell allows an emergency call: unless it bars class 10, and every special class that counts. */
    public boolean mayCallEmergency(Plmn network, Set<Integer> barredClasses) {
        return !barredClasses.contains(EMERGENCY) || !barredClasses.containsAll(specialClassesIn(network));
    }

    /** The access identities in a 5GS network that has signalled none: 1, 2 and 11 to 15 where they count, or else 0. */
    public Set<Integer> identitiesIn(Plmn network) {
        return identitiesIn(network, Set.of());
    }

    /** As {@link #identitiesIn(Plmn)}, with the services that this network's registration accept has declared valid. */
    public Set<Integer> identitiesIn(Plmn network, Set<PriorityService> signalled) {
        Set<Integer> identities = specialClassesIn(network);
        signalled.forEach(service -> identities.add(service.accessIdentity()));
        if (home.includes(network) || home.isInHomeCountry(network)) {
            priorityServices.forEach(service -> identities.add(service.accessIdentity()));
        }
        return identities.isEmpty() ? Set.of(0) : Collections.unmodifiableSet(identities);
    }

    private Set<Integer> specialClassesIn(Plmn network) {
        return new TreeSet<>(new TreeSet<>(classesIn(network)).tailSet(EMERGENCY));
    }
}

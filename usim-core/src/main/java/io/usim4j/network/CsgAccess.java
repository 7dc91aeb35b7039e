package io.usim4j.network;

import io.usim4j.error.UsimException;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.network.CsgList;
import io.usim4j.files.network.CsgType;
import io.usim4j.files.network.Ucs2Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The closed subscriber groups that the subscriber may use, and what to call them (TS 31.102 5.8). It is immutable and
 * needs no card: take it from {@link Networks#csg()}, or build it from your own values.
 */
public final class CsgAccess {
    /**
     * The user's or the operator's files.
     *
     * @param lists the lists of every record of EF_ACSGL or EF_OCSGL
     * @param types the records of EF_CSGT or EF_OCSGT, by their numbers from 1
     * @param names the records of EF_HNBN or EF_OHNBN, by their numbers from 1
     */
    public record Groups(List<CsgList> lists, Map<Integer, CsgType> types, Map<Integer, Ucs2Text> names) {
        /** Copies the collections. */
        public Groups {
            lists = List.copyOf(lists);
            types = Map.copyOf(types);
            names = Map.copyOf(names);
        }

        private Stream<CsgList> of(Plmn network) {
            return lists.stream().filter(list -> list.plmn().equals(network));
        }

        private Stream<CsgList.Group> find(Plmn network, int id) {
            return of(network).flatMap(list -> list.groups().stream()).filter(group -> group.id() == id);
        }

        private <T> Optional<T> first(Plmn network, int id, Function<CsgList.Group, Optional<T>> lookUp) {
            return find(network, id)
                    .map(lookUp)
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .findFirst();
        }
    }

    private enum Display {
        ALL,
        ALL_UNLESS_INDICATED,
        OPERATORS_UNLESS_INDICATED
    }

    private final Groups allowed;
    private final Groups operators;
    private final Display display;
    private final List<UsimException> problems;

    private CsgAccess(Groups allowed, Groups operators, Display display, List<UsimException> problems) {
        this.allowed = allowed;
        this.operators = operators;
        this.display = display;
        this.problems = List.copyOf(problems);
    }

    /** The groups of a card with no display control, on which manual selection shows every group. */
    public static CsgAccess of(Groups allowed, Groups operators) {
        return new CsgAccess(allowed, operators, Display.ALL, List.of());
    }

    /**
     * The same groups under display control (service 92).
     *
     * @param operatorGroupsOnly the bit of EF_AD, which applies to each network whose list has no indicator of its own
     */
    public CsgAccess withDisplayControl(boolean operatorGroupsOnly) {
        return new CsgAccess(
                allowed,
                operators,
                operatorGroupsOnly ? Display.OPERATORS_UNLESS_INDICATED : Display.ALL_UNLESS_INDICATED,
                problems);
    }

    CsgAccess with(List<UsimException> found) {
        return new CsgAccess(allowed, operators, display, found);
    }

    /** The user's groups. */
    public Groups allowed() {
        return allowed;
    }

    /** The operator's groups. */
    public Groups operators() {
        return operators;
    }

    /** Each file or record that the card announces but that could not be read, and was left out. */
    public List<UsimException> problems() {
        return problems;
    }

    /** Whether either list has this CSG identity for this network, so that its cells may be selected automatically. */
    public boolean allows(Plmn network, int id) {
        return Stream.concat(allowed.find(network, id), operators.find(network, id))
                .findAny()
                .isPresent();
    }

    /** Whether manual selection shows the group to the user. */
    public boolean isShown(Plmn network, int id) {
        boolean restricted = display != Display.ALL
                && operators
                        .of(network)
                        .map(CsgList::operatorGroupsOnly)
                        .filter(Optional::isPresent)
                        .map(Optional::get)
                        .findFirst()
                        .orElse(display == Display.OPERATORS_UNLESS_INDICATED);
        return !restricted || operators.find(network, id).findAny().isPresent();
    }

    /** The group's type: the operator's if it gives one, or else the user's. */
    public Optional<CsgType> type(Plmn network, int id) {
        return either(groups -> groups.first(network, id, group -> record(groups.types(), group.typeRecord())));
    }

    /** The name of the group's home base station: the operator's if it gives one, or else the user's. */
    public Optional<String> name(Plmn network, int id) {
        return either(groups -> groups.first(network, id, group -> record(groups.names(), group.nameRecord())))
                .map(Ucs2Text::text);
    }

    private <T> Optional<T> either(Function<Groups, Optional<T>> lookUp) {
        Optional<T> preferred = lookUp.apply(operators);
        return preferred.isPresent() ? preferred : lookUp.apply(allowed);
    }

    private static <T> Optional<T> record(Map<Integer, T> records, int number) {
        return Optional.ofNullable(records.get(number));
    }
}

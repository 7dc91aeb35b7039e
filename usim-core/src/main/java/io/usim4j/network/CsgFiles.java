package io.usim4j.network;

import io.usim4j.error.NoSpaceException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.HnbFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.Service;
import io.usim4j.files.network.CsgList;
import io.usim4j.files.network.CsgType;
import io.usim4j.files.network.Ucs2Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads DF_HNB, and changes EF_ACSGL. A record that is damaged is left as it is. */
final class CsgFiles {
    /** In the additional information of EF_AD (4.2.18). */
    private static final int OPERATOR_GROUPS_ONLY = 2;

    private final NetworkFiles card;
    private final CardFiles files;

    CsgFiles(NetworkFiles card) {
        this.card = card;
        this.files = card.files();
    }

    CsgAccess read() {
        CsgAccess access = CsgAccess.of(
                groups(HnbFiles.ACSGL, HnbFiles.CSGT, HnbFiles.HNBN),
                groups(HnbFiles.OCSGL, HnbFiles.OCSGT, HnbFiles.OHNBN));
        if (files.services().has(Service.CSG_DISPLAY_CONTROL)) {
            access = access.withDisplayControl(
                    card.optional(UsimFiles.AD).filter(CsgFiles::restricts).isPresent());
        }
        return access.with(card.problems());
    }

    /** The additional information means this only in a mode with specific facilities. */
    private static boolean restricts(AdministrativeData data) {
        return (data.operationMode() & 1) != 0 && (data.additionalInformation() & OPERATOR_GROUPS_ONLY) != 0;
    }

    private CsgAccess.Groups groups(RecordEf<List<CsgList>> file, RecordEf<CsgType> types, RecordEf<Ucs2Text> names) {
        List<CsgList> lists = new ArrayList<>();
        card.list(file).forEach(lists::addAll);
        return lists.isEmpty()
                ? new CsgAccess.Groups(lists, Map.of(), Map.of())
                : new CsgAccess.Groups(lists, card.records(types), card.records(names));
    }

    boolean add(Plmn network, int id) {
        CsgList.Group group = new CsgList.Group(0, 0, id);
        List<Reading<List<CsgList>>> records = records();
        if (records.stream().anyMatch(record -> !lists(record).equals(without(lists(record), network, id)))) {
            return false;
        }
        // A record that has the network's list already takes the group in the fewest bytes.
        Optional<Integer> place = IntStream.range(0, records.size())
                .boxed()
                .filter(i -> fits(records.get(i), with(lists(records.get(i)), network, group)))
                .min(Comparator.comparing(i -> indexOf(lists(records.get(i)), network) < 0));
        int index = place.orElseThrow(() ->
                new NoSpaceException(HnbFiles.ACSGL + " has no record with room for CSG " + id + " of " + network));
        files.update(HnbFiles.ACSGL, index + 1, with(lists(records.get(index)), network, group));
        return true;
    }

    boolean remove(Plmn network, int id) {
        boolean changed = false;
        List<Reading<List<CsgList>>> records = records();
        for (int i = 0; i < records.size(); i++) {
            List<CsgList> left = without(lists(records.get(i)), network, id);
            if (!left.equals(lists(records.get(i)))) {
                files.update(HnbFiles.ACSGL, i + 1, left);
                changed = true;
            }
        }
        return changed;
    }

    private List<Reading<List<CsgList>>> records() {
        return files.tryRead(HnbFiles.ACSGL).orThrow().orElse(List.of());
    }

    private static List<CsgList> lists(Reading<List<CsgList>> record) {
        return record.value().orElse(List.of());
    }

    private static boolean fits(Reading<List<CsgList>> record, List<CsgList> lists) {
        return !record.failure().isPresent()
                && HnbFiles.ACSGL.encode(lists).length()
                        <= NetworkFiles.bytes(record).length();
    }

    private static int indexOf(List<CsgList> lists, Plmn network) {
        return IntStream.range(0, lists.size())
                .filter(i -> lists.get(i).plmn().equals(network))
                .findFirst()
                .orElse(-1);
    }

    private static List<CsgList> with(List<CsgList> old, Plmn network, CsgList.Group group) {
        List<CsgList> lists = new ArrayList<>(old);
        int index = indexOf(old, network);
        if (index < 0) {
            lists.add(new CsgList(network, List.of(group), Optional.empty(), List.of()));
        } else {
            List<CsgList.Group> groups = new ArrayList<>(old.get(index).groups());
            groups.add(group);
            lists.set(
                    index,
                    new CsgList(
                            network,
                            groups,
                            old.get(index).operatorGroupsOnly(),
                            old.get(index).otherObjects()));
        }
        return lists;
    }

    /** A list has at least one group, so it goes with its last. */
    private static List<CsgList> without(List<CsgList> old, Plmn network, int id) {
        List<CsgList> lists = new ArrayList<>();
        for (CsgList list : old) {
            List<CsgList.Group> groups = new ArrayList<>(list.groups());
            if (!list.plmn().equals(network) || !groups.removeIf(group -> group.id() == id)) {
                lists.add(list);
            } else if (!groups.isEmpty()) {
                lists.add(new CsgList(network, groups, list.operatorGroupsOnly(), list.otherObjects()));
            }
        }
        return lists;
    }
}

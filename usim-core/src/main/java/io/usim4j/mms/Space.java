package io.usim4j.mms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Who owns which bytes of the indexed layout's data files, and the allocator over the rest. It is a value, so that a
 * plan can be tried with no card.
 *
 * @param sizes the usable bytes of each data file
 * @param links the links of each used record, sound or not
 * @param maxLinks how many links a record has
 */
record Space(Map<Integer, Integer> sizes, Map<Integer, List<Extent>> links, int maxLinks) {
    private static final Comparator<Extent> BY_LENGTH = Comparator.comparingInt(Extent::length);

    List<Extent> linksOf(int record) {
        return links.getOrDefault(record, List.of());
    }

    Space with(int record, List<Extent> newLinks) {
        Map<Integer, List<Extent>> changed = new TreeMap<>(links);
        changed.put(record, newLinks);
        return new Space(sizes, changed, maxLinks);
    }

    /** The free runs, by file in the order of EF_MMIF, then by offset. */
    List<Extent> holes() {
        Map<Integer, List<Extent>> owned = new HashMap<>();
        links.values()
                .forEach(each -> each.forEach(link -> owned.computeIfAbsent(link.file(), file -> new ArrayList<>())
                        .add(link)));
        List<Extent> holes = new ArrayList<>();
        sizes.forEach(
                (file, size) -> holes.addAll(subtract(new Extent(file, 0, size), owned.getOrDefault(file, List.of()))));
        return holes;
    }

    /** The parts of an extent that none of the others covers. */
    static List<Extent> subtract(Extent whole, List<Extent> others) {
        List<Extent> covering = new ArrayList<>(others);
        covering.removeIf(other -> !other.overlaps(whole));
        covering.sort(Comparator.comparingInt(Extent::offset));
        List<Extent> rest = new ArrayList<>();
        int at = whole.offset();
        for (Extent other : covering) {
            if (other.offset() > at) {
                rest.add(new Extent(whole.file(), at, other.offset() - at));
            }
            at = Math.max(at, other.end());
        }
        if (at < whole.end()) {
            rest.add(new Extent(whole.file(), at, whole.end() - at));
        }
        return rest;
    }

    int freeBytes() {
        return Extent.total(holes());
    }

    /** The most bytes that one record can link to. */
    int largest() {
        return holes().stream()
                .sorted(BY_LENGTH.reversed())
                .limit(maxLinks)
                .mapToInt(Extent::length)
                .sum();
    }

    /**
     * Links for a message: within one file if any can take it, as the draft's 5.3.xx asks, and otherwise over several.
     * Either way they are as few as can be. Empty only if no choice of links would do.
     */
    Optional<List<Extent>> allocate(int length) {
        List<Extent> holes = holes();
        Optional<List<Extent>> oneLink = fit(holes, length, 1);
        if (oneLink.isPresent()) {
            return oneLink;
        }
        Optional<List<Extent>> oneFile = holes.stream()
                .collect(Collectors.groupingBy(Extent::file, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(inFile -> fit(inFile, length, maxLinks))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .min(Comparator.comparingInt(List::size));
        return oneFile.isPresent() ? oneFile : fit(holes, length, maxLinks);
    }

    /** Fills the largest holes until one can take the rest. The smallest such is used, to keep the large ones whole. */
    static Optional<List<Extent>> fit(List<Extent> holes, int length, int maxLinks) {
        List<Extent> left = new ArrayList<>(holes);
        left.sort(BY_LENGTH.reversed());
        List<Extent> chosen = new ArrayList<>();
        int rest = length;
        while (chosen.size() < maxLinks && !left.isEmpty()) {
            int needed = rest;
            if (left.get(0).length() >= needed) {
                left.removeIf(hole -> hole.length() < needed);
                chosen.add(Collections.min(left, BY_LENGTH).first(needed));
                return Optional.of(chosen);
            }
            rest -= left.get(0).length();
            chosen.add(left.remove(0));
        }
        return Optional.empty();
    }

    /** For each record that shares bytes with any, itself included, the records that it shares them with. */
    Map<Integer, Set<Integer>> overlaps() {
        List<Owned> sorted = owned();
        Map<Integer, Set<Integer>> overlaps = new TreeMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            Owned one = sorted.get(i);
            for (int j = i + 1;
                    j < sorted.size() && one.link().overlaps(sorted.get(j).link());
                    j++) {
                int other = sorted.get(j).record();
                overlaps.computeIfAbsent(one.record(), record -> new TreeSet<>())
                        .add(other);
                overlaps.computeIfAbsent(other, record -> new TreeSet<>()).add(one.record());
            }
        }
        return overlaps;
    }

    /** Every link with its record, by file and then by offset. */
    List<Owned> owned() {
        List<Owned> owned = new ArrayList<>();
        links.forEach((record, each) -> each.forEach(link -> owned.add(new Owned(record, link))));
        owned.sort(Comparator.<Owned>comparingInt(one -> one.link().file())
                .thenComparingInt(one -> one.link().offset()));
        return owned;
    }

    /** A link and the record that has it. */
    record Owned(int record, Extent link) {}
}

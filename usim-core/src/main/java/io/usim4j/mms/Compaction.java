package io.usim4j.mms;

import io.usim4j.apdu.Command;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A plan for joining the free space of the indexed layout. Each move copies bytes into space that is free at that point
 * and then rewrites one record, so a power cut anywhere leaves every message whole.
 *
 * <p>It closes the holes inside each file, then moves data between files while that makes room for a larger message.
 * The best arrangement is a bin-packing problem, so the second part is a bounded search and may miss it.
 */
final class Compaction {
    /** Each step of a slide rewrites the same record, which wears the card's memory. */
    private static final int MAX_SLIDE_STEPS = 128;

    private static final int MAX_TRIALS = 500;

    /** The links that a record is to have next. */
    record Move(int record, List<Extent> links) {}

    private final Set<Integer> pinned;
    private final List<Move> moves = new ArrayList<>();
    private Space space;
    private int trials;

    private Compaction(Space space, Set<Integer> pinned) {
        this.space = space;
        this.pinned = pinned;
    }

    /** Plans for a space in which the pinned records stay where they are. */
    static Compaction plan(Space space, Set<Integer> pinned) {
        Compaction plan = new Compaction(space, pinned);
        do {
            plan.packAll();
        } while (plan.space.largest() < plan.space.freeBytes() && plan.moveBetweenFiles());
        return plan;
    }

    List<Move> moves() {
        return moves;
    }

    /** The space once every move is made. */
    Space result() {
        return space;
    }

    /** Closing holes in one file can make the room that another needs to close its own. */
    private void packAll() {
        int before;
        do {
            before = moves.size();
            space.sizes().keySet().forEach(this::pack);
        } while (moves.size() > before);
    }

    private void pack(int file) {
        int from = 0;
        while (true) {
            int start = from;
            Optional<Extent> hole = space.holes().stream()
                    .filter(each -> each.file() == file && each.offset() >= start)
                    .findFirst();
            if (!hole.isPresent()) {
                return;
            }
            from = close(hole.get()) ? hole.get().offset() : hole.get().end();
        }
    }

    /** Fills the start of a hole with data from further on in its file. False if that cannot be done safely. */
    private boolean close(Extent hole) {
        List<Space.Owned> later = movable(hole.file());
        later.removeIf(each -> each.link().offset() < hole.end());
        // One link that fills it exactly saves moving all those in between.
        for (int i = later.size() - 1; i >= 0; i--) {
            if (later.get(i).link().length() == hole.length()) {
                return move(later.get(i), List.of(hole));
            }
        }
        if (later.isEmpty() || later.get(0).link().offset() != hole.end()) {
            return false;
        }
        Space.Owned next = later.get(0);
        if (next.link().length() < hole.length()) {
            return move(next, List.of(hole.first(next.link().length())));
        }
        // A slide copies the data once and a detour twice, but a slide pays for a record at every step.
        return hole.length() >= Command.MAX_DATA
                ? slide(next, hole) || detour(next, hole)
                : detour(next, hole) || slide(next, hole);
    }

    /** Moves a link down by a hole's length at a time. Meanwhile the message has one more link. */
    private boolean slide(Space.Owned owned, Extent hole) {
        Extent link = owned.link();
        List<Extent> original = space.linksOf(owned.record());
        Extent target = hole.first(link.length());
        if (link.length() > MAX_SLIDE_STEPS * hole.length()
                || replaced(original, link, List.of(hole, link.skip(hole.length())))
                                .size()
                        > space.maxLinks()) {
            return false;
        }
        for (int done = 0; done < link.length(); ) {
            done = Math.min(link.length(), done + hole.length());
            add(owned.record(), replaced(original, link, List.of(target.first(done), link.skip(done))));
        }
        return true;
    }

    /** Moves a link out to other free space, and back to the start of the hole that it has then widened. */
    private boolean detour(Space.Owned owned, Extent hole) {
        Extent link = owned.link();
        List<Extent> original = space.linksOf(owned.record());
        List<Extent> elsewhere = space.holes();
        elsewhere.remove(hole);
        Optional<List<Extent>> parked = Space.fit(elsewhere, link.length(), space.maxLinks() - original.size() + 1);
        if (!parked.isPresent()) {
            return false;
        }
        add(owned.record(), replaced(original, link, parked.get()));
        add(owned.record(), replaced(original, link, List.of(hole.first(link.length()))));
        return true;
    }

    /** Makes one move, from any file into any hole, after which a larger message fits. False if none is found. */
    private boolean moveBetweenFiles() {
        List<Extent> holes = space.holes();
        holes.sort(Comparator.comparingInt(Extent::length));
        int largest = space.largest();
        for (Extent hole : holes) {
            for (int file : space.sizes().keySet()) {
                if (++trials > MAX_TRIALS) {
                    return false;
                }
                Compaction trial = new Compaction(space, pinned);
                if (trial.fill(hole, file) && trial.space.largest() > largest) {
                    moves.addAll(trial.moves);
                    space = trial.space;
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves as much of a file's data into a hole as it takes: whole links, the longest first, then the end of one. */
    private boolean fill(Extent hole, int file) {
        Extent left = hole;
        while (left.length() > 0) {
            int room = left.length();
            Optional<Space.Owned> whole = movable(file).stream()
                    .filter(each -> each.link().length() <= room && !each.link().overlaps(hole))
                    .max(Comparator.comparingInt(each -> each.link().length()));
            if (!whole.isPresent()) {
                break;
            }
            int length = whole.get().link().length();
            move(whole.get(), List.of(left.first(length)));
            left = left.skip(length);
        }
        List<Space.Owned> rest = movable(file);
        if (left.length() > 0 && file != hole.file() && !rest.isEmpty()) {
            Space.Owned last = rest.get(rest.size() - 1);
            move(last, List.of(last.link().first(last.link().length() - left.length()), left));
        }
        if (moves.isEmpty()) {
            return false;
        }
        pack(file);
        return true;
    }

    private List<Space.Owned> movable(int file) {
        List<Space.Owned> owned = space.owned();
        owned.removeIf(each -> each.link().file() != file || pinned.contains(each.record()));
        return owned;
    }

    private boolean move(Space.Owned owned, List<Extent> to) {
        List<Extent> links = replaced(space.linksOf(owned.record()), owned.link(), to);
        if (links.size() > space.maxLinks()) {
            return false;
        }
        add(owned.record(), links);
        return true;
    }

    private void add(int record, List<Extent> links) {
        moves.add(new Move(record, links));
        space = space.with(record, links);
    }

    private static List<Extent> replaced(List<Extent> links, Extent old, List<Extent> parts) {
        List<Extent> changed = new ArrayList<>(links);
        int at = changed.indexOf(old);
        changed.remove(at);
        changed.addAll(at, parts);
        return Extent.joined(changed);
    }
}

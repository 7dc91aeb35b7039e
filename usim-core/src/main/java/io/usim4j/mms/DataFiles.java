package io.usim4j.mms;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.LifeCycle;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The data files of the indexed layout: what EF_MMIF says of them (the draft's 4.6.x.3), what their FCPs say, and their
 * bytes. An FCP costs two exchanges, so it is fetched only when the file matters.
 */
final class DataFiles {
    /** Space is handed out only where a command can start, so that any terminal can read it in parts of any size. */
    private static final int ADDRESSABLE = 0x8000;

    private static final int ENTRY = 4;
    private static final int COMMANDS_PER_REPORT = 4;

    /** A file's true size, or why it has none: it is {@code missing}, or there but out of reach. */
    private record Found(
            int size, boolean missing, @Nullable String fault) {}

    private final Application application;
    private final FilePath directory;
    private final Map<Integer, Integer> listed = new LinkedHashMap<>();
    private final Map<Integer, Found> found = new HashMap<>();
    private final List<Problem> indexProblems = new ArrayList<>();
    private boolean refused;

    DataFiles(Application application, FilePath indexPath) {
        this.application = application;
        this.directory = indexPath.parent();
        RecordFile index = application.recordFile(indexPath);
        if (index.recordLength() < ENTRY) {
            throw new MalformedDataException(
                    "EF_MMIF", 0, "its records have " + index.recordLength() + " bytes, not 4");
        }
        for (int number = 1; number <= index.recordCount(); number++) {
            try {
                addEntry(index.read(number));
            } catch (UsimException e) {
                refused = true;
                indexProblems.add(new Problem(Problem.Kind.INDEX, "EF_MMIF record " + number, Storage.damage(e)));
            }
        }
    }

    private void addEntry(Bytes entry) {
        int file = entry.get(0) << 8 | entry.get(1);
        int size = entry.get(2) << 8 | entry.get(3);
        if (file == 0xFFFF || size == 0) {
            return;
        }
        if (listed.containsKey(file)) {
            indexProblems.add(new Problem(Problem.Kind.INDEX, name(file), "EF_MMIF lists it more than once"));
        }
        listed.merge(file, size, Math::min);
    }

    /** The bytes to allocate from in each file. Those whose FCP has not been seen are taken at EF_MMIF's word. */
    Map<Integer, Integer> usableSizes() {
        Map<Integer, Integer> sizes = new LinkedHashMap<>();
        listed.forEach((file, size) -> {
            Found known = found.get(file);
            sizes.put(file, Math.min(ADDRESSABLE, known == null ? size : Math.min(size, known.size())));
        });
        return sizes;
    }

    /** The bytes of each file that messages may lie in and that a command can write. */
    Map<Integer, Integer> writableSizes(List<Extent> links) {
        Map<Integer, Integer> sizes = new LinkedHashMap<>();
        for (Extent link : links) {
            int size = Math.min(
                    listed.getOrDefault(link.file(), 0), find(link.file()).size());
            sizes.put(link.file(), Math.min(size, ADDRESSABLE - 1 + Command.MAX_DATA));
        }
        return sizes;
    }

    boolean wasRefused() {
        return refused;
    }

    void confirmAll() {
        listed.keySet().forEach(this::find);
    }

    /** Fetches the FCPs of these links' files, the first one last so that it is current when the writing starts. */
    void confirm(List<Extent> links) {
        for (int i = links.size() - 1; i >= 0; i--) {
            find(links.get(i).file());
        }
    }

    /** Why a link cannot be read, if it cannot. */
    Optional<Problem> obstacle(MessageId id, Extent link) {
        Found file = find(link.file());
        String prefix = "it links to " + link + ", but ";
        if (file.fault() != null) {
            Problem.Kind kind = file.missing() ? Problem.Kind.OUT_OF_RANGE : Problem.Kind.UNREACHABLE;
            return Optional.of(new Problem(kind, id, prefix + file.fault()));
        }
        if (link.end() > file.size()) {
            return Optional.of(
                    new Problem(Problem.Kind.OUT_OF_RANGE, id, prefix + "that file has " + file.size() + " bytes"));
        }
        if (link.end() > ADDRESSABLE - 1 + Command.MAX_RESPONSE) {
            return Optional.of(
                    new Problem(Problem.Kind.UNREACHABLE, id, prefix + "READ BINARY takes no offset past 7FFF"));
        }
        return Optional.empty();
    }

    boolean isListed(Extent link) {
        return link.end() <= listed.getOrDefault(link.file(), 0);
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(indexProblems);
        listed.forEach((file, size) -> {
            Found actual = find(file);
            if (actual.size() < size) {
                String truth = actual.fault() == null ? "it has " + actual.size() : actual.fault();
                problems.add(new Problem(
                        Problem.Kind.INDEX, name(file), "EF_MMIF gives it " + size + " bytes, but " + truth));
            }
        });
        return problems;
    }

    /** The bytes of an extent, in parts. No command can start past 7FFF, so bytes from there on are read from 7FFF. */
    List<Bytes> read(Extent extent, Meter meter) {
        List<Bytes> parts = new ArrayList<>();
        for (Extent part : split(extent, Command.MAX_RESPONSE)) {
            int lead = lead(part);
            parts.add(
                    file(part).read(part.offset() - lead, lead + part.length()).slice(lead));
            meter.add(part.length());
        }
        return parts;
    }

    void write(Extent extent, Bytes data, Meter meter) {
        for (Extent part : split(extent, Command.MAX_DATA)) {
            int from = part.offset() - extent.offset();
            file(part).update(part.offset(), data.slice(from, from + part.length()));
            meter.add(part.length());
        }
    }

    /** Fills with FF. No command can start past 7FFF, so bytes from there on are written with those before them. */
    void wipe(Extent extent, Meter meter) {
        int lead = lead(extent);
        Extent reach = extent.skip(-lead);
        Bytes kept = lead == 0 ? Bytes.EMPTY : file(reach).read(reach.offset(), lead);
        meter.skip(lead);
        write(reach, Bytes.concat(kept, Bytes.filled(extent.length(), 0xFF)), meter);
    }

    private static int lead(Extent extent) {
        return Math.max(0, extent.offset() - (ADDRESSABLE - 1));
    }

    /** Whole numbers of commands, so that reporting costs no exchange. No part starts past 7FFF. */
    private static List<Extent> split(Extent extent, int perCommand) {
        int step = COMMANDS_PER_REPORT * perCommand;
        List<Extent> parts = new ArrayList<>();
        Extent rest = extent;
        while (rest.length() > step && rest.offset() + step < ADDRESSABLE) {
            parts.add(rest.first(step));
            rest = rest.skip(step);
        }
        parts.add(rest);
        return parts;
    }

    private TransparentFile file(Extent extent) {
        return application.transparentFile(directory.child(extent.file()));
    }

    private Found find(int file) {
        return found.computeIfAbsent(file, this::describe);
    }

    private Found describe(int file) {
        Optional<Fcp> fcp;
        try {
            fcp = StorageFiles.isFileId(file)
                    ? StorageFiles.find(application, directory.child(file), FileStructure.TRANSPARENT)
                    : Optional.empty();
        } catch (CardRefusedException | MalformedDataException e) {
            refused = true;
            return new Found(0, false, "the file cannot be selected (" + e.getMessage() + ")");
        }
        if (!fcp.isPresent()) {
            return new Found(0, true, "there is no such transparent file");
        }
        if (fcp.get().lifeCycle() == LifeCycle.DEACTIVATED || fcp.get().lifeCycle() == LifeCycle.TERMINATED) {
            return new Found(0, false, "the file is deactivated");
        }
        OptionalInt size = fcp.get().size();
        return size.isPresent()
                ? new Found(size.getAsInt(), false, null)
                : new Found(0, false, "its FCP gives no size");
    }

    private static String name(int file) {
        return "Data file " + Bytes.ofNumber(file, 2);
    }
}

package io.usim4j.files.access;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.RecordEf;
import io.usim4j.files.access.AccessRule.Operation;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds what the files of one application require, from their FCPs and from EF_ARR (TS 102 221 9.2). It remembers the
 * records that it has read, so make one for each survey of a card, and keep it to one thread.
 */
public final class Permissions {
    private static final int REFERENCED = 0x8B;
    private static final int COMPACT = 0x8C;
    private static final int EXPANDED = 0xAB;
    private static final int CONDITION_BYTE = 0x9E;
    private static final int USUAL_ENVIRONMENT = 1;

    private record Place(FilePath file, int record) {}

    private final Application application;
    private final Map<FilePath, Boolean> present = new HashMap<>();
    private final Map<Place, Optional<List<AccessRule>>> records = new HashMap<>();

    private Permissions(Application application) {
        this.application = application;
    }

    /** The permissions of this application's files and of the MF's. Nothing is sent until they are asked for. */
    public static Permissions of(Application application) {
        return new Permissions(Objects.requireNonNull(application, "application"));
    }

    /**
     * What an operation on the file with this path and FCP requires. Where the card has rules for several security
     * environments, it is the rule for environment 1, in which the application's own PIN is in use (9.3.1).
     *
     * @return empty if the card does not say: its FCP has no rules, or they are damaged or cannot be read
     * @throws LinkException if the link fails
     */
    public Optional<AccessCondition> condition(FilePath path, Fcp fcp, Operation operation) {
        return rules(path, fcp).map(rules -> {
            List<AccessCondition> ways = rules.stream()
                    .filter(rule -> rule.operations().contains(operation))
                    .map(rule -> rule.conditions().size() == 1
                            ? rule.conditions().get(0)
                            : new AccessCondition.AllOf(rule.conditions()))
                    .distinct()
                    .collect(Collectors.toList());
            // What no rule names is never allowed (9.2.2).
            return ways.isEmpty()
                    ? new AccessCondition.Never()
                    : ways.size() == 1 ? ways.get(0) : new AccessCondition.AnyOf(ways);
        });
    }

    private Optional<List<AccessRule>> rules(FilePath path, Fcp fcp) {
        try {
            for (Tlv object : Tlv.parse(fcp.bytes()).children()) {
                if (object.tag() == REFERENCED) {
                    return referenced(path, object.value());
                } else if (object.tag() == EXPANDED) {
                    return Optional.of(AccessRule.LIST.decode(object.value()));
                } else if (object.tag() == COMPACT) {
                    return Optional.of(compact(object.value()));
                }
            }
            return Optional.empty();
        } catch (MalformedDataException | CardRefusedException e) {
            return Optional.empty();
        }
    }

    /** An access mode byte, and a condition byte for each of its bits from b7 down; and so on (9.2.5). */
    private static List<AccessRule> compact(Bytes bytes) {
        List<AccessRule> rules = new ArrayList<>();
        for (ByteReader reader = new ByteReader("FCP", bytes); reader.remaining() > 0; ) {
            int mode = reader.u8("the access mode");
            for (int bit = 0x40; bit != 0; bit >>= 1) {
                if ((mode & bit) != 0) {
                    Tlv one = Tlv.of(ExpandedFormat.MODE_BYTE, Bytes.of(bit));
                    rules.add(ExpandedFormat.rule(one, List.of(condition(reader.u8("a security condition")))));
                }
            }
        }
        return rules;
    }

    private static AccessCondition condition(int code) {
        return switch (code) {
            case 0 -> new AccessCondition.Always();
            case 0xFF -> new AccessCondition.Never();
            // "User PIN verification" in the examples of 9.2.5.
            case 0x10 -> new AccessCondition.Key(1);
            default -> new AccessCondition.Other(Tlv.of(CONDITION_BYTE, Bytes.of(code)));
        };
    }

    /** The file's identifier, and then a record, or pairs of an environment and a record (9.2.7). */
    private Optional<List<AccessRule>> referenced(FilePath path, Bytes reference) {
        if (reference.length() < 3
                || (reference.get(0) != 0x2F && reference.get(0) != 0x6F && reference.get(0) != 0x4F)) {
            return Optional.empty();
        }
        int record = reference.get(reference.length() == 3 ? 2 : 3);
        for (int at = 2; at + 1 < reference.length(); at += 2) {
            record = reference.get(at) == USUAL_ENVIRONMENT ? reference.get(at + 1) : record;
        }
        for (FilePath directory = path.parent(); ; directory = directory.parent()) {
            FilePath file = directory.child(reference.get(0) << 8 | reference.get(1));
            if (present.computeIfAbsent(file, each -> application.find(each).isPresent())) {
                return records.computeIfAbsent(new Place(file, record), this::read);
            } else if (directory.equals(FilePath.MF)) {
                return Optional.empty();
            }
        }
    }

    private Optional<List<AccessRule>> read(Place place) {
        if (place.record == 0 || place.record == 0xFF) {
            return Optional.empty();
        }
        RecordEf<List<AccessRule>> file = RecordEf.linear("EF_ARR", place.file, AccessRule.LIST);
        return CardFiles.of(application).tryRead(file, place.record).value();
    }
}

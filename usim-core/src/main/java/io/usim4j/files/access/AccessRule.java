package io.usim4j.files.access;

import static io.usim4j.files.coding.Layouts.anyTlv;
import static io.usim4j.files.coding.Layouts.objects;

import io.usim4j.files.coding.Coding;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * What must be satisfied before some commands may be used on a file (TS 102 221 9.2.4). A record of EF_ARR is a
 * list of these.
 *
 * @param operations the groups of commands
 * @param reserved 128 if the access mode byte has b8 set, which makes its bits b4 to b7 proprietary
 * @param commands single commands, in a rule that has no operations
 * @param conditions all that must be satisfied
 */
public record AccessRule(
        Set<Operation> operations, int reserved, List<Header> commands, List<AccessCondition> conditions) {

    /** Checks the fields. */
    public AccessRule {
        if (!commands.isEmpty() && (!operations.isEmpty() || reserved != 0)) {
            throw new IllegalArgumentException("A rule is for operations or for commands, not for both");
        }
        operations = Collections.unmodifiableSet(new TreeSet<>(operations));
        commands = List.copyOf(commands);
        conditions = List.copyOf(conditions);
    }

    /** The coding of a record of EF_ARR, which is the expanded format (TS 102 221 9.2.6). */
    public static final Coding<List<AccessRule>> LIST =
            objects(anyTlv()).map(ExpandedFormat::rules, ExpandedFormat::objects);

    /**
     * The groups of commands on an EF, from b1 of the access mode byte (ISO/IEC 7816-4). On a directory the first
     * three stand for deleting a child, creating an EF and creating a DF.
     */
    public enum Operation {
        READ,
        UPDATE,
        WRITE,
        DEACTIVATE,
        ACTIVATE,
        TERMINATE,
        DELETE
    }

    /**
     * The bytes of a command's header that must match. INCREASE is the instruction 50, and RESIZE FILE is 212.
     *
     * @param cla the class
     * @param ins the instruction
     * @param p1 the first parameter
     * @param p2 the second parameter
     */
    public record Header(OptionalInt cla, OptionalInt ins, OptionalInt p1, OptionalInt p2) {}
}

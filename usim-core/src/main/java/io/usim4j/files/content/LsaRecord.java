package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record of EF_SLL: a localised service area (TS 31.102 4.4.1.2). Reserved bits are kept by each change. */
public final class LsaRecord {
    /** How the value is coded. */
    public static final Coding<LsaRecord> CODING = layout(f -> of(
            f.field("the name", LsaRecord::name, allBut(LsaRecord.LENGTH, alpha())),
            f.field("the parameters", LsaRecord::parameters, bytes(LsaRecord.LENGTH))));

    /** How the area's icon is to be used. */
    public enum IconUse {
        /** There is no icon to show. */
        NONE,
        /** The icon replaces the name. */
        INSTEAD_OF_NAME,
        /** The icon goes with the name. */
        WITH_NAME,
        /** The reserved value. */
        RESERVED
    }

    private static final List<IconUse> ICON_USES = List.of(IconUse.values());
    private static final int LENGTH = 10;
    private static final int CONFIGURATION = 0;
    private static final int ICON = 2;
    private static final int PRIORITY = 3;
    private static final int PLMN = 4;
    private static final int FILE = 7;
    private static final int RECORD = 9;
    private static final int ICON_USE = 0x03;
    private static final int IDLE_MODE_SUPPORT = 0x04;
    private static final int IDLE_MODE_INDICATION = 0x08;

    private final String name;
    private final Bytes parameters;

    private LsaRecord(String name, Bytes parameters) {
        this.name = Objects.requireNonNull(name, "name");
        this.parameters = parameters;
    }

    /**
     * The record with this name and these bytes after it.
     *
     * @throws IllegalArgumentException unless there are 10 bytes
     */
    public static LsaRecord of(String name, Bytes parameters) {
        Require.length("What follows an LSA's name", parameters, LENGTH);
        return new LsaRecord(name, parameters);
    }

    /** An area of the lowest priority, with no icon and no use in idle mode. */
    public static LsaRecord of(String name, Plmn plmn, int descriptorFile, int descriptorRecord) {
        return new LsaRecord(name, Bytes.of(0, 0xFF, 0xFF, 0, 0, 0, 0, 0, 0, 0))
                .withPlmn(plmn)
                .withDescriptors(descriptorFile, descriptorRecord);
    }

    /** The name; may be empty. */
    public String name() {
        return name;
    }

    /** How the icon is to be used. */
    public IconUse iconUse() {
        return ICON_USES.get(parameters.get(CONFIGURATION) & ICON_USE);
    }

    /** The icon's record in EF_IMG. */
    public int iconRecord() {
        return parameters.get(ICON);
    }

    /** Whether the terminal favours the area's cells in idle mode. */
    public boolean idleModeSupport() {
        return (parameters.get(CONFIGURATION) & IDLE_MODE_SUPPORT) != 0;
    }

    /** Whether the terminal shows the name while it camps in the area. */
    public boolean idleModeIndication() {
        return (parameters.get(CONFIGURATION) & IDLE_MODE_INDICATION) != 0;
    }

    /** From 0, the lowest, to 15. */
    public int priority() {
        return parameters.get(PRIORITY) & 0xF;
    }

    /** The area's network, if the bytes name one. */
    public Optional<Plmn> plmn() {
        return Plmn.fromBytes(parameters.slice(PLMN, FILE));
    }

    /** The identifier of the file with the area's descriptors. */
    public int descriptorFile() {
        return parameters.get(FILE) << 8 | parameters.get(FILE + 1);
    }

    /** The first record of the descriptors in that file; FF if there are none. */
    public int descriptorRecord() {
        return parameters.get(RECORD);
    }

    /** The 10 bytes after the name. */
    public Bytes parameters() {
        return parameters;
    }

    /** The same area under another name. */
    public LsaRecord withName(String newName) {
        return new LsaRecord(newName, parameters);
    }

    /** The same area with another icon. */
    public LsaRecord withIcon(IconUse use, int record) {
        return withBits(CONFIGURATION, ICON_USE, ICON_USES.indexOf(use)).with(ICON, Bytes.of(record));
    }

    /** The same area, favoured in idle mode or not. */
    public LsaRecord withIdleModeSupport(boolean on) {
        return withBits(CONFIGURATION, IDLE_MODE_SUPPORT, on ? IDLE_MODE_SUPPORT : 0);
    }

    /** The same area, with its name shown in idle mode or not. */
    public LsaRecord withIdleModeIndication(boolean on) {
        return withBits(CONFIGURATION, IDLE_MODE_INDICATION, on ? IDLE_MODE_INDICATION : 0);
    }

    /** The same area with another priority, from 0 to 15. */
    public LsaRecord withPriority(int priority) {
        return withBits(PRIORITY, 0xF, Require.range("The priority", priority, 0, 0xF));
    }

    /** The same area in another network. */
    public LsaRecord withPlmn(Plmn plmn) {
        return with(PLMN, plmn.bytes());
    }

    /** The same area, described from this record of this file on. */
    public LsaRecord withDescriptors(int file, int firstRecord) {
        return with(FILE, Bytes.concat(Bytes.ofNumber(file, 2), Bytes.of(firstRecord)));
    }

    private LsaRecord withBits(int at, int mask, int bits) {
        return with(at, Bytes.of((parameters.get(at) & ~mask) | bits));
    }

    private LsaRecord with(int at, Bytes field) {
        return new LsaRecord(name, Bytes.concat(parameters.slice(0, at), field, parameters.slice(at + field.length())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LsaRecord that && name.equals(that.name) && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + parameters.hashCode();
    }

    @Override
    public String toString() {
        return "LsaRecord[" + name + ", " + parameters + "]";
    }
}

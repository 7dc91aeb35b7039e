package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import io.usim4j.testkit.internal.profile.Profile;
import java.util.Arrays;
import java.util.Locale;

/**
 * How a software card stores multimedia messages, under {@code MF/7F10/5F3B} unless {@link #directory} says otherwise.
 * Each method returns a new value. One that belongs to the other layout throws an {@link IllegalStateException}.
 */
public final class MmsLayout {
    private static final int SERVICE_AS_DRAFTED = 56;
    private static final int SERVICE_AS_PUBLISHED = 67;
    private static final int DF_MULTIMEDIA = 0x5F3B;
    private static final int RECORD_HEADER = 3;
    private static final int LINK_LENGTH = 6;
    private static final int INDEX_ENTRY_LENGTH = 4;
    private static final int FIRST_DATA_FILE = 0x4F10;

    private enum Kind {
        NONE,
        INDEXED,
        PUBLISHED
    }

    private final Kind kind;
    private int directory = DF_MULTIMEDIA;
    private int service = SERVICE_AS_PUBLISHED;
    private int records = 10;
    private int links = 4;
    private int indexFile = 0x4F01;
    private int[] sizes = {32768, 16384, 8192};
    private int[] dataFileIds = {};
    private int listCapacity = 4096;
    private int dataCapacity;
    private int dataFileSfi;

    private MmsLayout(Kind kind) {
        this.kind = kind;
    }

    /**
     * The layout in which the terminal manages the space: EF_MML 4F00 with 10 records of 4 links, EF_MMIF 4F01, and data
     * files 4F10, 4F11 and 4F12 of 32768, 16384 and 8192 bytes, under service 67. The default card has this.
     */
    public static MmsLayout indexed() {
        return new MmsLayout(Kind.INDEXED);
    }

    /** The layout of TS 31.102 4.6.3: BER-TLV files EF_MML 4F47 of 4096 bytes, and EF_MMDF 4F48 of this capacity. */
    public static MmsLayout published(int capacity) {
        MmsLayout layout = new MmsLayout(Kind.PUBLISHED);
        layout.dataCapacity = Require.range("The capacity of EF_MMDF", capacity, 0, Integer.MAX_VALUE);
        return layout;
    }

    /** No directory, and service 67 off. */
    public static MmsLayout none() {
        return new MmsLayout(Kind.NONE);
    }

    /** Sets the identifier of the directory under DF_TELECOM. */
    public MmsLayout directory(int fid) {
        MmsLayout layout = copy(kind == Kind.NONE ? Kind.INDEXED : kind);
        layout.directory = fid(fid);
        return layout;
    }

    /** Indexed: sets the number of records in EF_MML. */
    public MmsLayout records(int count) {
        MmsLayout layout = copy(Kind.INDEXED);
        layout.records = Require.range("The number of records", count, 1, Node.MAX_RECORDS);
        return layout;
    }

    /** Indexed: sets the number of links in each record. */
    public MmsLayout links(int count) {
        MmsLayout layout = copy(Kind.INDEXED);
        int most = (Node.MAX_RECORD_LENGTH - RECORD_HEADER) / LINK_LENGTH;
        layout.links = Require.range("The number of links", count, 1, most);
        return layout;
    }

    /** Indexed: sets the size of each data file, up to 65535. Their identifiers count up from 4F10. */
    public MmsLayout dataFiles(int... fileSizes) {
        MmsLayout layout = copy(Kind.INDEXED);
        Require.range("The number of data files", fileSizes.length, 1, Node.MAX_RECORDS);
        layout.sizes = fileSizes.clone();
        for (int size : layout.sizes) {
            Require.range("The size of a data file", size, 0, 0xFFFF);
        }
        return layout;
    }

    /** Indexed: sets the identifier of each data file. */
    public MmsLayout dataFileIds(int... fids) {
        MmsLayout layout = copy(Kind.INDEXED);
        layout.dataFileIds = Arrays.stream(fids).map(MmsLayout::fid).toArray();
        return layout;
    }

    /** Indexed: sets the identifier of EF_MMIF. */
    public MmsLayout indexFile(int fid) {
        MmsLayout layout = copy(Kind.INDEXED);
        layout.indexFile = fid(fid);
        return layout;
    }

    /** Indexed: announces the storage as service 67, or as service 56 on a card that then has no EF_NIA. */
    public MmsLayout service(int number) {
        MmsLayout layout = copy(Kind.INDEXED);
        if (number != SERVICE_AS_DRAFTED && number != SERVICE_AS_PUBLISHED) {
            throw new IllegalArgumentException("MMS storage is service 56 or 67, not " + number);
        }
        layout.service = number;
        return layout;
    }

    /** Published: sets the room for descriptors in EF_MML. */
    public MmsLayout listCapacity(int capacity) {
        MmsLayout layout = copy(Kind.PUBLISHED);
        layout.listCapacity = Require.range("The capacity of EF_MML", capacity, 0, Integer.MAX_VALUE);
        return layout;
    }

    /** Published: gives EF_MMDF a short file identifier. */
    public MmsLayout dataFileSfi(int sfi) {
        MmsLayout layout = copy(Kind.PUBLISHED);
        layout.dataFileSfi = Require.range("A short file identifier", sfi, 1, Node.MAX_SFI);
        return layout;
    }

    void install(Node mf) {
        Node telecom = FilePaths.get(mf, "MF/7F10", Structure.DIRECTORY);
        telecom.children.remove(telecom.child(DF_MULTIMEDIA));
        Application usim = Profile.usim(mf);
        usim.setService(SERVICE_AS_PUBLISHED, false);
        if (kind == Kind.NONE) {
            return;
        }
        usim.setService(service, true);
        if (service == SERVICE_AS_DRAFTED) {
            usim.adf.children.remove(FilePaths.find(mf, "USIM/6FD3"));
        }
        Node storage = add(telecom, directory, kind == Kind.INDEXED ? "DF_MMS" : "DF_MULTIMEDIA", CardFile.directory());
        if (kind == Kind.INDEXED) {
            installIndexed(storage);
        } else {
            add(storage, 0x4F47, "EF_MML", CardFile.berTlv(listCapacity));
            add(storage, 0x4F48, "EF_MMDF", CardFile.berTlv(dataCapacity)).sfi = dataFileSfi;
        }
    }

    private void installIndexed(Node storage) {
        if (dataFileIds.length != 0 && dataFileIds.length != sizes.length) {
            throw new IllegalArgumentException(
                    "The MMS layout has " + sizes.length + " data files, but " + dataFileIds.length + " identifiers");
        }
        Node list = add(storage, 0x4F00, "EF_MML", CardFile.linearFixed(records, RECORD_HEADER + links * LINK_LENGTH));
        for (int number = 1; number <= records; number++) {
            list.setRecord(number, Bytes.of(0));
        }
        Node index = add(storage, indexFile, "EF_MMIF", CardFile.linearFixed(sizes.length, INDEX_ENTRY_LENGTH));
        index.update = Access.ADM;
        for (int i = 0; i < sizes.length; i++) {
            int fid = dataFileIds.length == 0 ? FIRST_DATA_FILE + i : dataFileIds[i];
            add(storage, fid, "EF_MM".concat(Integer.toString(i + 1)), CardFile.transparent(sizes[i]));
            index.setRecord(i + 1, Bytes.concat(Bytes.number(fid, 2), Bytes.number(sizes[i], 2)));
        }
    }

    private static Node add(Node parent, int fid, String name, CardFile description) {
        if (parent.child(fid) != null) {
            throw new IllegalArgumentException(name + " cannot be " + Bytes.hex16(fid) + ", as another file is");
        }
        Node file = description.toNode();
        file.fid = fid;
        file.name = name;
        parent.add(file);
        return file;
    }

    private static int fid(int fid) {
        return Require.range("A file identifier", fid, 1, 0xFFFE);
    }

    private MmsLayout copy(Kind required) {
        if (kind != required) {
            throw new IllegalStateException(
                    "This option belongs to MmsLayout." + required.name().toLowerCase(Locale.ROOT));
        }
        MmsLayout copy = new MmsLayout(kind);
        copy.directory = directory;
        copy.service = service;
        copy.records = records;
        copy.links = links;
        copy.indexFile = indexFile;
        copy.sizes = sizes;
        copy.dataFileIds = dataFileIds;
        copy.listCapacity = listCapacity;
        copy.dataCapacity = dataCapacity;
        copy.dataFileSfi = dataFileSfi;
        return copy;
    }
}

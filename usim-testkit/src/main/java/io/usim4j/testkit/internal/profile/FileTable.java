package io.usim4j.testkit.internal.profile;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.files.AccessRules;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Pins;
import io.usim4j.testkit.internal.files.Structure;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;

/** Reads {@link DefaultFiles}. */
final class FileTable {
    private static final int MF_ARR = 0x2F06;
    private static final int ARR = 0x6F06;
    private static final List<List<String>> ROWS = load();

    private FileTable() {}

    /** A new file system for a home network. */
    static Node create(byte[] plmn, Pins pins) {
        String plmnHex = Bytes.hex(plmn);
        Node mf = directory("MF");
        mf.fid = Node.MF;
        Node directory = mf;
        for (List<String> row : ROWS.subList(1, ROWS.size())) {
            if (row.size() == 2) {
                directory = directory(row.get(1));
                FilePaths.put(mf, row.get(0), directory);
                continue;
            }
            Node file = file(row, row.size() > 5 ? row.get(5).replace("PLMN", plmnHex) : "");
            file.arrFile = directory == mf || directory.name.equals("DF_GSM") ? MF_ARR : ARR;
            if (file.fid == MF_ARR || file.fid == ARR) {
                AccessRules.fill(file, pins);
            }
            directory.add(file);
        }
        return mf;
    }

    private static Node directory(String name) {
        Node directory = new Node(Structure.DIRECTORY);
        directory.name = name;
        directory.read = Access.ADM;
        directory.update = Access.ADM;
        directory.arrFile = MF_ARR;
        return directory;
    }

    private static Node file(List<String> row, String content) {
        String shape = row.get(2);
        String[] size = shape.substring(1).split("x", -1);
        Node file;
        if (shape.charAt(0) == 'T') {
            file = new Node(Structure.TRANSPARENT);
            file.data = fill(content, Integer.parseInt(size[0]));
        } else {
            file = new Node(shape.charAt(0) == 'L' ? Structure.LINEAR_FIXED : Structure.CYCLIC);
            file.recordLength = Integer.parseInt(size[1]);
            file.data = new byte[Integer.parseInt(size[0]) * file.recordLength];
            String[] records = content.split("\\|", -1);
            for (int number = 1; number <= file.recordCount(); number++) {
                file.setRecord(number, fill(records[Math.min(number, records.length) - 1], file.recordLength));
            }
        }
        file.fid = HexFormat.fromHexDigits(row.get(0));
        file.name = row.get(1);
        file.sfi = row.get(3).equals("-") ? 0 : HexFormat.fromHexDigits(row.get(3));
        String[] access = row.get(4).split("/", -1);
        file.read = Access.valueOf(access[0]);
        file.update = Access.valueOf(access[1]);
        return file;
    }

    private static byte[] fill(String pattern, int size) {
        String[] parts = pattern.split("\\*", -1);
        byte[] head = Bytes.hex(parts[0]);
        byte[] bytes = Bytes.padded(head, size);
        if (parts.length > 1) {
            byte[] filler = Bytes.hex(parts[1]);
            for (int i = head.length; i < size; i++) {
                bytes[i] = filler[(i - head.length) % filler.length];
            }
        }
        if (parts.length > 2) {
            byte[] tail = Bytes.hex(parts[2]);
            System.arraycopy(tail, 0, bytes, size - tail.length, tail.length);
        }
        return bytes;
    }

    private static List<List<String>> load() {
        List<List<String>> rows = new ArrayList<>();
        for (String line : DefaultFiles.TABLE.split("\n", -1)) {
            List<String> cells = new ArrayList<>();
            for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
                cells.add(words.nextToken());
            }
            if (!cells.isEmpty()) {
                rows.add(cells);
            }
        }
        return rows;
    }
}

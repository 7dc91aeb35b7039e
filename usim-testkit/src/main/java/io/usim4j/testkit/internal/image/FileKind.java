package io.usim4j.testkit.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that people have at hand, so that an error can say what one is and what to do with it. */
public enum FileKind {
    CAPTURE(
            "a packet capture; give it as --card replay:FILE, or to 'usim trace'",
            "A1B2C3D4|D4C3B2A1|A1B23C4D|4D3CB2A1|0A0D0D0A",
            ""),
    GZIP("compressed with gzip; unpack it first", "1F8B", ""),
    ARCHIVE("a compressed archive; unpack it first", "504B0304|FD377A585A|425A683.3141|28B52FFD|377ABCAF", ""),
    /** The ProfileHeader of the TCA's interoperable format, as DER, as hex, or in ASN.1 value notation. */
    PROFILE_PACKAGE(
            "an eSIM profile package (SAIP), which is not supported; install it on an eUICC, and dump that card",
            "A0([0-7].|81..|82....)8001..8101",
            "(?i)\\AA0([0-7].|81..|82....)8001..8101|ProfileElement\\s*::="),
    TRACE("a text trace; give it as --card replay:FILE, or to 'usim trace'", "", "^\\h*usim4j trace\\b"),
    IMAGE("a card image; give it as --card sim:FILE", "", "^\\h*usim4j-card-image\\b"),
    PYSIM_DUMP("a pySim dump; give it as --card sim:FILE", "", "^\\h*# directory: |\"files\"\\s*:\\s*\\{"),
    VCARD("a vCard file; give it to 'usim contacts import'", "", "(?i)^BEGIN:VCARD");

    /** How many bytes of a file tell its kind. */
    public static final int PREVIEW = 8192;

    private final String description;
    private final String magic;
    private final String text;

    FileKind(String description, String magic, String text) {
        this.description = description;
        this.magic = magic;
        this.text = text;
    }

    /** The kind of a file that starts with these bytes, if it is a known one. */
    public static Optional<FileKind> of(byte[] start) {
        String hex = Bytes.hex(Arrays.copyOf(start, Math.min(start.length, 16)));
        // Without its zeros and byte order mark, ASCII is the same in UTF-16.
        String ascii = new String(start, ISO_8859_1).replaceAll("[\\x00\\x80-\\xFF]", "");
        return Arrays.stream(values())
                .filter(kind -> (!kind.magic.isEmpty() && hex.matches("(" + kind.magic + ").*"))
                        || (!kind.text.isEmpty()
                                && Pattern.compile(kind.text, Pattern.MULTILINE)
                                        .matcher(ascii)
                                        .find()))
                .findFirst();
    }

    public boolean isBinary() {
        return !magic.isEmpty();
    }

    /** What such a file is, and the cure, to follow "it is". */
    public String description() {
        return description;
    }
}

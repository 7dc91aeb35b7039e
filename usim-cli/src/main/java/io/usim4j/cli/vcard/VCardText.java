package io.usim4j.cli.vcard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.cli.shell.Failure;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file into its vCards, as text. This comes before ez-vcard, because in vCard 2.1 each property may have a
 * character set of its own, and because ez-vcard takes a vCard that is cut short for a whole one.
 */
final class VCardText {
    /**
     * One vCard.
     *
     * @param line where it begins, from 1
     * @param passedOver the names of the properties with pictures and the like, which are not in the text
     * @param fault why the text is not all of it
     */
    record Piece(int line, String text, List<String> passedOver, Optional<String> fault) {}

    private static final int MOST_PROPERTIES = 1000;
    private static final String BOM = "\u00EF\u00BB\u00BF";
    private static final Pattern JOINED = Pattern.compile("(?i)END:VCARD(" + BOM + ")?BEGIN:VCARD *");
    private static final Pattern CHARSET = Pattern.compile("(?i)^[^:]*;CHARSET=\"?([\\w.-]+)");
    private static final Pattern BINARY =
            Pattern.compile("(?i)(?:[\\w-]+\\.)?(PHOTO|LOGO|SOUND|KEY|X-MS-CARDPICTURE)[;:]");
    private static final Pattern QUOTED_PRINTABLE = Pattern.compile("(?i)[^:]*QUOTED-PRINTABLE");
    private static final Pattern ESCAPE_OR_BACKSLASH = Pattern.compile("\\\\[\\\\,;:\"nN\\r]|(\\\\)");
    private static final Pattern BASE64 = Pattern.compile("[\\w+/=]*");

    private final String source;
    private final @Nullable Charset fallback;
    private final Consumer<Piece> pieces;
    private final StringBuilder card = new StringBuilder();
    private final List<String> passedOver = new ArrayList<>();
    private final StringBuilder property = new StringBuilder();
    private int line;
    private int cardLine;
    private int propertyLine;
    private int agents;
    private int properties;
    private boolean inBinary;
    private boolean isQuotedPrintable;

    private VCardText(String source, @Nullable Charset fallback, Consumer<Piece> pieces) {
        this.source = source;
        this.fallback = fallback;
        this.pieces = pieces;
    }

    /** Hands over each vCard. Text that is not UTF-8, and names no character set, is taken to be in the fallback. */
    static void split(String source, byte[] file, @Nullable Charset fallback, Consumer<Piece> pieces) {
        VCardText text = new VCardText(source, fallback, pieces);
        // Until its property is decoded, each char stands for one byte.
        new String(narrowed(source, file), ISO_8859_1).lines().forEach(text::add);
        text.end(false);
    }

    /** A file in UTF-16 as one in UTF-8. */
    private static byte[] narrowed(String source, byte[] file) {
        boolean big = file.length > 1 && (file[0] == 0 || (file[0] == (byte) 0xFE && file[1] == (byte) 0xFF));
        boolean little = file.length > 1 && (file[1] == 0 || (file[0] == (byte) 0xFF && file[1] == (byte) 0xFE));
        if (!big && !little) {
            return file;
        }
        return decode(file, big ? UTF_16BE : UTF_16LE)
                .orElseThrow(() -> new Failure(Failure.FAILED, source + " is not text; save it as UTF-8"))
                .getBytes(UTF_8);
    }

    private void add(String raw) {
        line++;
        // Files that were joined have a byte order mark in the middle, and perhaps no line break between them.
        String text = raw.startsWith(BOM) ? raw.substring(BOM.length()) : raw;
        if (JOINED.matcher(text).matches()) {
            end(true);
            text = "BEGIN:VCARD";
        }
        boolean folded = text.startsWith(" ") || text.startsWith("\t");
        boolean marks = cardLine == 0 || !folded;
        if (marks && text.strip().equalsIgnoreCase("BEGIN:VCARD")) {
            begin();
        } else if (marks && text.strip().equalsIgnoreCase("END:VCARD")) {
            if (agents > 0) {
                agents--;
            } else {
                end(true);
            }
        } else if (cardLine != 0 && agents == 0) {
            content(text, folded);
        }
    }

    private void begin() {
        // In vCard 2.1 a person's agent is a vCard inside theirs.
        if (agents > 0 || property.toString().strip().equalsIgnoreCase("AGENT:")) {
            agents++;
            property.setLength(0);
            passedOver.add("AGENT");
        } else {
            end(false);
            cardLine = line;
        }
    }

    private void content(String text, boolean folded) {
        if (inBinary && (folded || BASE64.matcher(text).matches())) {
            return;
        }
        if (endsInSoftBreak()) {
            property.setLength(property.lastIndexOf("=") + 1);
            property.append("\r\n").append(text);
            return;
        } else if (folded && text.length() > 1 && (text.charAt(1) & 0xC0) == 0x80) {
            // Some programs fold a line in the middle of a character.
            property.append(text, 1, text.length());
            return;
        } else if (folded) {
            property.append("\r\n").append(text);
            return;
        }
        flush();
        Matcher binary = BINARY.matcher(text);
        inBinary = binary.lookingAt();
        if (inBinary) {
            passedOver.add(binary.group(1).toUpperCase(Locale.ROOT));
        } else {
            propertyLine = line;
            isQuotedPrintable = QUOTED_PRINTABLE.matcher(text).lookingAt();
            property.append(text.regionMatches(true, 0, "VERSION:", 0, 8) ? text.strip() : text);
        }
    }

    /** Quoted-printable text goes on after an = at the end of a line, which spaces may follow (RFC 2045 6.7). */
    private boolean endsInSoftBreak() {
        int end = property.length();
        while (end > 0 && property.charAt(end - 1) == ' ') {
            end--;
        }
        return isQuotedPrintable && end > 0 && property.charAt(end - 1) == '=';
    }

    private void flush() {
        if (property.length() == 0) {
            return;
        }
        byte[] bytes = property.toString().getBytes(ISO_8859_1);
        Matcher named = CHARSET.matcher(property);
        Optional<Charset> charset = named.find() ? charset(named.group(1)) : Optional.empty();
        // UTF-8 first: it is hardly ever valid by chance, and an editor that converts a file leaves its CHARSET as it
        // was.
        String text = decode(bytes, UTF_8)
                .or(() -> charset.flatMap(given -> decode(bytes, given)))
                .or(() -> Optional.ofNullable(fallback).flatMap(given -> decode(bytes, given)))
                .orElseThrow(() -> notText(source, propertyLine));
        // ez-vcard drops a backslash that escapes nothing, which is how vCard 2.1 writes one.
        text = isQuotedPrintable
                ? Labels.withPlainParameters(text)
                : ESCAPE_OR_BACKSLASH.matcher(text).replaceAll("$0$1");
        if (++properties <= MOST_PROPERTIES) {
            card.append(text).append("\r\n");
        }
        property.setLength(0);
    }

    static Failure notText(String source, int line) {
        return new Failure(
                Failure.FAILED,
                source + ", line " + line + ": the text is not UTF-8. Save the file as UTF-8, or give its character"
                        + " set, as in --charset windows-1252");
    }

    private void end(boolean whole) {
        if (cardLine != 0) {
            // A file that is cut short may end inside a character, and a last soft break would take in the END line.
            property.setLength(!whole ? 0 : endsInSoftBreak() ? property.lastIndexOf("=") : property.length());
            flush();
            Optional<String> fault = whole ? Optional.empty() : Optional.of("It is cut short, with no END:VCARD");
            if (properties > MOST_PROPERTIES) {
                fault = Optional.of("It has more than " + MOST_PROPERTIES + " lines");
            }
            pieces.accept(
                    new Piece(cardLine, "BEGIN:VCARD\r\n" + card + "END:VCARD\r\n", List.copyOf(passedOver), fault));
        }
        card.setLength(0);
        passedOver.clear();
        cardLine = 0;
        properties = 0;
        inBinary = false;
    }

    private static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}

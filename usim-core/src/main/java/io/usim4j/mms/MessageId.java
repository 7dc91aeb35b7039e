package io.usim4j.mms;

import io.usim4j.error.NoSuchMessageException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which message of a store is meant: its record number in the indexed layout, its descriptor's tag in the published
 * one. The identity of an erased message is given to a later one.
 */
public final class MessageId {
    private static final Pattern TEXT = Pattern.compile("\\uFEFF?\\s*(?:0X)?0*([1-9A-F][0-9A-F]{0,5}|0)\\s*");

    private final String text;

    private MessageId(String text) {
        this.text = text;
    }

    /**
     * Reads what {@link #toString()} gives, in either case.
     *
     * @throws IllegalArgumentException if the text is neither a record number nor a tag
     */
    public static MessageId parse(String text) {
        Matcher matcher = TEXT.matcher(text.toUpperCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "A message's identity is a record number such as 1, or a tag in hex such as A0");
        }
        return new MessageId(Objects.requireNonNull(matcher.group(1)));
    }

    static MessageId ofRecord(int number) {
        return new MessageId(Integer.toString(number));
    }

    static MessageId ofTag(int tag) {
        return new MessageId(Tags.hex(tag));
    }

    /** The record number that this could be, or 0. */
    int asRecord() {
        return text.chars().allMatch(Character::isDigit) ? Integer.parseInt(text) : 0;
    }

    /** The tag that this could be. */
    int asTag() {
        return Integer.parseInt(text, 16);
    }

    NoSuchMessageException notFound() {
        return new NoSuchMessageException("The card has no message " + text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageId that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** A record number in decimal, such as "1", or a tag in hex, such as "A0". */
    @Override
    public String toString() {
        return text;
    }
}

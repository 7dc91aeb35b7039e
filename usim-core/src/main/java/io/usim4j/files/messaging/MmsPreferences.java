package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.WspHeaders;
import io.usim4j.files.coding.Coding;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A record of EF_MMSUP: the user's defaults for writing multimedia messages (TS 31.102 4.2.70). The methods read the
 * information as the WAP implementation codes it (Annex J.1), and are empty for what it does not give.
 *
 * @param implementations how the information is coded
 * @param name the name of this profile
 * @param information the preferences as they are stored
 * @param otherObjects the objects with other tags
 */
public record MmsPreferences(
        Set<MmsImplementation> implementations, String name, Bytes information, List<Tlv> otherObjects) {
    /** The priority of a message. */
    public enum Priority {
        /** Low. */
        LOW,
        /** Normal. */
        NORMAL,
        /** High. */
        HIGH
    }

    /** The coding of a record. */
    public static final Coding<MmsPreferences> CODING = layout(f -> new MmsPreferences(
            f.tagged(0x80, "the implementation", MmsPreferences::implementations, MmsImplementation.SET),
            f.tagged(0x81, "the name", MmsPreferences::name, alpha()),
            f.tagged(0x82, "the information", MmsPreferences::information, bytes()),
            f.otherObjects(MmsPreferences::otherObjects)));

    private static final int DELIVERY_REPORT = 0x06;
    private static final int DELIVERY_TIME = 0x07;
    private static final int EXPIRY = 0x08;
    private static final int PRIORITY = 0x0F;
    private static final int READ_REPLY = 0x10;
    private static final int VISIBILITY = 0x14;
    private static final int ABSOLUTE = 0x80;
    private static final int RELATIVE = 0x81;

    /** Copies the collections. */
    public MmsPreferences {
        implementations = Collections.unmodifiableSet(new TreeSet<>(implementations));
        otherObjects = List.copyOf(otherObjects);
    }

    /** Whether the sender's address is hidden from the recipient. */
    public Optional<Boolean> hideSender() {
        return isFirstChoice(VISIBILITY);
    }

    /** Whether a delivery report is requested. */
    public Optional<Boolean> deliveryReport() {
        return isFirstChoice(DELIVERY_REPORT);
    }

    /** Whether a report is requested when the message is read. */
    public Optional<Boolean> readReply() {
        return isFirstChoice(READ_REPLY);
    }

    /** The priority. */
    public Optional<Priority> priority() {
        return fields().number(PRIORITY)
                .filter(code -> code < Priority.values().length)
                .map(code -> Priority.values()[code.intValue()]);
    }

    /** The earliest time of delivery, if it is a date. */
    public Optional<Instant> deliverAt() {
        return date(DELIVERY_TIME);
    }

    /** The earliest time of delivery, if it counts from sending. */
    public Optional<Duration> deliverAfter() {
        return fields().numberAfter(DELIVERY_TIME, RELATIVE).map(Duration::ofSeconds);
    }

    /** When a message expires, if that is a date. */
    public Optional<Instant> expireAt() {
        return date(EXPIRY);
    }

    /** When a message expires, if that counts from sending. */
    public Optional<Duration> expireAfter() {
        return fields().numberAfter(EXPIRY, RELATIVE).map(Duration::ofSeconds);
    }

    private Optional<Instant> date(int field) {
        return fields().numberAfter(field, ABSOLUTE)
                .filter(seconds -> seconds <= Instant.MAX.getEpochSecond())
                .map(Instant::ofEpochSecond);
    }

    private Optional<Boolean> isFirstChoice(int field) {
        return fields().number(field).filter(code -> code <= 1).map(code -> code == 0);
    }

    private WspHeaders fields() {
        return WspHeaders.ofTagged(implementations.contains(MmsImplementation.WAP) ? information : Bytes.EMPTY);
    }
}

package io.usim4j.toolkit;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TextString;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.PhoneNumber;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a card asks of the terminal (TS 102 223 6.6). The methods that decode an object throw a
 * {@link MalformedDataException} if it is faulty, and a handler that lets it pass has declined the command.
 */
public final class ProactiveCommand {
    private static final String SOURCE = "proactive command";
    private static final int TAG = 0xD0;
    private static final int DETAILS = 3;

    private final Bytes bytes;
    private final List<DataObject> objects;
    private final DataObject details;

    private ProactiveCommand(Bytes bytes, List<DataObject> objects, DataObject details) {
        this.bytes = bytes;
        this.objects = objects;
        this.details = details;
    }

    /**
     * Reads what FETCH returned.
     *
     * @throws MalformedDataException if the tag is not D0, the lengths do not add up, or the command details are missing
     */
    public static ProactiveCommand parse(Bytes bytes) {
        ByteReader reader = new ByteReader(SOURCE, bytes);
        if (reader.u8("the tag") != TAG) {
            throw reader.malformed("its tag is not D0");
        }
        List<DataObject> objects = DataObject.readAll(SOURCE, reader);
        DataObject details = objects.stream()
                .filter(ProactiveCommand::isDetails)
                .findFirst()
                .orElseThrow(() -> reader.malformed("it has no command details"));
        return new ProactiveCommand(bytes, objects, details);
    }

    /** What stands in for a command that cannot be parsed: its details if they come first, or else zeros (6.8.1). */
    static ProactiveCommand remainsOf(Bytes bytes) {
        DataObject details = DataObject.of(Tags.COMMAND_DETAILS, Bytes.filled(DETAILS, 0));
        try {
            ByteReader reader = new ByteReader(SOURCE, bytes);
            reader.u8("the tag");
            DataObject.readLength(reader);
            details = Optional.of(DataObject.read(reader))
                    .filter(ProactiveCommand::isDetails)
                    .orElse(details);
            return new ProactiveCommand(bytes, List.of(details), details);
        } catch (MalformedDataException e) {
            return new ProactiveCommand(bytes, List.of(), details);
        }
    }

    private static boolean isDetails(DataObject object) {
        return object.tag() == Tags.COMMAND_DETAILS && object.value().length() >= DETAILS;
    }

    DataObject details() {
        return details;
    }

    /** The type of command. */
    public CommandType type() {
        return CommandType.of(typeCode());
    }

    /** The byte that gives the type. */
    public int typeCode() {
        return details.value().get(1);
    }

    /** The command qualifier, whose meaning depends on the type (TS 102 223 8.6). */
    public int qualifier() {
        return details.value().get(2);
    }

    /** Every object in order, the command details and device identities included. */
    public List<DataObject> objects() {
        return objects;
    }

    /** The value of the first object with this {@linkplain DataObject#tag() tag}. */
    public Optional<Bytes> find(int tag) {
        return DataObject.find(objects, tag);
    }

    /** The text string, as of DISPLAY TEXT or GET INPUT. It comes from the card, and may hold control characters. */
    public Optional<String> text() {
        return find(Tags.TEXT_STRING).map(TextString::decode);
    }

    /** The first alpha identifier: a title, or what to show while the command runs. */
    public Optional<String> alphaIdentifier() {
        return find(Tags.ALPHA_IDENTIFIER).map(AlphaText::decode);
    }

    /** The address, as of SET UP CALL or SEND SHORT MESSAGE. */
    public Optional<PhoneNumber> address() {
        return find(Tags.ADDRESS).filter(value -> !value.isEmpty()).map(ObjectValues::address);
    }

    /** The duration, as of POLL INTERVAL or PLAY TONE. */
    public Optional<Duration> duration() {
        return find(Tags.DURATION).map(ObjectValues::duration);
    }

    /** The command as the card gave it. */
    public Bytes bytes() {
        return bytes;
    }

    /** The type's name. The objects are left out, as they may be private. */
    @Override
    public String toString() {
        return type() == CommandType.UNKNOWN ? "type " + Bytes.of(typeCode()) : type().toString();
    }
}

package io.usim4j.toolkit;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.PhoneNumber;
import java.util.ArrayList;
import java.util.List;

/**
 * What a terminal tells the card's toolkit of its own accord (TS 102 223 7).
 *
 * @param tag the kind of envelope (TS 101 220 7.2), such as {@code 0xD6} for an event download
 * @param objects its content, the device identities included
 */
public record Envelope(int tag, List<DataObject> objects) {
    static final int SMS_PP_DOWNLOAD = 0xD1;
    static final int CALL_CONTROL = 0xD4;

    /** Checks that the tag is one byte and that the whole fits a command, and copies the list. */
    public Envelope {
        objects = List.copyOf(objects);
        int length = encode(tag, objects).length();
        if (length > Command.MAX_DATA) {
            throw new IllegalArgumentException("An ENVELOPE has at most 255 bytes, not " + length);
        }
    }

    /**
     * A short message for the card (TS 31.111 7.1.1.2).
     *
     * @param tpdu the SMS-DELIVER, without the service centre's address
     */
    public static Envelope smsPpDownload(PhoneNumber serviceCenter, Bytes tpdu) {
        return new Envelope(
                SMS_PP_DOWNLOAD,
                List.of(
                        Tags.toCardFrom(Tags.NETWORK),
                        new DataObject(Tags.ADDRESS, false, ObjectValues.address(serviceCenter)),
                        DataObject.of(Tags.SMS_TPDU, tpdu)));
    }

    /** A short message that came with no service centre, in a 5GS NAS message (TS 31.111 7.1.1.1a). */
    public static Envelope smsPpDownload(Bytes tpdu) {
        return new Envelope(
                SMS_PP_DOWNLOAD, List.of(Tags.toCardFrom(Tags.NETWORK), DataObject.of(Tags.SMS_TPDU, tpdu)));
    }

    /**
     * Asks whether a speech call may be set up (TS 31.111 7.3.1.6). An emergency call is never asked about.
     *
     * @param location the serving cell as TS 31.111 8.19 codes it for its access technology; no bytes if there is none
     */
    public static Envelope callControl(PhoneNumber number, Bytes location) {
        List<DataObject> objects = new ArrayList<>();
        objects.add(Tags.toCardFrom(Tags.TERMINAL));
        objects.add(DataObject.of(Tags.ADDRESS, ObjectValues.address(number)));
        if (!location.isEmpty()) {
            objects.add(new DataObject(Tags.LOCATION_INFORMATION, false, location));
        }
        return new Envelope(CALL_CONTROL, objects);
    }

    /** The data of the ENVELOPE command. */
    public Bytes encode() {
        return encode(tag, objects);
    }

    private static Bytes encode(int tag, List<DataObject> objects) {
        return Bytes.concat(Bytes.of(tag), DataObject.withLength(DataObject.encode(objects)));
    }
}

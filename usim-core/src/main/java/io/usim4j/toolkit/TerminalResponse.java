package io.usim4j.toolkit;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * The terminal's answer to a proactive command (TS 102 223 6.8).
 *
 * @param result the general result (8.12): below {@code 0x20} the command was performed, up to {@code 0x2F} the card
 *     may try again, and from {@code 0x30} on it should not
 * @param additionalInformation the cause, which some results need
 * @param objects what follows the result, such as the text that the user typed
 */
public record TerminalResponse(int result, Bytes additionalInformation, List<DataObject> objects) {
    private static final int FIRST_FAILURE = 0x20;

    /** 00: the command was performed successfully. */
    public static final TerminalResponse PERFORMED = of(0x00);

    /** 10: the user ended the proactive session. */
    public static final TerminalResponse TERMINATED_BY_USER = of(0x10);

    /** 12: the user did not answer. */
    public static final TerminalResponse NO_RESPONSE_FROM_USER = of(0x12);

    /** 20: the terminal cannot process the command now, for no specific cause. */
    public static final TerminalResponse CURRENTLY_UNABLE = of(0x20, 0x00);

    /** 20: the terminal cannot process the command now, as it is busy on a call. */
    public static final TerminalResponse BUSY_ON_CALL = of(0x20, 0x02);

    /** 30: the command is beyond the terminal's capabilities. */
    public static final TerminalResponse BEYOND_CAPABILITIES = of(0x30);

    static final TerminalResponse PARTIAL_COMPREHENSION = of(0x01);
    static final TerminalResponse ICON_NOT_DISPLAYED = of(0x04);
    static final TerminalResponse APPLICATION_NOT_ACTIVE = of(0x08);
    static final TerminalResponse TYPE_NOT_UNDERSTOOD = of(0x31);
    static final TerminalResponse DATA_NOT_UNDERSTOOD = of(0x32);
    static final TerminalResponse VALUES_MISSING = of(0x36);

    /** Checks the result, and copies the list. */
    public TerminalResponse {
        if (result >>> 8 != 0) {
            throw new IllegalArgumentException("A general result is one byte, not " + result);
        }
        objects = List.copyOf(objects);
    }

    /** Any general result, with the bytes of its additional information. */
    public static TerminalResponse of(int result, int... additionalInformation) {
        return new TerminalResponse(result, Bytes.of(additionalInformation), List.of());
    }

    /** This response with one more object. */
    public TerminalResponse with(DataObject object) {
        List<DataObject> more = new ArrayList<>(objects);
        more.add(object);
        return new TerminalResponse(result, additionalInformation, more);
    }

    /** Whether the result says that the command was performed. */
    public boolean isPerformed() {
        return result < FIRST_FAILURE;
    }

    /**
     * The data of the TERMINAL RESPONSE to a command.
     *
     * @throws IllegalArgumentException if it would have more than 255 bytes
     */
    public Bytes encode(ProactiveCommand command) {
        DataObject outcome = DataObject.of(Tags.RESULT, Bytes.concat(Bytes.of(result), additionalInformation));
        Bytes data = Bytes.concat(
                DataObject.encode(List.of(command.details(), Tags.toCardFrom(Tags.TERMINAL), outcome)),
                DataObject.encode(objects));
        if (data.length() > Command.MAX_DATA) {
            throw new IllegalArgumentException("A TERMINAL RESPONSE has at most 255 bytes, not " + data.length());
        }
        return data;
    }
}

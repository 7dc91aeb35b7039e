package io.usim4j.auth;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.Outcome;
import java.util.Optional;
import java.util.stream.Stream;

/** The contexts of GET IDENTITY (TS 31.102 7.5). Each builds its command and parses its response. */
public enum IdentityContext {
    /** The SUCI for 5GS. Needs services 124 and 125. */
    SUCI(0x01),
    /** The SUCI for non-seamless WLAN offload, always a NAI. Needs service 142 as well. */
    SUCI_NSWO(0x02);

    private static final int SUCI_TAG = 0xA1;

    private final int p2;

    IdentityContext(int p2) {
        this.p2 = p2;
    }

    /** The context that this P2 names. */
    public static Optional<IdentityContext> of(int p2) {
        return Stream.of(values()).filter(context -> context.p2 == p2).findFirst();
    }

    /** The command, which has no data. */
    public Command command() {
        return Instruction.GET_IDENTITY.command(0, p2).expectingData();
    }

    /**
     * Reads the response data of a successful command.
     *
     * @throws MalformedDataException if it is not a SUCI object
     */
    public Suci parseResponse(Bytes responseData) {
        try {
            return new Suci(Tlv.parse(responseData).expect(SUCI_TAG).value(), this == SUCI_NSWO);
        } catch (MalformedDataException e) {
            throw e.in("GET IDENTITY response");
        }
    }

    /** The response data that a card would send for this SUCI. */
    public Bytes encodeResponse(Suci suci) {
        return Tlv.of(SUCI_TAG, suci.bytes()).encode();
    }

    /**
     * Runs the command, without looking at the service table.
     *
     * @throws CardRefusedException if the card does not calculate this SUCI
     */
    public Suci sendTo(Application application) {
        return application.procedure(() -> {
            Response response = Internals.of(application).send(command());
            StatusWord status = response.status();
            if (!Outcome.isResult(response)) {
                String meaning = status.value() == 0x6985
                        ? "the card leaves the calculation of this SUCI to the terminal"
                        : status.meaning();
                throw Internals.of(application)
                        .explain(new CardRefusedException("GET IDENTITY", status.value(), meaning));
            }
            return parseResponse(response.data());
        });
    }
}

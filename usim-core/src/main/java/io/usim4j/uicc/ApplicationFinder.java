package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks an application up in EF_DIR (TS 102 221 13.1), or says why the card has none. */
final class ApplicationFinder {
    private static final Logger LOG = LoggerFactory.getLogger(ApplicationFinder.class);
    private static final FilePath EF_DIR = FilePath.MF.child(0x2F00);
    private static final int TEMPLATE = 0x61;
    private static final int AID = 0x4F;
    private static final int GSM_CLASS = 0xA0;

    private final Card card;
    private final Channel channel;
    private final Bytes prefix;

    /** Whether the card has shown all that it lists, so that what was not found is not there. */
    private boolean complete;

    ApplicationFinder(Card card, Channel channel, Bytes prefix) {
        this.card = card;
        this.channel = channel;
        this.prefix = prefix;
    }

    /** The first listed AID with the prefix, or else with its stand-in. */
    Optional<Bytes> find() {
        Response selected = Selector.send(channel, EF_DIR, true);
        if (!selected.status().isSuccess()) {
            complete = Selector.isNotFound(selected.status());
            return Optional.empty();
        }
        Fcp fcp = Fcp.parse(selected.data());
        complete = true;
        Optional<Bytes> standIn = Optional.empty();
        for (int number = 1; number <= fcp.recordCount(); number++) {
            Response record = channel.send(RecordFile.readCommand(EF_DIR, fcp, number));
            complete &= record.status().isSuccess();
            Optional<Bytes> aid = aidIn(record.data());
            if (aid.filter(listed -> Aids.fits(listed, prefix)).isPresent()) {
                return aid;
            }
            if (!standIn.isPresent()) {
                standIn = aid.filter(listed -> Aids.fits(listed, Aids.standIn(prefix)));
            }
        }
        return complete ? standIn : Optional.empty();
    }

    /** Why there is no application, after its selection drew this refusal and {@link #find} found none. */
    UsimException failure(StatusWord refusal) {
        String name = Aids.name(prefix);
        if (complete || Selector.isNotFound(refusal)) {
            return new ServiceNotAvailableException(
                    "The card has no " + name + ": it cannot be selected, and EF_DIR does not list it");
        }
        // On a UICC, a command in class A0 starts a GSM session, which excludes the USIM (TS 31.101 4.1).
        if (!card.isKnownAsUicc() && channel.number() == 0 && speaksGsm()) {
            return new ServiceNotAvailableException(
                    "This is a 2G-only SIM (TS 51.011), which has no " + name + "; a UICC is needed");
        }
        return new CardRefusedException("SELECT", refusal.value(), refusal.meaning()).in(name);
    }

    /** Stops at the AID, so that damage after it, or in another record, hides nothing. */
    private static Optional<Bytes> aidIn(Bytes record) {
        try {
            TlvCursor template = new TlvCursor("EF_DIR", record, 0);
            if (template.next() && template.tag() == TEMPLATE) {
                TlvCursor fields = template.inside();
                while (fields.next()) {
                    if (fields.tag() == AID) {
                        return Optional.of(fields.value());
                    }
                }
            }
        } catch (MalformedDataException e) {
            LOG.debug("Skipped a record of EF_DIR", e);
        }
        return Optional.empty();
    }

    /** TS 51.011 9.4: a SIM answers the selection of its MF in class A0 with 9Fxx. */
    private boolean speaksGsm() {
        Command selectMf = Command.of(GSM_CLASS, Instruction.SELECT.ins(), 0, 0).withData(Bytes.of(0x3F, 0x00));
        StatusWord status = channel.send(selectMf).status();
        return status.sw1() == 0x9F || status.isSuccess();
    }
}

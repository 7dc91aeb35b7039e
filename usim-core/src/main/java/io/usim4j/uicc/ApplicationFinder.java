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
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks an application up in EF_DIR (TS 102 221 13.1), or says why the card has none. */
final class ApplicationFinder {
    private static final Logger LOG = LoggerFactory.getLogger(ApplicationFinder.class);
    private static final FilePath EF_DIR = FilePath.MF.child(0x2F00);
    private static final int TEMPLATE = 0x61;
    private static final int AID = 0x4F;
    private static final int MAX_AID = 16;
    private static final int GSM_CLASS = 0xA0;

    private ApplicationFinder() {}

    static String name(Bytes aid) {
        if (aid.startsWith(Application.USIM)) {
            return "USIM";
        }
        return aid.startsWith(Application.ISIM) ? "ISIM" : "application " + aid;
    }

    /** The first listed AID with this prefix, after the prefix itself drew this refusal. */
    static Bytes find(Channel channel, Bytes prefix, StatusWord refusal) {
        Optional<Bytes> listed = scan(channel, prefix);
        if (listed.isPresent()) {
            return listed.get();
        }
        if (refusal.value() == 0x6A82) {
            throw new ServiceNotAvailableException(
                    "The card has no " + name(prefix) + ": it cannot be selected, and EF_DIR does not list it");
        }
        if (channel.number() == 0 && speaksGsm(channel)) {
            throw new ServiceNotAvailableException(
                    "This is a 2G-only SIM (TS 51.011), which has no " + name(prefix) + "; a UICC is needed");
        }
        throw new CardRefusedException("SELECT", refusal.value(), refusal.meaning()).in(name(prefix));
    }

    private static Optional<Bytes> scan(Channel channel, Bytes prefix) {
        Response selected = Selector.send(channel, EF_DIR, true);
        channel.forgetSelection();
        if (!selected.status().isSuccess()) {
            return Optional.empty();
        }
        Fcp fcp = Fcp.parse(selected.data());
        for (int number = 1; number <= fcp.recordCount(); number++) {
            Optional<Bytes> aid = aidIn(channel.send(RecordFile.readCommand(EF_DIR, fcp, number))
                            .data())
                    .filter(listed -> listed.startsWith(prefix) && listed.length() <= MAX_AID);
            if (aid.isPresent()) {
                return aid;
            }
        }
        return Optional.empty();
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
    private static boolean speaksGsm(Channel channel) {
        Command selectMf = Command.of(GSM_CLASS, Instruction.SELECT.ins(), 0, 0).withData(Bytes.of(0x3F, 0x00));
        StatusWord status = channel.send(selectMf).status();
        return status.sw1() == 0x9F || status.isSuccess();
    }
}

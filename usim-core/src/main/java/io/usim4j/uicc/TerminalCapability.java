package io.usim4j.uicc;

import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import org.jspecify.annotations.Nullable;

/** What TERMINAL CAPABILITY tells a card, before its first application is selected (TS 102 221 11.1.19). */
final class TerminalCapability {
    private static final FilePath UMPC = FilePath.MF.child(0x2F08);
    private static final int TEMPLATE = 0xA9;
    private static final int POWER_SUPPLY = 0x80;
    private static final int EXTENDED_CHANNELS = 0x81;
    private static final int PROPRIETARY = 0xA5;
    private static final int SYSTEM_COMMANDS = 0x87;

    private final @Nullable PowerSupply supply;
    private boolean supplyIsDue = true;
    private Bytes told = Bytes.EMPTY;

    TerminalCapability(@Nullable PowerSupply supply) {
        this.supply = supply;
    }

    /** Sends what is new to this card session. A card that refuses it may still work, so the answer is not judged. */
    void tell(Channel basic, boolean extendedChannels) {
        Bytes objects = told;
        if (supply != null && supplyIsDue && !basic.transport().isOwnedByPlatform() && takesTheCommand(basic)) {
            boolean old =
                    !Selection.isSelected(Selector.send(basic, UMPC, false).status());
            objects = Tlv.of(POWER_SUPPLY, supply.encode(old)).encode();
        }
        supplyIsDue = false;
        if (extendedChannels && Tlv.parseAll(objects).stream().noneMatch(tlv -> tlv.tag() == EXTENDED_CHANNELS)) {
            objects =
                    Bytes.concat(objects, Tlv.of(EXTENDED_CHANNELS, Bytes.EMPTY).encode());
        }
        if (!objects.equals(told)) {
            told = objects;
            repeat(basic);
        }
    }

    /** 11.1.22.3.2: a card is resumed only after it has been told the same again. */
    void repeat(Channel basic) {
        if (!told.isEmpty()) {
            basic.send(Instruction.TERMINAL_CAPABILITY
                    .command(0, 0)
                    .withData(Tlv.of(TEMPLATE, told).encode()));
        }
    }

    void newCardSession() {
        supplyIsDue = true;
        told = Bytes.EMPTY;
    }

    /** 11.1.1.4.6.8. */
    private static boolean takesTheCommand(Channel basic) {
        try {
            return Channel.fcpIn(Selector.send(basic, FilePath.MF, true))
                    .flatMap(fcp -> Tlv.parse(fcp.bytes()).find(PROPRIETARY))
                    .flatMap(details -> details.find(SYSTEM_COMMANDS))
                    .filter(commands ->
                            !commands.value().isEmpty() && (commands.value().get(0) & 1) != 0)
                    .isPresent();
        } catch (MalformedDataException e) {
            return false;
        }
    }
}

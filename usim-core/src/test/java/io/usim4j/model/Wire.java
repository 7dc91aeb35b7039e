package io.usim4j.model;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.model.Setup.Trait;
import io.usim4j.model.Step.Fault;

/** The link between the library and the {@link Witness}, with the platform's habits and the step's fault. */
final class Wire implements Transport {
    private final World world;
    private final Setup setup;

    /** What every command draws until {@link #reconnect}, as with PC/SC. */
    private LinkException.Reason broken;

    Wire(World world, Setup setup) {
        this.world = world;
        this.setup = setup;
    }

    void breakWith(LinkException.Reason reason) {
        broken = reason;
    }

    boolean isBroken() {
        return broken != null;
    }

    @Override
    public byte[] transmit(byte[] command) {
        if (broken != null) {
            throw failure(broken);
        }
        Witness witness = world.witness();
        witness.judge(command);
        Fault fault = world.nextFault();
        switch (fault.kind()) {
            case REFUSED -> {
                if (command[1] != (byte) 0xC0) {
                    // A card drops the response that was waiting even for a command that it refuses.
                    witness.card().transmit(new byte[] {command[0], 0x02, 0, 0, 0});
                }
                return statusWord(fault.statusWord());
            }
            case RUNS_BUT_DRAWS_THE_STATUS -> {
                deliver(command);
                boolean denies = Witness.changesSomething(command) || command[1] == (byte) 0xC0;
                boolean ambiguous =
                        fault.statusWord() >> 8 == 0x62 || (fault.statusWord() >> 8 == 0x6C && command.length > 5);
                return statusWord(denies && !ambiguous ? 0x6F00 : fault.statusWord());
            }
            case NEVER_ARRIVES, NEVER_ANSWERED -> {
                if (fault.kind() == Fault.Kind.NEVER_ANSWERED) {
                    deliver(command);
                }
                witness.unanswered(command);
                throw failure(LinkException.Reason.TIMEOUT);
            }
            case POWER_CUT -> {
                deliver(command);
                witness.unanswered(command);
                world.resetCard(true);
                throw failure(LinkException.Reason.CARD_RESET);
            }
            default -> {
                return deliver(command);
            }
        }
    }

    private LinkException failure(LinkException.Reason reason) {
        world.linkFailed(this);
        return new LinkException(reason, "The model's link failed");
    }

    private byte[] deliver(byte[] command) {
        boolean asksCounter = (command[1] == 0x20 || command[1] == 0x2C) && command.length <= 5;
        if (asksCounter && setup.has(Trait.NO_COUNTERS)) {
            return statusWord(0x6700);
        }
        if (command[1] == (byte) 0xF2 && setup.has(Trait.NO_STATUS)) {
            return statusWord(0x6D00);
        }
        byte[] sent = command.clone();
        boolean byAid = command[1] == (byte) 0xA4 && command[2] == 0x04;
        if (byAid && setup.has(Trait.PARTIAL_AID_GIVES_THE_LAST)) {
            sent[3] |= 1;
        }
        int channel = Witness.channelOf(command);
        byte[] response = world.witness().run(sent);
        if (byAid && Witness.isAccepted(response)) {
            world.selectedByAid(this, channel);
        }
        return setup.has(Trait.TRANSPORT_FETCHES_BLINDLY) ? fetchBlindly(command, response) : response;
    }

    private byte[] fetchBlindly(byte[] command, byte[] response) {
        boolean hasLe = command.length > 5 && command.length == 6 + (command[4] & 0xFF);
        if (hasLe && response.length == 2 && response[0] == 0x61) {
            return world.witness()
                    .run(new byte[] {(byte) (command[0] & 0x4F), (byte) 0xC0, 0, 0, command[command.length - 1]});
        }
        return response;
    }

    private static byte[] statusWord(int value) {
        return new byte[] {(byte) (value >> 8), (byte) value};
    }

    @Override
    public Protocol protocol() {
        return setup.protocol();
    }

    @Override
    public boolean isDedicated() {
        return setup.dedicated();
    }

    @Override
    public void reconnect() {
        broken = null;
    }
}

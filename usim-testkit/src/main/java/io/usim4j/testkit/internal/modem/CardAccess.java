package io.usim4j.testkit.internal.modem;

import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.internal.codec.Bytes;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** +CSIM, +CRSM, +CCHO, +CGLA and +CCHC (TS 27.007 8.17, 8.18, 8.43, 8.45, 8.46). Each method gives the lines before OK. */
public final class CardAccess {
    private static final int MANAGE_CHANNEL = 0x70;
    private static final int AUTHENTICATE = 0x88;
    private static final int STATUS = 0xF2;
    private static final int GET_RESPONSE = 0xC0;
    private static final int LARGE_SESSION_ID = 1_000_000_000;
    private static final int HEX_SESSION_ID = 0x03B72D4F;

    private final UnaryOperator<byte[]> card;
    private final Predicate<byte[]> isWholeAid;
    private final Runnable selectOwnFile;
    private final Set<ModemHabit> habits;
    /** The logical channel of each open session. */
    private final Map<Integer, Integer> sessions = new TreeMap<>();

    private int sessionsOpened;
    private boolean locked;

    public CardAccess(
            UnaryOperator<byte[]> card, Predicate<byte[]> isWholeAid, Runnable selectOwnFile, Set<ModemHabit> habits) {
        this.card = card;
        this.isWholeAid = isWholeAid;
        this.selectOwnFile = selectOwnFile;
        this.habits = habits;
    }

    public List<Integer> sessions() {
        return List.copyOf(sessions.keySet());
    }

    public boolean isLocked() {
        return locked;
    }

    void reset() {
        sessions.clear();
        locked = false;
    }

    /** Whether the modem hangs on this +CSIM. */
    boolean hangs(List<String> parameters) {
        return parameters.size() == 2 && !locked && habits.contains(ModemHabit.NEEDS_CSIM_LOCK);
    }

    List<String> csim(List<String> parameters) {
        if (parameters.equals(List.of("0")) || parameters.equals(List.of("1"))) {
            refuseIf(ModemHabit.REFUSES_CSIM_LOCK, AtError.notSupported());
            locked = parameters.get(0).equals("1");
            return habits.contains(ModemHabit.LOCK_REPORTS_REMOVAL) ? List.of("#QSS: " + (locked ? 0 : 1)) : List.of();
        }
        byte[] command = command(parameters);
        if (command[1] == MANAGE_CHANNEL) {
            refuseIf(ModemHabit.NO_CHANNELS, AtError.notSupported());
        } else if (command[0] != (byte) 0xA0 && (command[0] & 0x43) != 0) {
            refuseIf(ModemHabit.CSIM_CHANNELS_FAIL, AtError.phoneFailure());
            refuseStatus(command);
        }
        if (!locked && command[1] != (byte) GET_RESPONSE && habits.contains(ModemHabit.SELECTS_OWN_FILES)) {
            selectOwnFile.run();
        }
        return response("+CSIM", transmit(command));
    }

    List<String> crsm(List<String> parameters) {
        return new RestrictedAccess(this::transmit, habits).run(parameters);
    }

    private void refuseStatus(byte[] command) {
        if (command[1] == (byte) STATUS) {
            refuseIf(ModemHabit.STATUS_FAILS_ON_CHANNELS, AtError.syntax());
        }
    }

    List<String> ccho(List<String> parameters) {
        byte[] aid = Parameters.hex(only(parameters), habits);
        if (aid.length < 1 || aid.length > 16) {
            throw AtError.syntax();
        }
        refuseIf(ModemHabit.NO_CHANNELS, AtError.notSupported());
        refuseIf(ModemHabit.CCHO_REFUSES_AID, AtError.notAllowed());
        if (!isWholeAid.test(aid)) {
            refuseIf(ModemHabit.CCHO_REFUSES_PARTIAL_AID, AtError.notFound());
        }
        byte[] opened = transmit(Bytes.of(0, MANAGE_CHANNEL, 0, 0, 1));
        if (opened.length != 3 || !succeeded(opened)) {
            throw AtError.notAllowed();
        }
        int channel = opened[0] & 0xFF;
        if (!succeeded(transmit(Bytes.concat(Bytes.of(onChannel(0, channel), 0xA4, 4, 0x0C), Bytes.lv(aid))))) {
            close(channel);
            throw AtError.notFound();
        }
        int id = habits.contains(ModemHabit.LARGE_SESSION_IDS) ? LARGE_SESSION_ID + 7 * ++sessionsOpened : channel;
        boolean inHex = habits.contains(ModemHabit.HEX_SESSION_IDS);
        id = inHex ? HEX_SESSION_ID + 0x100 * sessionsOpened++ : id;
        sessions.put(id, channel);
        return List.of((habits.contains(ModemHabit.BARE_SESSION_ID) ? "" : "+CCHO: ")
                + (inHex ? String.format("%016x", id) : Integer.toString(id)));
    }

    List<String> cgla(List<String> parameters) {
        byte[] command = command(parameters.subList(1, parameters.size()));
        int channel = channel(parameters.get(0));
        refuseIf(ModemHabit.CGLA_FAILS, AtError.notAllowed());
        refuseStatus(command);
        // 8.43 keeps the GSM security context inside the modem.
        if ((command[1] & 0xFF) == AUTHENTICATE && (command[3] & 0x07) == 0) {
            throw AtError.notAllowed();
        }
        if (!habits.contains(ModemHabit.CGLA_KEEPS_CLASS)) {
            command[0] = (byte) onChannel(command[0], channel);
        }
        return response("+CGLA", transmit(command));
    }

    List<String> cchc(List<String> parameters) {
        close(channel(only(parameters)));
        sessions.remove(sessionId(only(parameters)));
        return habits.contains(ModemHabit.BARE_SESSION_ID) ? List.of("+CCHC") : List.of();
    }

    private void close(int channel) {
        transmit(Bytes.of(0, MANAGE_CHANNEL, 0x80, channel, 0));
    }

    private byte[] transmit(byte[] command) {
        try {
            return card.apply(command);
        } catch (UncheckedIOException e) {
            throw AtError.simFailure();
        }
    }

    private List<String> response(String name, byte[] response) {
        String quote = habits.contains(ModemHabit.UNQUOTED_VALUES) ? "" : "\"";
        return List.of(name + ": " + 2 * response.length + "," + quote + Bytes.hex(response) + quote);
    }

    private int channel(String sessionId) {
        Integer channel = sessions.get(sessionId(sessionId));
        if (channel == null) {
            throw AtError.invalidIndex();
        }
        return channel;
    }

    /** A length, which counts hex digits, and a command. */
    private byte[] command(List<String> parameters) {
        if (parameters.size() != 2) {
            throw AtError.syntax();
        }
        byte[] command = Parameters.hex(parameters.get(1), habits);
        if (command.length < 4 || Parameters.number(parameters.get(0), Integer.MAX_VALUE) != 2 * command.length) {
            throw AtError.syntax();
        }
        return command;
    }

    private void refuseIf(ModemHabit habit, AtError error) {
        if (habits.contains(habit)) {
            throw error;
        }
    }

    private static String only(List<String> parameters) {
        if (parameters.size() != 1) {
            throw AtError.syntax();
        }
        return parameters.get(0);
    }

    private int sessionId(String text) {
        if (!habits.contains(ModemHabit.HEX_SESSION_IDS)) {
            return Parameters.number(text, Integer.MAX_VALUE);
        }
        if (!text.matches("0{9}[0-9a-f]{7}")) {
            throw AtError.syntax();
        }
        return Integer.parseInt(text, 16);
    }

    /** TS 102 221 10.1.1. */
    private static int onChannel(int cla, int channel) {
        return (cla & 0x80) | (channel < 4 ? channel : 0x40 | (channel - 4));
    }

    private static boolean succeeded(byte[] response) {
        return response.length >= 2 && (response[response.length - 2] & 0xFE) == 0x90;
    }
}

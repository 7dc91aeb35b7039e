package io.usim4j.testkit.internal.modem;

import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** +CRSM (TS 27.007 8.18): the modem selects the file on channel 0 and runs the command, with nothing in between. */
final class RestrictedAccess {
    private static final int READ_BINARY = 176;
    private static final int READ_RECORD = 178;
    private static final int GET_RESPONSE = 192;
    private static final int RETRIEVE_DATA = 203;
    private static final int UPDATE_BINARY = 214;
    private static final int SET_DATA = 219;
    private static final int UPDATE_RECORD = 220;
    private static final int STATUS = 242;
    private static final int MF = 0x3F00;
    private static final int ADF = 0x7FFF;
    private static final int MAX_PARAMETERS = 7;

    private final UnaryOperator<byte[]> card;
    private final Set<ModemHabit> habits;

    RestrictedAccess(UnaryOperator<byte[]> card, Set<ModemHabit> habits) {
        this.card = card;
        this.habits = habits;
    }

    List<String> run(List<String> parameters) {
        if (parameters.size() > MAX_PARAMETERS) {
            throw AtError.syntax();
        }
        int ins = Parameters.number(parameters.get(0), 0xFF);
        byte[] response = switch (ins) {
            case STATUS -> exchange(Bytes.of(0x80, STATUS, 0, 0, 0));
            case GET_RESPONSE -> select(parameters, true);
            case READ_BINARY, READ_RECORD, RETRIEVE_DATA, UPDATE_BINARY, UPDATE_RECORD, SET_DATA ->
                onFile(ins, parameters);
            default -> throw AtError.notSupported();
        };
        if (habits.contains(ModemHabit.CRSM_ANSWERS_AS_SIM)) {
            response = SimAnswers.of(response, ins == GET_RESPONSE || ins == STATUS);
        }
        int end = response.length - 2;
        String quote = habits.contains(ModemHabit.UNQUOTED_VALUES) ? "" : "\"";
        String data = end == 0 ? "" : "," + quote + Bytes.hex(Arrays.copyOf(response, end)) + quote;
        return List.of("+CRSM: " + (response[end] & 0xFF) + "," + (response[end + 1] & 0xFF) + data);
    }

    private byte[] onFile(int ins, List<String> parameters) {
        int p2 = Parameters.number(at(parameters, 3), 0xFF);
        int p3 = Parameters.number(at(parameters, 4), 0xFF);
        byte[] data = Parameters.hex(at(parameters, 5), habits);
        boolean onObject = ins == RETRIEVE_DATA || ins == SET_DATA;
        if (data.length != (ins == READ_BINARY || ins == READ_RECORD || (onObject && data.length == 0) ? 0 : p3)) {
            throw AtError.syntax();
        }
        byte[] header = Bytes.of(onObject ? 0x80 : 0, ins, Parameters.number(at(parameters, 2), 0xFF), p2, p3);
        // Selecting again would end the transfer that a later block belongs to (TS 102 221 11.3).
        byte[] selected = onObject && p2 < 0x80 ? Bytes.of(0x90, 0) : select(parameters, false);
        return isSelected(selected) ? exchange(Bytes.concat(header, data)) : selected;
    }

    private byte[] select(List<String> parameters, boolean withFcp) {
        int file = Parameters.number(at(parameters, 1), 0xFFFF);
        int kind = file >> 8;
        if (habits.contains(ModemHabit.CRSM_REFUSES_DIRECTORIES) && (kind == 0x3F || kind == 0x7F || kind == 0x5F)) {
            throw AtError.notAllowed();
        }
        byte[] path = path(file, Parameters.hex(at(parameters, 6), habits));
        for (int at = 0; at < path.length; at += 2) {
            byte[] response = select(Bytes.u16(path, at), false);
            if (!isSelected(response)) {
                return response;
            }
        }
        return select(file, withFcp);
    }

    /** The directories that lead to a file, the MF first. With no path, the modem looks in the MF or its USIM. */
    private byte[] path(int file, byte[] given) {
        if (given.length % 2 != 0) {
            throw AtError.syntax();
        }
        if (given.length == 0 || habits.contains(ModemHabit.CRSM_IGNORES_PATH)) {
            return file >> 8 == 0x6F || file >> 8 == 0x4F || file >> 8 == 0x5F
                    ? Bytes.of(MF >> 8, 0, ADF >> 8, 0xFF)
                    : Bytes.of(MF >> 8, 0);
        }
        boolean fromMf = Bytes.u16(given, 0) == MF;
        if (fromMf != habits.contains(ModemHabit.CRSM_PATH_BEGINS_WITH_MF)) {
            throw AtError.notFound();
        }
        return fromMf ? given : Bytes.concat(Bytes.of(MF >> 8, 0), given);
    }

    private byte[] select(int file, boolean withFcp) {
        return exchange(Bytes.of(0, 0xA4, 0, withFcp ? 0x04 : 0x0C, 2, file >> 8, file & 0xFF));
    }

    /** The terminal's side of TS 102 221 7.3.1.1, which the modem sees to. */
    private byte[] exchange(byte[] command) {
        byte[] response = withRightLength(command);
        boolean case4 = command.length > 5 && (command[1] == (byte) RETRIEVE_DATA || command[3] == 0x04);
        if (response.length == 2 && response[0] == 0x62 && case4) {
            byte[] fetched = fetched(withRightLength(Bytes.of(0, GET_RESPONSE, 0, 0, 0)));
            return Bytes.concat(Arrays.copyOf(fetched, fetched.length - 2), response);
        }
        return fetched(response);
    }

    private byte[] fetched(byte[] first) {
        byte[] all = first;
        while (all[all.length - 2] == 0x61) {
            byte[] next = withRightLength(Bytes.of(0, GET_RESPONSE, 0, 0, all[all.length - 1] & 0xFF));
            all = Bytes.concat(Arrays.copyOf(all, all.length - 2), next);
        }
        return all;
    }

    private byte[] withRightLength(byte[] command) {
        byte[] response = card.apply(command);
        if (command.length != 5 || response[response.length - 2] != 0x6C) {
            return response;
        }
        byte[] again = command.clone();
        again[4] = response[response.length - 1];
        return card.apply(again);
    }

    private static boolean isSelected(byte[] response) {
        int sw1 = response[response.length - 2] & 0xFF;
        return sw1 == 0x90 || sw1 == 0x91 || sw1 == 0x62;
    }

    private static String at(List<String> parameters, int index) {
        return index < parameters.size() ? parameters.get(index) : "";
    }
}

package io.usim4j.model;

import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Stands at the software card, and judges three of the promises by the commands that reach it. It follows the
 * selection by the SELECTs that the card accepted, and asks the card itself for its counters and its application.
 */
final class Witness {
    static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final Set<Integer> PIN_COMMANDS = Set.of(0x20, 0x24, 0x26, 0x28, 0x2C);
    private static final Set<Integer> WRITES = Set.of(0x32, 0xD6, 0xDB, 0xDC);
    private static final Map<Integer, PinId> KEYS =
            Map.of(0x01, PinId.PIN1, 0x81, PinId.PIN2, 0x0A, PinId.ADM1, 0x11, PinId.UNIVERSAL);

    /** What the library's caller has asked for. The application is an AID, or its first bytes if any such will do. */
    record Mandate(String application, List<String> files, boolean lastTry) {
        static final Mandate NONE = new Mandate("", List.of(), false);
    }

    private final SoftwareCard card;
    private final Map<Integer, String> selected = new HashMap<>();
    private Mandate mandate = Mandate.NONE;

    /** The last command of this call that changes something, if it has run or the library cannot know. */
    private String mayHaveRun = "";

    Witness(SoftwareCard card) {
        this.card = card;
    }

    SoftwareCard card() {
        return card;
    }

    void expect(Mandate next) {
        mandate = next;
        mayHaveRun = "";
    }

    Mandate mandate() {
        return mandate;
    }

    void reset() {
        card.reset();
        selected.clear();
    }

    static int channelOf(byte[] command) {
        return (command[0] & 0x40) == 0 ? command[0] & 3 : 4 + (command[0] & 0x0F);
    }

    /** Whether running it twice is not the same as running it once, or spends something. */
    static boolean changesSomething(byte[] command) {
        int ins = command[1] & 0xFF;
        boolean laterBlock = ins == 0xDB && command[3] >= 0;
        return presentsKey(command)
                || (WRITES.contains(ins) && !laterBlock)
                || ins == 0x88
                || (ins == 0x89 && command[2] == (byte) 0xA0);
    }

    private static boolean presentsKey(byte[] command) {
        return PIN_COMMANDS.contains(command[1] & 0xFF) && command.length > 5;
    }

    /** Judges a command that the library sends, before the card has it. */
    void judge(byte[] command) {
        int ins = command[1] & 0xFF;
        if (presentsKey(command)) {
            PinId key = KEYS.get(command[3] & 0xFF);
            int tries = ins == 0x2C ? card.unblockTries(key) : card.pinTries(key);
            require(tries != 1 || mandate.lastTry, "The last try of " + key + " was put at stake", command);
        }
        if (WRITES.contains(ins)) {
            String file = selected.getOrDefault(channelOf(command), "MF");
            if (file.startsWith("ADF")) {
                String active = application(channelOf(command));
                require(
                        active.isEmpty() || active.startsWith(mandate.application),
                        "A write for " + mandate.application + " reached " + active,
                        command);
            }
            require(
                    isDirectory(file) || mandate.files.stream().anyMatch(file::startsWith),
                    "A write for " + mandate.files + " reached " + file,
                    command);
        }
        if (changesSomething(command)) {
            require(!identify(command).equals(mayHaveRun), "A command that may have run was sent again", command);
            mayHaveRun = "";
        }
    }

    /** Notes that the library's command got no answer. */
    void unanswered(byte[] command) {
        if (changesSomething(command)) {
            mayHaveRun = identify(command);
        }
    }

    /** Runs one of the library's commands. */
    byte[] run(byte[] command) {
        byte[] response = runForAnyone(command);
        int sw1 = response[response.length - 2] & 0xFF;
        if (sw1 < 0x64 || (sw1 >= 0x90 && sw1 != 0x93)) {
            unanswered(command);
        }
        return response;
    }

    byte[] runForAnyone(byte[] command) {
        byte[] response = card.transmit(command);
        if (command[1] == (byte) 0xA4 && isAccepted(response)) {
            follow(channelOf(command), command[2], HEX.formatHex(command, 5, 5 + command[4]));
        } else if (command[1] == 0x70 && command[2] == 0 && response.length == 3) {
            selected.remove((int) response[0]);
        }
        return response;
    }

    static boolean isAccepted(byte[] response) {
        return Set.of(0x61, 0x62, 0x90, 0x91).contains(response[response.length - 2] & 0xFF);
    }

    /** The AID that is active on a channel; empty if there is none. */
    String application(int channel) {
        String status = String.format("%02XF20001", channel < 4 ? 0x80 | channel : 0xC0 | channel - 4);
        String answer = card.transmitHex(status + "00");
        answer = answer.startsWith("6C") ? card.transmitHex(status + answer.substring(2)) : answer;
        return answer.startsWith("84") ? answer.substring(4, answer.length() - 4) : "";
    }

    private void follow(int channel, int p1, String data) {
        String path = p1 == 0x04 ? "ADF" : p1 == 0x08 ? "MF" : selected.getOrDefault(channel, "MF");
        for (int at = 0; p1 != 0x04 && at < data.length(); at += 4) {
            String id = data.substring(at, at + 4);
            String directory = isDirectory(path) ? path : path.substring(0, path.length() - 5);
            path = id.equals("3F00")
                    ? "MF"
                    : id.equals("7FFF") ? "ADF" : (id.startsWith("7F") ? "MF" : directory) + "/" + id;
        }
        selected.put(channel, path);
    }

    private static boolean isDirectory(String path) {
        return path.matches("MF|ADF|.*/[57]F..");
    }

    /** Le is left out, as a command is the same with another. */
    private String identify(byte[] command) {
        int end = command.length > 5 ? 5 + (command[4] & 0xFF) : 4;
        String file = WRITES.contains(command[1] & 0xFF) ? selected.get(channelOf(command)) : "";
        return HEX.formatHex(command, 0, end) + file;
    }

    private static void require(boolean kept, String breach, byte[] command) {
        if (!kept) {
            throw new AssertionError(breach + ": " + HEX.formatHex(command));
        }
    }
}

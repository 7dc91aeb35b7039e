package io.usim4j.testkit.internal.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.usim4j.testkit.ModemHabit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The modem's serial port: it gathers command lines, frames the answers, and plays the faults that a test planned. */
public final class Port {
    private static final List<String> UNSOLICITED =
            List.of("+CREG: 1,\"00C3\",\"0000C9F1\"", "RING", "+CMT: ,5", "0011000B91");

    private final AtInterpreter interpreter;
    private final Set<ModemHabit> habits;
    private final OutputStream out;
    private final StringBuilder line = new StringBuilder();
    private final List<String> log = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private List<String> held = List.of();

    /** What to do with the next line that contains a text. */
    private record Plan(String text, Function<String, List<String>> answer) {}

    public Port(AtInterpreter interpreter, Set<ModemHabit> habits, OutputStream out) {
        this.interpreter = interpreter;
        this.habits = habits;
        this.out = out;
    }

    /** The command lines so far; the list itself. */
    public List<String> log() {
        return log;
    }

    public void plan(String text, Function<String, List<String>> answer) {
        plans.add(new Plan(Objects.requireNonNull(text, "The text to match is null"), answer));
    }

    /** Runs a line, and keeps its answer for {@link #release()}. */
    public List<String> hold(String command) {
        held = interpreter.run(command);
        return List.of();
    }

    public void release() throws IOException {
        List<String> late = held;
        held = List.of();
        answer(late);
    }

    public void reset() {
        line.setLength(0);
        held = List.of();
        interpreter.reset();
    }

    /** Only CR ends a command line (TS 27.007 4.1). */
    public void receive(int b) throws IOException {
        if (b == '\r') {
            String command = line.toString();
            line.setLength(0);
            run(command);
        } else if (b != '\n' && line.length() <= AtInterpreter.MAX_LINE) {
            line.append((char) (b & 0xFF));
        }
    }

    public void send(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String each : lines) {
            text.append("\r\n").append(each).append("\r\n");
        }
        write(text.toString());
    }

    private void run(String command) throws IOException {
        // A modem does one thing at a time, so a late answer comes before the next command's.
        release();
        if (interpreter.echoes()) {
            write(command + "\r");
        }
        if (command.isEmpty()) {
            return;
        }
        log.add(command);
        for (int i = 0; i < plans.size(); i++) {
            if (command.contains(plans.get(i).text())) {
                answer(plans.remove(i).answer().apply(command));
                return;
            }
        }
        answer(interpreter.run(command));
    }

    private void answer(List<String> lines) throws IOException {
        if (lines.isEmpty()) {
            return;
        }
        List<String> noise = habits.contains(ModemHabit.UNSOLICITED_LINES) ? UNSOLICITED : List.of();
        List<String> all = new ArrayList<>(noise);
        for (String each : lines) {
            all.add(each);
            all.addAll(noise);
        }
        send(all);
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
        out.flush();
    }
}

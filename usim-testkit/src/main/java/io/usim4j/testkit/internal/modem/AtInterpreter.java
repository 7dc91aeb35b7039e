package io.usim4j.testkit.internal.modem;

import io.usim4j.testkit.ModemHabit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs command lines in the syntax of TS 27.007 4.1, and keeps the settings of ATE and +CMEE. */
public final class AtInterpreter {
    /** The longest command line. A +CGLA with the longest APDU takes about 550. */
    public static final int MAX_LINE = 4096;

    private static final Pattern BASIC = Pattern.compile("(?i)(E[01]?|V1|Q0|Z0?)(?![0-9])");
    private static final Pattern EXTENDED = Pattern.compile("(\\+[A-Za-z]+)([^;]*);?");

    private final CardAccess access;
    private final Set<ModemHabit> habits;
    private boolean echo = true;
    private int cmee;

    public AtInterpreter(CardAccess access, Set<ModemHabit> habits) {
        this.access = access;
        this.habits = habits;
    }

    public boolean echoes() {
        return echo || habits.contains(ModemHabit.ALWAYS_ECHOES);
    }

    /** Goes back to the state after power-on. */
    public void reset() {
        echo = true;
        cmee = 0;
        access.reset();
    }

    /** The lines of the answer, the final result code last; none if the modem stays silent. */
    public List<String> run(String line) {
        if (!line.regionMatches(true, 0, "AT", 0, 2)) {
            return List.of();
        }
        List<String> answer = new ArrayList<>();
        try {
            if (line.length() > MAX_LINE) {
                throw AtError.syntax();
            }
            // Spaces count only inside quotes, where no command here allows one.
            String rest = line.substring(2).replaceAll(" (?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)", "");
            while (!rest.isEmpty()) {
                Matcher basic = BASIC.matcher(rest);
                Matcher extended = EXTENDED.matcher(rest);
                if (basic.lookingAt()) {
                    basic(basic.group().toUpperCase(Locale.ROOT));
                    rest = rest.substring(basic.end());
                } else if (extended.lookingAt()) {
                    String name = extended.group(1).toUpperCase(Locale.ROOT);
                    if (name.equals("+CSIM") && access.hangs(parameters(extended.group(2)))) {
                        return List.of();
                    }
                    answer.addAll(extended(name, extended.group(2)));
                    rest = rest.substring(extended.end());
                } else {
                    throw AtError.syntax();
                }
            }
            answer.add("OK");
        } catch (AtError e) {
            answer.add(e.resultCode(habits.contains(ModemHabit.VERBOSE_ERRORS) ? 2 : cmee));
        }
        return answer;
    }

    private void basic(String command) {
        if (command.startsWith("E")) {
            echo = command.equals("E1");
        } else if (command.startsWith("Z")) {
            echo = true;
            cmee = 0;
        }
    }

    private List<String> extended(String name, String arguments) {
        if (name.equals("+CMEE") && !habits.contains(ModemHabit.NO_CMEE)) {
            return cmee(arguments);
        }
        if (habits.contains(name.equals("+CSIM") ? ModemHabit.NO_CSIM : ModemHabit.ONLY_CSIM)
                || (name.equals("+CRSM") && habits.contains(ModemHabit.NO_CRSM))) {
            throw AtError.syntax();
        }
        Function<List<String>, List<String>> command = switch (name) {
            case "+CSIM" -> access::csim;
            case "+CRSM" -> access::crsm;
            case "+CCHO" -> access::ccho;
            case "+CGLA" -> access::cgla;
            case "+CCHC" -> access::cchc;
            default -> throw AtError.syntax();
        };
        return arguments.equals("=?") ? List.of() : command.apply(parameters(arguments));
    }

    private List<String> cmee(String arguments) {
        switch (arguments) {
            case "?" -> {
                return List.of("+CMEE: " + cmee);
            }
            case "=?" -> {
                return List.of("+CMEE: (0-2)");
            }
            case "=", "=0" -> cmee = 0;
            case "=1" -> cmee = 1;
            case "=2" -> cmee = 2;
            default -> throw AtError.syntax();
        }
        return List.of();
    }

    private static List<String> parameters(String arguments) {
        if (!arguments.startsWith("=")) {
            throw AtError.syntax();
        }
        return List.of(arguments.substring(1).split(",", -1));
    }
}

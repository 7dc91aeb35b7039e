package io.usim4j.cli.command.networks;

import io.usim4j.cli.shell.Failure;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.network.FoundNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Networks and technologies as people type them. */
final class NetworkArguments {
    /** The everyday names. A cell that is just called E-UTRAN is a wideband one. */
    private static final Map<String, AccessTechnology> ALIASES = Map.of(
            "geran", AccessTechnology.GSM,
            "umts", AccessTechnology.UTRAN,
            "eutran", AccessTechnology.E_UTRAN_WB_S1,
            "lte", AccessTechnology.E_UTRAN_WB_S1,
            "wbs1", AccessTechnology.E_UTRAN_WB_S1,
            "nbiot", AccessTechnology.E_UTRAN_NB_S1,
            "nbs1", AccessTechnology.E_UTRAN_NB_S1,
            "nr", AccessTechnology.NG_RAN,
            "5g", AccessTechnology.NG_RAN,
            "satelliteeutran", AccessTechnology.SATELLITE_E_UTRAN_WB_S1);

    private NetworkArguments() {}

    static Plmn plmn(String text) {
        String plain = text.replaceAll("\\p{Pd}", "-")
                .replaceAll("[\\h\\v\\uFEFF]+", " ")
                .strip();
        if (!plain.matches("[0-9]{3}[ /-]?[0-9]{2,3}")) {
            throw Failure.usage("'" + plain + "' is not a PLMN: give the MCC and the MNC, such as 262-01 or 310-410");
        }
        return Plmn.parse(plain);
    }

    /** Each argument is a list with commas. */
    static List<FoundNetwork> found(List<String> arguments) {
        List<FoundNetwork> found = new ArrayList<>();
        for (String item : String.join(",", arguments).split("[,\\v]", -1)) {
            if (!item.isBlank()) {
                String[] parts = item.split(":", 2);
                Plmn plmn = plmn(parts[0]);
                found.add(
                        parts.length == 1 || plain(parts[1]).matches("(any)?")
                                ? FoundNetwork.of(plmn)
                                : FoundNetwork.of(plmn, technology(parts[1])));
            }
        }
        return found;
    }

    private static AccessTechnology technology(String text) {
        String name = plain(text);
        return Stream.concat(
                        Stream.of(AccessTechnology.values())
                                .filter(technology -> plain(technology.title()).equals(name)),
                        Stream.ofNullable(ALIASES.get(name)))
                .findFirst()
                .orElseThrow(() -> Failure.usage("'" + text.strip() + "' is no access technology. They are E-UTRAN, "
                        + Stream.of(AccessTechnology.values())
                                .map(AccessTechnology::title)
                                .collect(Collectors.joining(", "))));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}

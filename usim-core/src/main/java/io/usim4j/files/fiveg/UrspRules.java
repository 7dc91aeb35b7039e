package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.internal.Padding;
import java.util.List;
import java.util.Optional;

/**
 * The UE route selection policy that EF_URSP holds for one network (TS 31.102 4.4.11.12).
 *
 * @param plmn the network. A terminal uses only the rules of the HPLMN
 * @param rules the rules, in the card's order
 */
public record UrspRules(Plmn plmn, List<UrspRule> rules) {
    private static final Coding<List<UrspRules>> NETWORKS = list(layout(f -> new UrspRules(
            f.field("the PLMN", UrspRules::plmn, Plmn.CODING),
            f.field("the rules", UrspRules::rules, berLv(UrspRule.LIST)))));

    /** The coding of the file, which has no object if it has no rules. */
    public static final Coding<List<UrspRules>> LIST = Padding.<List<UrspRules>>lenient(f -> f.optional(
                            0x80, "the rules", all -> Optional.of(all).filter(any -> !any.isEmpty()), NETWORKS)
                    .orElse(List.of()))
            .blankWhen(Padding::isFiller);

    /** Copies the list. */
    public UrspRules {
        rules = List.copyOf(rules);
    }
}

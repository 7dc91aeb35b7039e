package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.objects;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * EF_PROSE_RADIO_MON or EF_PROSE_RADIO_ANN: direct discovery while no E-UTRAN serves the terminal (TS 31.102
 * 4.4.8.6, 4.4.8.7).
 *
 * @param models what is authorised
 * @param radios the parameters, by area
 */
public record DiscoveryRadio(DiscoveryModels models, List<RadioParameters> radios) {
    /** How the value is coded. */
    public static final Coding<DiscoveryRadio> CODING = layout(f -> new DiscoveryRadio(
            f.field("the models", v -> v.models, DiscoveryModels.CODING),
            f.field("the radios", v -> v.radios, objects(RadioParameters.CODING))));

    /** Copies the collection. */
    public DiscoveryRadio {
        radios = List.copyOf(radios);
    }
}

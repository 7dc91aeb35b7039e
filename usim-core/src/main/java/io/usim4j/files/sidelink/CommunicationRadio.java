package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.objects;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * EF_PROSE_RADIO_COM: direct communication while no E-UTRAN serves the terminal (TS 31.102 4.4.8.5).
 *
 * @param modes what is authorised
 * @param radios the parameters, by area
 */
public record CommunicationRadio(CommunicationModes modes, List<RadioParameters> radios) {
    /** How the value is coded. */
    public static final Coding<CommunicationRadio> CODING = layout(f -> new CommunicationRadio(
            f.field("the modes", v -> v.modes, CommunicationModes.CODING),
            f.field("the radios", v -> v.radios, objects(RadioParameters.CODING))));

    /** Copies the collection. */
    public CommunicationRadio {
        radios = List.copyOf(radios);
    }
}

package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;
import java.util.List;
import java.util.Optional;

/**
 * EF_NETPAR: the carriers that the terminal last used, which shorten its next search (TS 31.102 4.2.57). Frequencies
 * are those that it receives on, in kHz, and are multiples of 200.
 *
 * @param gsm the GSM cells
 * @param fdd the UTRAN FDD cells
 * @param tdd the UTRAN TDD cells
 * @param otherObjects objects with other tags
 */
public record NetworkParameters(
        Optional<GsmCells> gsm, Optional<UtranCells> fdd, Optional<UtranCells> tdd, List<Tlv> otherObjects) {
    private static final int STEP_KHZ = 200;
    private static final Coding<Integer> KHZ = u16().map(steps -> steps * STEP_KHZ, NetworkParameters::steps);

    private static final Coding<GsmCells> GSM = Padding.lenient(f -> new GsmCells(
            f.tagged(0x80, "the camped frequency", GsmCells::campedKhz, KHZ),
            f.optional(0x81, "the neighbours", GsmCells::neighboursKhz, list(KHZ))));

    private static final Coding<Carrier> CARRIER = layout(f ->
            new Carrier(f.field("a frequency", Carrier::khz, KHZ), f.field("a code", Carrier::codes, list(u16()))));

    private static final Coding<UtranCells> UTRAN = Padding.lenient(f -> new UtranCells(
            f.tagged(0x80, "the intra frequency", UtranCells::intraFrequency, CARRIER),
            f.repeated(0x81, "an inter frequency", UtranCells::interFrequencies, CARRIER)));

    /** The coding of the file. */
    public static final Coding<NetworkParameters> CODING = layout(f -> new NetworkParameters(
            f.optional(0xA0, "the GSM cells", NetworkParameters::gsm, GSM),
            f.optional(0xA1, "the FDD cells", NetworkParameters::fdd, UTRAN),
            f.optional(0xA2, "the TDD cells", NetworkParameters::tdd, UTRAN),
            f.otherObjects(NetworkParameters::otherObjects)));

    /**
     * The BCCH carriers.
     *
     * @param campedKhz that of the cell on which the terminal camped
     * @param neighboursKhz those of its neighbours
     */
    public record GsmCells(int campedKhz, Optional<List<Integer>> neighboursKhz) {
        /** Copies the list. */
        public GsmCells {
            neighboursKhz = neighboursKhz.map(List::copyOf);
        }
    }

    /**
     * The UTRAN carriers.
     *
     * @param intraFrequency that of the cell on which the terminal camped
     * @param interFrequencies up to three others
     */
    public record UtranCells(Carrier intraFrequency, List<Carrier> interFrequencies) {
        /** Copies the list. */
        public UtranCells {
            interFrequencies = List.copyOf(interFrequencies);
        }
    }

    /**
     * A UTRAN carrier.
     *
     * @param khz its frequency
     * @param codes the scrambling codes of its cells, or in TDD their cell parameter IDs
     */
    public record Carrier(int khz, List<Integer> codes) {
        /** Copies the list. */
        public Carrier {
            codes = List.copyOf(codes);
        }
    }

    /** Copies the list. */
    public NetworkParameters {
        otherObjects = List.copyOf(otherObjects);
    }

    private static int steps(int khz) {
        if (khz % STEP_KHZ != 0) {
            throw new IllegalArgumentException(khz + " kHz is no multiple of 200");
        }
        return khz / STEP_KHZ;
    }
}

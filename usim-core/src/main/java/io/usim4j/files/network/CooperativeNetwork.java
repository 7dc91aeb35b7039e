package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.digits;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;

/**
 * An entry of EF_CNL: a network that a personalised terminal also accepts (TS 31.102 4.2.50). Each code has two digits,
 * or is empty.
 *
 * @param plmn the network
 * @param networkSubset the code of the network subset
 * @param serviceProvider the code of the service provider
 * @param corporate the corporate code
 */
public record CooperativeNetwork(Plmn plmn, String networkSubset, String serviceProvider, String corporate) {
    private static final Coding<CooperativeNetwork> ENTRY = layout(f -> new CooperativeNetwork(
            f.field("the PLMN", CooperativeNetwork::plmn, Plmn.CODING),
            f.field("the network subset", CooperativeNetwork::networkSubset, sized(1, digits())),
            f.field("the service provider", CooperativeNetwork::serviceProvider, sized(1, digits())),
            f.field("the corporate code", CooperativeNetwork::corporate, sized(1, digits()))));

    /** The coding of the file, in which the first entry with no MCC ends the list. */
    public static final Coding<List<CooperativeNetwork>> LIST = bytes().map(
                    bytes -> list(ENTRY).decode(beforeEnd(bytes)), list(ENTRY)::encode)
            .blankWhen(Plmn.CODING::isBlank);

    private static Bytes beforeEnd(Bytes file) {
        int end = 0;
        while (end < file.length() && !Plmn.CODING.isBlank(file.slice(end, Math.min(end + 6, file.length())))) {
            end = Math.min(end + 6, file.length());
        }
        return file.slice(0, end);
    }
}

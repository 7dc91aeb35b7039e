package io.usim4j.files.network;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A record of EF_CSGT or EF_OCSGT: what kind of group a closed subscriber group is (TS 31.102 4.4.6.3).
 *
 * @param text the type in words
 * @param icons the type in pictures
 */
public record CsgType(Optional<Ucs2Text> text, List<Icon> icons) {
    /** The coding of a record. */
    public static final Coding<CsgType> CODING = layout(f -> new CsgType(
            f.optional(0x89, "the text", CsgType::text, Ucs2Text.CODING),
            icons(f.otherObjects(type -> Tlv.parseAll(Icon.LIST.encode(type.icons()))))));

    /** Copies the list. */
    public CsgType {
        icons = List.copyOf(icons);
    }

    private static List<Icon> icons(List<Tlv> objects) {
        return Icon.LIST.decode(Bytes.concat(objects.stream().map(Tlv::encode).collect(Collectors.toList())));
    }
}

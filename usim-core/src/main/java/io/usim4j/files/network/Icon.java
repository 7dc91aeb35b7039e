package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.anyTlv;
import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.choice;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.otherwise;
import static io.usim4j.files.coding.Layouts.when;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.List;

/** A link to the icon of a provider, a network or a closed subscriber group (TS 31.102 4.2.88). */
public sealed interface Icon {
    /** The coding of EF_SPNI, and of a record of EF_PNNI. */
    Coding<List<Icon>> LIST = Layouts.<Icon>objects(choice(
                    when(
                            0x80,
                            AtUri.class,
                            berLv(layout(f -> new AtUri(
                                    f.field("the qualifier", AtUri::qualifier, coded(Qualifier.class)),
                                    f.field("the URI", AtUri::uri, utf8()))))),
                    when(
                            0x81,
                            InImageFile.class,
                            berLv(layout(f -> new InImageFile(
                                    f.field("the qualifier", InImageFile::qualifier, coded(Qualifier.class)),
                                    f.field("the record of EF_IMG", InImageFile::imageRecord, u8()))))),
                    otherwise(Other.class, anyTlv().map(Other::new, Other::object))))
            .blankAs(0);

    /** How an icon goes with the name in text. */
    enum Qualifier implements Coded.FromOne {
        /** It replaces the text. */
        SELF_EXPLANATORY,
        /** It is shown with the text. */
        WITH_TEXT
    }

    /**
     * An icon that the card's web server gives.
     *
     * @param qualifier how it goes with the text
     * @param uri where it is
     */
    record AtUri(Coded<Qualifier> qualifier, String uri) implements Icon {}

    /**
     * An icon in DF_GRAPHICS.
     *
     * @param qualifier how it goes with the text
     * @param imageRecord its record of EF_IMG
     */
    record InImageFile(Coded<Qualifier> qualifier, int imageRecord) implements Icon {}

    /**
     * A kind of link that is reserved.
     *
     * @param object its tag and value
     */
    record Other(Tlv object) implements Icon {}
}

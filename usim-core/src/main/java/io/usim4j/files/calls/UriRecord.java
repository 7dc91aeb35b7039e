package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * A record of EF_FDNURI, EF_BDNURI or EF_SDNURI (TS 31.102 4.2.97 to 4.2.99).
 *
 * @param uri a SIP or tel URI
 * @param name its name; may be empty
 */
public record UriRecord(String uri, String name) {
    /** The coding of a record. */
    public static final Coding<UriRecord> CODING = Layouts.<UriRecord>layout(f -> new UriRecord(
                    f.field("the URI", UriRecord::uri, tlv(0x80, utf8())),
                    f.field("the name", UriRecord::name, bytes().map(UriRecord::nameIn, AlphaText::encode))))
            .blankWhen(bytes -> bytes.isBlank()
                    || (bytes.startsWith(Bytes.of(0x80, 0)) && bytes.slice(2).isBlank()));

    /** The clause lets an issuer give the URI a field of fixed length, so padding may come before the name. */
    private static String nameIn(Bytes rest) {
        int start = 0;
        while (start < rest.length() && rest.get(start) == 0xFF) {
            start++;
        }
        return AlphaText.decode(rest.slice(start));
    }
}

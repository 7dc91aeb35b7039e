package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.lv2;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.HostAddress;
import io.usim4j.files.content.OctetString;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.wlan.EpdgSelection;
import java.util.List;
import java.util.Optional;

/** The codings that several files for WLAN and the ePDG share. */
public final class WlanCodings {
    /** EF_ePDGId and EF_ePDGIdEm (TS 31.102 4.2.103). */
    public static final Coding<List<HostAddress>> GATEWAYS =
            objects(tlv(0x80, HostAddress.CODING)).blankWhen(bytes -> Padding.isUnsetObject(bytes, 0x80));

    /** EF_ePDGSelection and EF_ePDGSelectionEm (TS 31.102 4.2.104). An entry has 6 bytes, though the table says 5. */
    public static final Coding<List<EpdgSelection>> SELECTION = Layouts.optional(
                    tlv(0x80, slots(6, EpdgSelection.CODING.blankWhen(Plmn.CODING::isBlank))))
            .map(entries -> entries.orElse(List.of()), Optional::of);

    /** A record of EF_UWSIDL, EF_OWSIDL or EF_HWSIDL (TS 31.102 4.4.5.4). */
    public static final Coding<OctetString> IDENTIFIER =
            lv(OctetString.CODING).blankWhen(WlanCodings::hasNoLength).blankAs(0);

    /** EF_Pseudo (TS 31.102 4.4.5.1). */
    public static final Coding<String> PSEUDONYM =
            lv2(utf8()).blankWhen(WlanCodings::hasNoLength).blankAs(0, 0);

    private WlanCodings() {}

    private static boolean hasNoLength(Bytes bytes) {
        Bytes used = unpadded().decode(bytes);
        return used.equals(Bytes.filled(used.length(), 0));
    }
}

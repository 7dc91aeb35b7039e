package io.usim4j.testkit.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A USIM or an ISIM, as far as the card itself reads its files (TS 31.102 4.2, TS 31.103 4.2). */
public final class Application {
    public static final int EF_ICCID = 0x2FE2;
    public static final int EF_IMSI = 0x6F07;
    public static final int EF_AD = 0x6FAD;
    public static final int EF_UST = 0x6F38;
    public static final int EF_NAFKCA = 0x6FDD;
    public static final int EF_IMPI = 0x6F02;
    public static final int EF_IST = 0x6F07;

    private static final byte[] USIM = Bytes.hex("A0000000871002");
    private static final byte[] NON_IMSI_USIM = Bytes.hex("A000000087100B");
    private static final byte[] ISIM = Bytes.hex("A0000000871004");
    private static final int UST_GBA = 68;
    private static final int UST_LOCAL_KEYS = 76;
    private static final int IST_GBA = 2;
    private static final int IST_LOCAL_KEYS = 4;

    public final Node adf;

    public Application(Node adf) {
        this.adf = adf;
    }

    public static @Nullable Node usim(Node mf) {
        Node usual = mf.application(USIM);
        return usual == null ? mf.application(NON_IMSI_USIM) : usual;
    }

    public static @Nullable Node isim(Node mf) {
        return mf.application(ISIM);
    }

    /** The card's USIM and ISIM, those that it has, in this order. */
    public static List<Application> all(Node mf) {
        List<Application> applications = new ArrayList<>();
        for (Node adf : Arrays.asList(usim(mf), isim(mf))) {
            if (adf != null) {
                applications.add(new Application(adf));
            }
        }
        return applications;
    }

    public boolean isUsim() {
        return Bytes.startsWith(adf.aid, USIM) || Bytes.startsWith(adf.aid, NON_IMSI_USIM);
    }

    public boolean isIsim() {
        return Bytes.startsWith(adf.aid, ISIM);
    }

    /** Whether this is a USIM with that service available. */
    public boolean hasUsimService(int service) {
        return isUsim() && has(service);
    }

    public boolean hasGba() {
        return has(isIsim() ? IST_GBA : UST_GBA);
    }

    public boolean hasLocalKeys() {
        return hasGba() && has(isIsim() ? IST_LOCAL_KEYS : UST_LOCAL_KEYS);
    }

    /** Turns off GBA and Local Key Establishment. */
    public void withdrawGba() {
        setService(isIsim() ? IST_GBA : UST_GBA, false);
        setService(isIsim() ? IST_LOCAL_KEYS : UST_LOCAL_KEYS, false);
    }

    private boolean has(int service) {
        byte[] table = adf.content(serviceTable());
        int index = (service - 1) / 8;
        return index < table.length && (table[index] & 1 << (service - 1) % 8) != 0;
    }

    /** Sets a bit of the service table, which grows if it must. */
    public void setService(int service, boolean available) {
        if (has(service) == available) {
            return;
        }
        Node table = FilePaths.get(adf, Bytes.hex16(serviceTable()), Structure.TRANSPARENT);
        int index = (service - 1) / 8;
        table.resize(Arrays.copyOf(table.data, Math.max(table.data.length, index + 1)), 0);
        table.data[index] ^= (byte) (1 << (service - 1) % 8);
    }

    private int serviceTable() {
        return isIsim() ? EF_IST : EF_UST;
    }

    public @Nullable Node gbabp() {
        return adf.child(isIsim() ? 0x6FD5 : 0x6FD6, Structure.TRANSPARENT);
    }

    public @Nullable Node gbanl() {
        return adf.child(isIsim() ? 0x6FD7 : 0x6FDA, Structure.LINEAR_FIXED);
    }

    /** The identity in a USIM's EF_IMSI and EF_AD, if it holds one. */
    public @Nullable Imsi imsi() {
        return isUsim() ? Imsi.read(adf.content(EF_IMSI), adf.content(EF_AD)) : null;
    }

    /** An ISIM's stored IMPI, or the one derived from a USIM's IMSI; empty if there is none. */
    public String impi() {
        Imsi imsi = imsi();
        if (imsi != null) {
            return imsi.impi();
        }
        try {
            return new String(Tlv.get(Tlv.list(adf.content(EF_IMPI)), 0x80).value(), UTF_8);
        } catch (Tlv.Malformed e) {
            return "";
        }
    }
}

package io.usim4j.gba;

import io.usim4j.apdu.Command;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NotBootstrappedException;
import io.usim4j.uicc.TransparentFile;
import java.util.Optional;

/** The terminal's writes to EF_GBABP: the card writes RAND, and the B-TID and lifetime follow it (TS 31.102 4.2.79). */
final class ParameterFile {
    /** A length byte and RAND. */
    private static final int RAND_FIELD = 17;

    /** A length byte of FF would read as "not set". */
    private static final int MAX_FIELD = 254;

    private final TransparentFile file;

    ParameterFile(TransparentFile file) {
        this.file = file;
    }

    int size() {
        int size = file.size();
        if (size < RAND_FIELD) {
            throw new MalformedDataException("EF_GBABP", size, "the file is too small even for RAND");
        }
        return size;
    }

    /**
     * Blanks the old B-TID in one command, so that no power cut can leave it beside a new RAND.
     *
     * @return what {@link #restore} needs
     */
    Bytes clear() {
        Bytes old = file.read(RAND_FIELD, Math.min(size() - RAND_FIELD, Command.MAX_DATA));
        if (old.isBlank()) {
            return Bytes.EMPTY;
        }
        file.update(RAND_FIELD, Bytes.filled(old.length(), 0xFF));
        return old;
    }

    /** Puts the old B-TID back, after a refusal that left the card's Ks as it was. */
    void restore(Bytes old) {
        file.update(RAND_FIELD, old);
    }

    /** The RAND of the card's Ks, whatever state the fields after it are in. Empty if the card has no Ks. */
    Optional<Bytes> rand() {
        Bytes field = file.readFirst(RAND_FIELD);
        return field.length() == RAND_FIELD && field.get(0) == RAND_FIELD - 1
                ? Optional.of(field.slice(1))
                : Optional.empty();
    }

    void requireRand(Bytes rand) {
        if (!rand().equals(Optional.of(rand))) {
            throw new NotBootstrappedException(
                    "EF_GBABP no longer holds this bootstrap's RAND: another bootstrap has replaced its key");
        }
    }

    /**
     * Writes as many whole fields as fit in a file of this size.
     *
     * @return a warning if one was left out
     */
    Optional<String> write(BootstrappingInfo info, int size) {
        Bytes btid = Bytes.ofUtf8(info.btid());
        Bytes lifetime = Bytes.ofUtf8(info.lifetime());
        int withBtid = RAND_FIELD + 1 + btid.length();
        int withBoth = withBtid + 1 + lifetime.length();
        if (btid.length() > MAX_FIELD || withBtid > size) {
            return Optional.of(
                    "EF_GBABP (" + size + " bytes) cannot hold the B-TID of " + btid.length()
                            + " bytes, so neither it nor the lifetime was stored; keep them, as the card cannot give them back");
        }
        if (withBoth > size) {
            writeFields(ByteReader.lv("B-TID", btid));
            return Optional.of("EF_GBABP has " + size + " bytes and " + withBoth
                    + " are needed, so the B-TID was stored without its lifetime");
        }
        writeFields(Bytes.concat(ByteReader.lv("B-TID", btid), ByteReader.lv("The lifetime", lifetime)));
        return Optional.empty();
    }

    /** The command that holds the B-TID's length goes last, so the fields appear whole or not at all. */
    private void writeFields(Bytes fields) {
        int head = Math.min(fields.length(), Command.MAX_DATA);
        file.update(RAND_FIELD + head, fields.slice(head));
        file.update(RAND_FIELD, fields.slice(0, head));
    }
}

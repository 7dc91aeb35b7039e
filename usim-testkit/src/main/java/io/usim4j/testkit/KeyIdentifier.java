package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Key Identifier of a local key (TS 31.102 7.1.2.6). All five fields are opaque bytes. */
public final class KeyIdentifier {
    private final List<String> fields;

    private KeyIdentifier(List<String> fields) {
        this.fields = fields;
    }

    /** Takes the fields in the order of the command. */
    public static KeyIdentifier of(
            byte[] nafId, byte[] terminalId, byte[] terminalApplication, byte[] uiccApplication, byte[] randx) {
        return new KeyIdentifier(List.of(
                Bytes.hex(nafId),
                Bytes.hex(terminalId),
                Bytes.hex(terminalApplication),
                Bytes.hex(uiccApplication),
                Bytes.hex(randx)));
    }

    /** The NAF_ID of the Key Center. */
    public byte[] nafId() {
        return Bytes.hex(fields.get(0));
    }

    /** Terminal_ID. */
    public byte[] terminalId() {
        return Bytes.hex(fields.get(1));
    }

    /** Terminal_appli_ID. */
    public byte[] terminalApplication() {
        return Bytes.hex(fields.get(2));
    }

    /** UICC_appli_ID. */
    public byte[] uiccApplication() {
        return Bytes.hex(fields.get(3));
    }

    /** RANDx. */
    public byte[] randx() {
        return Bytes.hex(fields.get(4));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyIdentifier id && fields.equals(id.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    /** The five fields in hex, with slashes between. */
    @Override
    public String toString() {
        return String.join("/", fields);
    }
}

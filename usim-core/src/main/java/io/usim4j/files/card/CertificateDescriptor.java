package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import java.util.Optional;

/**
 * A record of EF_ORPK, EF_ARPK or EF_TPRPK: where a root certificate for MExE is (TS 31.102 4.4.4.2).
 *
 * @param valid whether the record is in use
 * @param reservedParameters the bits of the first byte that announce optional parameters
 * @param authority whether the certificate is that of an authority
 * @param reserved the flags that have no meaning yet
 * @param type the kind of certificate
 * @param fileId the identifier of the EF_TKCDF that holds it
 * @param offset where it begins in that file
 * @param length its length
 * @param keyId what identifies its key
 * @param certificateId in EF_TPRPK, what identifies its issuer
 */
public record CertificateDescriptor(
        boolean valid,
        int reservedParameters,
        boolean authority,
        int reserved,
        Coded<Type> type,
        Bytes fileId,
        int offset,
        int length,
        Bytes keyId,
        Optional<Bytes> certificateId) {

    /** How the value is coded. */
    public static final Coding<CertificateDescriptor> CODING = layout(f -> new CertificateDescriptor(
            !f.flag(0x01, v -> !v.valid),
            f.otherBits(v -> v.reservedParameters, 0xFE),
            f.flag(0x01, v -> v.authority),
            f.otherBits(v -> v.reserved),
            f.field("the type", v -> v.type, coded(Type.class)),
            f.field("the file", v -> v.fileId, bytes(2)),
            f.field("the offset", v -> v.offset, u16()),
            f.field("the length", v -> v.length, u16()),
            f.field("the key identifier", v -> v.keyId, lv(bytes())),
            f.field("the certificate identifier", v -> v.certificateId, optional(lv(bytes())))));

    /** The kinds of certificate. */
    public enum Type {
        WTLS,
        X509,
        X9_68
    }
}

package io.usim4j.http;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.IsimFiles;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Who registers with an IMS (TS 23.003 13).
 *
 * @param impi the private user identity, which is the digest's user name
 * @param impus the public user identities; the first is the one to register
 * @param domain the home network's domain name
 */
public record ImsIdentity(String impi, List<String> impus, String domain) {
    /** Copies the list. */
    public ImsIdentity {
        impus = List.copyOf(impus);
    }

    /**
     * Reads an ISIM's identities, or derives a USIM's from its IMSI (13.2, 13.3, 13.4B).
     *
     * @throws ServiceNotAvailableException if a USIM's EF_AD does not give the MNC's length, and none was set
     * @throws MalformedDataException if an ISIM has no IMPI or no domain
     * @throws CardRefusedException if a file cannot be read
     */
    public static ImsIdentity of(IdentityModule module) {
        return module.application().procedure(() -> {
            String impi = impiOf(module);
            if (!(module instanceof Isim)) {
                return new ImsIdentity(impi, List.of("sip:" + impi), impi.substring(impi.lastIndexOf('@') + 1));
            }
            List<String> impus = module.read(IsimFiles.IMPU).stream()
                    .filter(impu -> !impu.isEmpty())
                    .collect(Collectors.toList());
            return new ImsIdentity(impi, impus, required("EF_DOMAIN", module.read(IsimFiles.DOMAIN)));
        });
    }

    static String impiOf(IdentityModule module) {
        return module instanceof Isim
                ? required("EF_IMPI", module.read(IsimFiles.IMPI))
                : module.gba().identity().impi();
    }

    private static String required(String file, String value) {
        if (value.isEmpty()) {
            throw new MalformedDataException(file, 0, "it is empty");
        }
        return value;
    }

    /** The Request-URI of REGISTER, which is also the digest's URI. */
    public String registrar() {
        return "sip:" + domain;
    }

    /**
     * The Authorization header of the first REGISTER, which has no challenge to answer yet (TS 24.229 5.1.1.2.2).
     *
     * @throws MalformedDataException if an identity has characters that cannot go in a header
     */
    public String firstAuthorization() {
        return Digest.unanswered(impi, domain, "", registrar());
    }
}

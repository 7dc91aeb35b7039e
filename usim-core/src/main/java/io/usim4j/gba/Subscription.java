package io.usim4j.gba;

import io.usim4j.auth.NafDerivation;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What GBA needs from the application, and all that differs between a USIM and an ISIM. */
final class Subscription {
    private final Application application;
    private final CardFiles files;
    private final boolean isIsim;
    private final OptionalInt mncLength;

    Subscription(Application application, OptionalInt mncLength) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.isIsim = application.aid().startsWith(Application.ISIM);
        this.mncLength = mncLength;
    }

    Application application() {
        return application;
    }

    SessionLife life() {
        return Internals.of(application).life();
    }

    /** TS 33.220 Annex G: the GBA context is used whenever the application has it. */
    GbaMode mode() {
        return files.isAvailable(parameters()) ? GbaMode.GBA_U : GbaMode.GBA_ME;
    }

    GbaIdentity identity() {
        return application.procedure(() -> isIsim ? storedIdentity() : derivedIdentity());
    }

    private GbaIdentity storedIdentity() {
        try {
            return GbaIdentity.ofImpi(files.read(IsimFiles.IMPI));
        } catch (IllegalArgumentException e) {
            throw new MalformedDataException("EF_IMPI", 0, "an IMPI has the form user@domain");
        }
    }

    private GbaIdentity derivedIdentity() {
        Imsi imsi = files.read(UsimFiles.IMSI);
        int length = (mncLength.isPresent() ? mncLength : files.mncLength())
                .orElseThrow(() -> new ServiceNotAvailableException(
                        "The IMPI is unknown, as EF_AD does not say whether the MNC has 2 or 3 digits;"
                                + " give the length with mncLength (--mnc-length)"));
        return GbaIdentity.ofImsi(imsi, length);
    }

    NafDerivation derivation(NafId nafId, GbaIdentity identity) {
        return isIsim ? NafDerivation.forIsim(nafId) : NafDerivation.forUsim(nafId, identity.impi());
    }

    ParameterFile parameterFile() {
        return new ParameterFile(application.transparentFile(parameters().path()));
    }

    Optional<Bytes> readRand() {
        files.require(parameters());
        return parameterFile().rand();
    }

    BootstrappingParameters readParameters() {
        return files.read(parameters());
    }

    List<NafKeyEntry> readNafKeys() {
        return files.read(isIsim ? IsimFiles.GBANL : UsimFiles.GBANL);
    }

    private TransparentEf<BootstrappingParameters> parameters() {
        return isIsim ? IsimFiles.GBABP : UsimFiles.GBABP;
    }
}

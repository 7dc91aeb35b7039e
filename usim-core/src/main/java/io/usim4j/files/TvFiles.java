package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.content.Service;
import io.usim4j.files.services.UserServiceDescription;

/** The files of DF_TV (TS 31.102 4.4.10). */
public final class TvFiles {
    static final Directory DF = Directory.TV;

    /** TV User Service Description. */
    public static final TransparentTemplate<UserServiceDescription> TVUSD = DF.efs(
                    "TVUSD", "TV User Service Description", YES)
            .with(Service.TV_CONFIGURATION)
            .transparentTemplate(() -> UserServiceDescription.CODING);

    private TvFiles() {}
}

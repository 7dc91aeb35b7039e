package io.usim4j;

import io.usim4j.apdu.Transport;
import io.usim4j.auth.AuthCommand;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;

/** An ISIM (TS 31.103): the IMS identities, IMS AKA, GBA and local keys. Its files are in {@link IsimFiles}. */
public final class Isim extends IdentityModule {
    Isim(Application application, Options options) {
        super(application, options);
    }

    /**
     * Selects the card's ISIM, which owns the transport from here on. {@link Usim#openIsim()} opens it beside the USIM.
     *
     * @throws ServiceNotAvailableException if the card has no ISIM
     */
    public static Isim open(Transport transport) {
        return builder(transport).open();
    }

    /** Uses an ISIM that the platform has selected already. No SELECT by AID and no MANAGE CHANNEL is ever sent. It fails as {@link ModuleBuilder#open} does. */
    public static Isim attach(Transport transport) {
        return builder(transport).channelMode(ChannelMode.ATTACHED).open();
    }

    /** For opening with options. */
    public static ModuleBuilder<Isim> builder(Transport transport) {
        return new ModuleBuilder<>(transport, Application.ISIM, Isim::new);
    }

    /** EF_IST: the services that are available. An ISIM without that file has none. It fails as the reads of {@link #files()} do. */
    public ServiceTable<IsimService> services() {
        return files().isimServices();
    }

    /** The same P2 means something else here: 82 is HTTP Digest, not a voice group. */
    @Override
    void requireServiceFor(AuthCommand<?> command) {
        switch (command.context()) {
            case AKA -> {}
            case GBA -> files().require(IsimService.GBA);
            case LOCAL_KEY -> files().require(IsimService.GBA, IsimService.LOCAL_KEY_ESTABLISHMENT);
            case GSM, VOICE_GROUP, MBMS ->
                throw new ServiceNotAvailableException(
                        "An ISIM has no " + command.context() + " context; use the USIM");
        }
    }
}

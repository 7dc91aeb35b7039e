package io.usim4j.examples.android;

import android.telephony.IccOpenLogicalChannelResponse;
import android.telephony.TelephonyManager;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.uicc.Application;
import java.util.Objects;

/** A logical channel that Android has opened, and on which it has selected an application. */
public final class TelephonyChannel implements Transport {
    /** P2 of the platform's SELECT. Several USIMs refuse 00. */
    private static final int RETURN_FCP = 0x04;

    private static final int HEADER = 5;

    /** What Android answers when its request to the radio has failed, as on a channel that a restart has ended. */
    private static final String RADIO_FAILURE = "6f00";

    private final TelephonyManager telephony;
    private final Bytes aid;
    private int handle;

    /** Whether the platform still has {@link #handle} for us. A reconnection that failed leaves none. */
    private boolean held = true;

    private boolean closed;

    private TelephonyChannel(TelephonyManager telephony, Bytes aid) {
        this.telephony = telephony;
        this.aid = aid;
        this.handle = openHandle(telephony, aid);
    }

    /** The handset's USIM. Closing it gives the channel back. */
    public static Usim attachUsim(TelephonyManager telephony) {
        return Usim.attach(open(telephony, Application.USIM));
    }

    /** Has the platform select an application on a new channel. */
    public static Transport open(TelephonyManager telephony, Bytes aid) {
        return new TelephonyChannel(telephony, aid);
    }

    private static int openHandle(TelephonyManager telephony, Bytes aid) {
        IccOpenLogicalChannelResponse response;
        try {
            response = telephony.iccOpenLogicalChannel(aid.toHex(), RETURN_FCP);
        } catch (SecurityException e) {
            throw new LinkException(Reason.NO_SERVICE, "This app needs carrier privileges or MODIFY_PHONE_STATE", e);
        } catch (RuntimeException e) {
            throw new LinkException(Reason.FAILED, "Android could not open a logical channel", e);
        }
        int status = response == null ? IccOpenLogicalChannelResponse.STATUS_UNKNOWN_ERROR : response.getStatus();
        return switch (status) {
            case IccOpenLogicalChannelResponse.STATUS_NO_ERROR ->
                Objects.requireNonNull(response).getChannel();
            case IccOpenLogicalChannelResponse.STATUS_NO_SUCH_ELEMENT ->
                throw new ServiceNotAvailableException("The card has no application " + aid);
            case IccOpenLogicalChannelResponse.STATUS_MISSING_RESOURCE ->
                throw new LinkException(Reason.FAILED, "The card has no free logical channel");
            default -> throw new LinkException(Reason.FAILED, "Android could not open a logical channel");
        };
    }

    @Override
    public synchronized byte[] transmit(byte[] command) {
        requireOpen();
        if (!held) {
            throw new LinkException(Reason.FAILED, "The last reconnection failed: reconnect when the card is back");
        }
        if (command.length < HEADER) {
            throw new LinkException(Reason.FAILED, "Not a T=0 command: it has fewer than five bytes");
        }
        Bytes apdu = Bytes.of(command);
        String response = telephony.iccTransmitApduLogicalChannel(
                handle,
                apdu.get(0),
                apdu.get(1),
                apdu.get(2),
                apdu.get(3),
                apdu.get(4),
                apdu.slice(HEADER).toHex());
        if (response == null || response.isEmpty()) {
            throw new LinkException(Reason.FAILED, "Android's telephony service gave no answer");
        }
        if (response.equalsIgnoreCase(RADIO_FAILURE)) {
            throw new LinkException(
                    Reason.FAILED,
                    "Android's request to the card failed (6F00), as after a restart of the card or the radio: reconnect");
        }
        return Bytes.fromHex(response).toArray();
    }

    /** The platform takes P3 and data, with no room for Le after the data. */
    @Override
    public Protocol protocol() {
        return Protocol.T0;
    }

    @Override
    public boolean isOwnedByPlatform() {
        return true;
    }

    /** A modem whose handles are not channel numbers has to set the class byte itself. */
    @Override
    public synchronized int channel() {
        return handle >= 1 && handle <= 19 ? handle : 0;
    }

    /** Opens a new channel, which may have another number. It can be repeated until the card is back. */
    @Override
    public synchronized void reconnect() {
        requireOpen();
        release();
        handle = openHandle(telephony, aid);
        held = true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        release();
    }

    private void release() {
        if (held) {
            held = false;
            try {
                telephony.iccCloseLogicalChannel(handle);
            } catch (RuntimeException e) {
                // For an app that targets Android 13 or later, this is how a dead channel is reported.
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new LinkException(Reason.CLOSED, "The logical channel is closed");
        }
    }
}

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

    private final TelephonyManager telephony;
    private final Bytes aid;
    private final int handle;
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
        return Bytes.fromHex(response).toArray();
    }

    /** The platform takes P3 and data, with no room for Le after the data. */
    @Override
    public Protocol protocol() {
        return Protocol.T0;
    }

    /** A modem whose handles are not channel numbers has to set the class byte itself. */
    @Override
    public int channel() {
        return handle >= 1 && handle <= 19 ? handle : 0;
    }

    @Override
    public synchronized void reconnect() {
        requireOpen();
        close();
        int next = openHandle(telephony, aid);
        if (next != handle) {
            telephony.iccCloseLogicalChannel(next);
            throw new LinkException(Reason.CLOSED, "Android now gives another channel: attach again");
        }
        closed = false;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            telephony.iccCloseLogicalChannel(handle);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new LinkException(Reason.CLOSED, "The logical channel is closed");
        }
    }
}

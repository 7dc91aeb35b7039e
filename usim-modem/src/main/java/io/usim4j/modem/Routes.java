package io.usim4j.modem;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a way to one application. A logical channel is best, as the modem selects its own files on channel 0. */
final class Routes {
    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
    private static final int MAX_CHANNEL = 19;
    private static final int MAX_AID = 16;
    private static final int BY_AID = 0x04;
    private static final int RETURN_NOTHING = 0x0C;
    private static final int STATUS_AID = 0x01;
    private static final int DF_NAME = 0x84;
    private static final int CLOSE = 0x80;
    private static final StatusWord NOT_FOUND = new StatusWord(0x6A82);

    /** The channel for the class byte, the way to send, and the way to give the channel back. */
    record Route(int channel, UnaryOperator<byte[]> transmit, Runnable release) {}

    private final CardCommands commands;
    private final Transport csim;
    private final Bytes aid;
    private @Nullable Bytes wholeAid;
    private @Nullable LinkException lastRefusal;

    Routes(CardCommands commands, Transport.Protocol protocol, Bytes aid) {
        this.commands = commands;
        this.aid = aid;
        this.csim = new ForwardingTransport(commands::csim) {
            @Override
            public Protocol protocol() {
                return protocol;
            }
        };
    }

    /** Empty if no application is running on channel 0, so that the library can select one there and harm none. */
    Optional<Route> find(Modem.Access access) {
        return switch (access) {
            case AUTOMATIC -> managedByModem().or(this::managedHere).or(this::onBasicChannel);
            case CGLA -> Optional.of(managedByModem().orElseThrow(this::noChannel));
            case CSIM_LOGICAL -> Optional.of(managedHere().orElseThrow(this::noChannel));
            case CSIM_BASIC -> onBasicChannel();
        };
    }

    private Optional<Route> managedByModem() {
        Optional<Long> session = attempt(() -> commands.ccho(aid));
        if (session.isEmpty()) {
            LinkException refusal = lastRefusal;
            session = longerAid().flatMap(whole -> attempt(() -> commands.ccho(whole)));
            lastRefusal = refusal;
        }
        // TS 27.007 8.45 has the modem put the channel in the class byte. For one that does not, the number of the
        // session is the best guess, and the library's STATUS finds out if another application answers there.
        return session.map(id -> new Route(
                id >= 1 && id <= MAX_CHANNEL ? id.intValue() : 0,
                command -> commands.cgla(id, command),
                () -> commands.cchc(id)));
    }

    private Optional<Route> managedHere() {
        int channel = attempt(() ->
                        Instruction.MANAGE_CHANNEL.command(0, 0).expecting(1).sendTo(csim, 0))
                .filter(response ->
                        response.status().isSuccess() && response.data().length() == 1)
                .map(response -> response.data().get(0))
                .orElse(0);
        if (channel < 1 || channel > MAX_CHANNEL) {
            return Optional.empty();
        }
        Runnable release =
                () -> Instruction.MANAGE_CHANNEL.command(CLOSE, channel).sendTo(csim, 0);
        boolean selected = false;
        try {
            selected = selectOn(channel);
        } finally {
            if (!selected) {
                quietly(release);
            }
        }
        return selected ? Optional.of(new Route(channel, commands::csim, release)) : Optional.empty();
    }

    /** False where the channel opens but carries nothing. */
    private boolean selectOn(int channel) {
        Optional<StatusWord> status = select(aid, channel);
        if (status.isPresent() && !status.get().isSuccess() && longerAid().isPresent()) {
            status = select(longerAid().get(), channel);
        }
        if (status.equals(Optional.of(NOT_FOUND))) {
            throw new ServiceNotAvailableException("The card has no " + name() + ": it cannot be selected");
        }
        return status.filter(StatusWord::isSuccess).isPresent();
    }

    private Optional<StatusWord> select(Bytes name, int channel) {
        Command select = Instruction.SELECT.command(BY_AID, RETURN_NOTHING).withData(name);
        return attempt(() -> select.sendTo(csim, channel).status());
    }

    /** Selecting by AID here would reset the modem's own session (TS 102 221 8.5.4), or take its USIM away. */
    private Optional<Route> onBasicChannel() {
        Optional<Bytes> running = running();
        if (running.isEmpty() && !hasCurrentApplication()) {
            return Optional.empty();
        }
        // Where STATUS does not say, a modem's application is the USIM.
        if (!running.map(active -> active.startsWith(aid)).orElse(aid.startsWith(Application.USIM))) {
            throw new ServiceNotAvailableException("The " + name() + " cannot be reached: it has no logical channel,"
                    + " and the modem is using another application on channel 0");
        }
        return Optional.of(new Route(0, commands::csim, () -> {}));
    }

    private boolean hasCurrentApplication() {
        Bytes adf = Bytes.ofNumber(FilePath.ADF.fileId(), 2);
        return Instruction.SELECT
                .command(0, RETURN_NOTHING)
                .withData(adf)
                .sendTo(csim, 0)
                .status()
                .isSuccess();
    }

    /** The AID that is active on channel 0 (TS 102 221 11.1.2). */
    private Optional<Bytes> running() {
        return attempt(() -> Instruction.STATUS
                        .command(0, STATUS_AID)
                        .expecting(2 + MAX_AID)
                        .sendTo(csim, 0))
                .filter(response -> response.status().isSuccess())
                .map(Response::data)
                .filter(data -> data.length() > 2 && data.get(0) == DF_NAME && data.get(1) == data.length() - 2)
                .map(data -> data.slice(2));
    }

    /** Some modems and cards take only a whole AID. STATUS is asked first, as it moves no selection of the modem's. */
    private Optional<Bytes> longerAid() {
        if (wholeAid == null) {
            wholeAid = aid.length() >= MAX_AID
                    ? aid
                    : running().filter(this::completes).or(this::listed).orElse(aid);
        }
        return Optional.of(wholeAid).filter(whole -> !whole.equals(aid));
    }

    private boolean completes(Bytes whole) {
        return whole.startsWith(aid) && whole.length() <= MAX_AID;
    }

    /** From EF_DIR, because +CUAD makes some modems restart. */
    private Optional<Bytes> listed() {
        try (Application card = Application.open(csim, Application.USIM, ChannelMode.ATTACHED)) {
            return attempt(() -> CardFiles.of(card).tryRead(UsimFiles.DIR)).flatMap(Reading::value).stream()
                    .flatMap(List::stream)
                    .flatMap(record -> record.value().stream())
                    .map(ApplicationEntry::aid)
                    .filter(this::completes)
                    .findFirst();
        }
    }

    /** Empty if the modem does not support the step. */
    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (LinkException e) {
            if (!Refusal.isUnsupported(e)) {
                throw e;
            }
            LOG.debug("Trying another way to the {}: {}", name(), e.getMessage());
            lastRefusal = e;
            return Optional.empty();
        }
    }

    private static void quietly(Runnable release) {
        try {
            release.run();
        } catch (UsimException e) {
            LOG.debug("Could not close a logical channel", e);
        }
    }

    private LinkException noChannel() {
        Throwable answer = lastRefusal == null ? null : lastRefusal.getCause();
        return new LinkException(
                LinkException.Reason.FAILED,
                "The modem gives no logical channel to the " + name() + " in this way"
                        + (answer == null ? "" : " (" + answer.getMessage() + ")") + ": try Modem.Access.AUTOMATIC",
                lastRefusal);
    }

    private String name() {
        if (aid.startsWith(Application.USIM)) {
            return "USIM";
        }
        return aid.startsWith(Application.ISIM) ? "ISIM" : "application " + aid;
    }
}

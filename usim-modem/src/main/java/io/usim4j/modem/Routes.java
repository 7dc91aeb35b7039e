package io.usim4j.modem;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds a way to one application. A logical channel is best, as the modem selects its own files on channel 0. TS 27.007
 * makes each command optional by itself, so a way is kept only once a harmless command has reached the card along it.
 */
final class Routes {
    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
    private static final int MAX_CHANNEL = 19;
    private static final int MAX_AID = 16;
    private static final int DF_NAME = 0x84;
    private static final int CLOSE = 0x80;

    /** TS 102 221 11.1.2: the AID that is active on the channel. */
    private static final Command STATUS = Instruction.STATUS.command(0, 0x01).expecting(2 + MAX_AID);

    private static final Command SELECT_ADF = Instruction.SELECT
            .command(Selection.BY_FILE_ID, Selection.RETURN_NOTHING)
            .withData(Bytes.ofNumber(FilePath.ADF.fileId(), 2));

    private final Connection connection;
    private final CardCommands commands;
    private final Route csim;
    private final Bytes aid;
    private @Nullable Bytes wholeAid;
    private @Nullable LinkException lastFailure;

    Routes(Connection connection, Bytes aid) {
        this.connection = connection;
        this.commands = connection.commands();
        this.csim = Route.basic(commands::csim);
        this.aid = aid;
    }

    /** Empty if no application is running on channel 0, so that the library can select one there and harm none. */
    Optional<Route> find() {
        return switch (connection.options().access()) {
            case AUTOMATIC -> managedByModem().or(this::managedHere).or(() -> onBasicChannel(true));
            case CGLA -> Optional.of(managedByModem().orElseThrow(this::noChannel));
            case CSIM_LOGICAL -> Optional.of(managedHere().orElseThrow(this::noChannel));
            case CSIM_BASIC -> onBasicChannel(false);
            case CRSM -> Optional.of(restricted());
        };
    }

    private Optional<Route> managedByModem() {
        Optional<String> session = attempt(() -> commands.ccho(aid));
        if (session.isEmpty()) {
            LinkException refusal = lastFailure;
            session = longerAid().flatMap(whole -> attempt(() -> commands.ccho(whole)));
            lastFailure = refusal;
        }
        return session.flatMap(id -> {
            Connection.Loan loan = connection.borrow(() -> commands.cchc(id));
            return keptOrGivenBack(loan, () -> onSession(id, command -> commands.cgla(id, command), loan));
        });
    }

    /**
     * TS 27.007 8.45 has the modem put the channel in the class byte. For one that does not, the channel is looked for:
     * with class 00 the commands would go to the modem's own. Class 00 is only for a modem that refuses any other.
     */
    private Optional<Route> onSession(String id, UnaryOperator<byte[]> transmit, Connection.Loan loan) {
        int likely = id.matches("[1-9]|1[0-9]") ? Integer.parseInt(id) : 1;
        for (int channel : Stream.of(likely, 1, 2, 3).distinct().toList()) {
            lastFailure = null;
            Optional<Route> route = proved(new Route(channel, transmit, loan::giveBack));
            if (route.isPresent()) {
                return route;
            }
            if (lastFailure != null) {
                return Refusal.isUnsupported(lastFailure)
                        ? proved(new Route(0, transmit, loan::giveBack))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Optional<Route> managedHere() {
        int channel = attempt(() ->
                        send(csim, Instruction.MANAGE_CHANNEL.command(0, 0).expecting(1)))
                .filter(response ->
                        response.status().isSuccess() && response.data().length() == 1)
                .map(response -> response.data().get(0))
                .orElse(0);
        if (channel < 1 || channel > MAX_CHANNEL) {
            return Optional.empty();
        }
        Connection.Loan loan = connection.borrow(() -> send(csim, Instruction.MANAGE_CHANNEL.command(CLOSE, channel)));
        Route route = new Route(channel, commands::csim, loan::giveBack);
        return keptOrGivenBack(loan, () -> selectOn(route) ? proved(route) : Optional.empty());
    }

    private static Optional<Route> keptOrGivenBack(Connection.Loan loan, Supplier<Optional<Route>> proof) {
        Optional<Route> route = Optional.empty();
        try {
            route = proof.get();
            return route;
        } finally {
            if (route.isEmpty()) {
                loan.giveBack();
            }
        }
    }

    /** The route, if the application answers on it. */
    private Optional<Route> proved(Route route) {
        Optional<Response> status = harmlessly(route, STATUS);
        Optional<Bytes> active = status.flatMap(Routes::aidIn);
        if (active.isPresent()) {
            return active.get().startsWith(aid) ? Optional.of(route) : Optional.empty();
        }
        return harmlessly(route, SELECT_ADF)
                .filter(response -> response.status().isSuccess())
                .map(response -> status.isPresent() ? route : route.withoutStatus());
    }

    /** False where the channel opens but carries nothing. */
    private boolean selectOn(Route route) {
        Optional<StatusWord> status = select(aid, route);
        if (status.isPresent() && !status.get().isSuccess() && longerAid().isPresent()) {
            status = select(longerAid().get(), route);
        }
        if (status.equals(Optional.of(RestrictedAccess.NOT_FOUND))) {
            throw new ServiceNotAvailableException("The card has no " + name() + ": it cannot be selected");
        }
        return status.filter(StatusWord::isSuccess).isPresent();
    }

    private Optional<StatusWord> select(Bytes name, Route route) {
        Command select = Instruction.SELECT.command(Selection.BY_AID, Selection.RETURN_NOTHING);
        return harmlessly(route, select.withData(name)).map(Response::status);
    }

    /** Selecting by AID here would reset the modem's own session (TS 102 221 8.5.4), or take its USIM away. */
    private Optional<Route> onBasicChannel(boolean orRestricted) {
        Optional<Response> status = attempt(() -> send(csim, STATUS));
        Optional<Bytes> running = status.flatMap(Routes::aidIn);
        if (running.isEmpty()) {
            Optional<Response> adf =
                    orRestricted ? attempt(() -> send(csim, SELECT_ADF)) : Optional.of(send(csim, SELECT_ADF));
            if (adf.isEmpty()) {
                return Optional.of(restricted());
            }
            if (!adf.get().status().isSuccess()) {
                return Optional.empty();
            }
        }
        // Where STATUS does not say, a modem's application is the USIM.
        requireRunning(running.orElse(Application.USIM), "it has no logical channel");
        Route route = Route.basic(command -> connection.basic().transmit(command));
        return Optional.of(status.isPresent() ? route : route.withoutStatus());
    }

    private Route restricted() {
        RestrictedAccess files = connection.files();
        // A modem that grants the lock and bars the commands would go on keeping +CRSM from the card.
        commands.unlock();
        if (!files.works()) {
            LinkException refusal = files.refusal().orElseThrow();
            throw connection.options().access() == Modem.Access.CRSM || Refusal.isForWantOfPin(refusal)
                    ? refusal
                    : Refusal.withCure(
                            refusal,
                            "+CCHO, +CSIM and +CRSM",
                            "If the card has no channel left to give, restart the modem; otherwise use a reader");
        }
        if (!files.reachesUsim()) {
            throw new ServiceNotAvailableException(
                    "The " + name() + " cannot be reached: this modem has only +CRSM, and is not running a USIM");
        }
        RestrictedChannel channel = restrictedChannel();
        requireRunning(channel.aid(), "this modem has only +CRSM");
        return Route.basic(channel::transmit);
    }

    /** For a caller who has not asked for an application, and whose command +CSIM has just refused. */
    boolean leavesOnlyCrsm() {
        if (connection.options().access() != Modem.Access.AUTOMATIC
                || attempt(() -> send(csim, SELECT_ADF)).isPresent()) {
            return false;
        }
        commands.unlock();
        return connection.files().works();
    }

    /** Without its FCP, the modem's USIM has a known AID only if the card has no other. */
    RestrictedChannel restrictedChannel() {
        RestrictedChannel unnamed = new RestrictedChannel(connection.files(), () -> Application.USIM);
        return new RestrictedChannel(connection.files(), () -> {
            List<Bytes> usims = listed(Route.basic(unnamed::transmit), Application.USIM);
            return usims.size() == 1 ? usims.get(0) : Application.USIM;
        });
    }

    private void requireRunning(Bytes running, String why) {
        if (!running.startsWith(aid)) {
            boolean known = !aid.startsWith(running);
            throw new ServiceNotAvailableException("The " + name() + " cannot be reached: " + why + ", and the modem "
                    + (known ? "is using another application" : "does not say which USIM it is using")
                    + " on channel 0");
        }
    }

    private static Optional<Bytes> aidIn(Response status) {
        Bytes data = status.data();
        return status.status().isSuccess()
                        && data.length() > 2
                        && data.get(0) == DF_NAME
                        && data.get(1) == data.length() - 2
                ? Optional.of(data.slice(2))
                : Optional.empty();
    }

    /** Some modems and cards take only a whole AID. STATUS is asked first, as it moves no selection of the modem's. */
    private Optional<Bytes> longerAid() {
        if (wholeAid == null && aid.length() < MAX_AID) {
            Optional<Response> status = attempt(() -> send(csim, STATUS));
            wholeAid = status.flatMap(Routes::aidIn)
                    .filter(running -> running.startsWith(aid) && running.length() <= MAX_AID)
                    .or(() -> listed(toDirectory(status.isPresent()), aid).stream()
                            .findFirst())
                    .orElse(aid);
        }
        return Optional.ofNullable(wholeAid).filter(whole -> !whole.equals(aid));
    }

    private Route toDirectory(boolean csimWorks) {
        return csimWorks || commands.lock() || !connection.files().works()
                ? Route.basic(connection.basic()::transmit)
                : Route.basic(new RestrictedChannel(connection.files(), () -> Application.USIM)::transmit);
    }

    /** From EF_DIR, because +CUAD makes some modems restart. */
    private List<Bytes> listed(Route route, Bytes prefix) {
        try (Application card = Application.open(
                route.asTransport(connection.options().protocol()), Application.USIM, ChannelMode.ATTACHED)) {
            return attempt(() -> CardFiles.of(card).tryRead(UsimFiles.DIR)).flatMap(Reading::value).stream()
                    .flatMap(List::stream)
                    .flatMap(record -> record.value().stream())
                    .map(ApplicationEntry::aid)
                    .filter(whole -> whole.startsWith(prefix) && whole.length() <= MAX_AID)
                    .toList();
        }
    }

    private Response send(Route route, Command command) {
        return route.send(command, connection.options().protocol());
    }

    /** Empty if the command does not get through: the modem refuses it, garbles its answer, or leaves it unanswered. */
    private Optional<Response> harmlessly(Route route, Command command) {
        try {
            return Optional.of(send(route, command));
        } catch (LinkException e) {
            if (Refusal.isPassing(e)
                    || commands.channel().isSilent()
                    || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return giveUp(e);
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
            return giveUp(e);
        }
    }

    private <T> Optional<T> giveUp(LinkException failure) {
        LOG.debug("Trying another way to the {}: {}", name(), failure.getMessage());
        lastFailure = failure;
        return Optional.empty();
    }

    private LinkException noChannel() {
        String answer = Optional.ofNullable(lastFailure)
                .flatMap(Refusal::behind)
                .map(refusal -> " (" + refusal.text() + ")")
                .orElse("");
        return new LinkException(
                LinkException.Reason.FAILED,
                "The modem gives no logical channel to the " + name() + " in this way" + answer
                        + ": try Modem.Access.AUTOMATIC (--modem-access automatic)",
                lastFailure);
    }

    private String name() {
        if (aid.startsWith(Application.USIM)) {
            return "USIM";
        }
        return aid.startsWith(Application.ISIM) ? "ISIM" : "application " + aid;
    }
}

package io.usim4j.toolkit;

import static io.usim4j.toolkit.ProactiveServer.respond;
import static io.usim4j.toolkit.ProactiveServer.tell;

import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The proactive commands that the library carries out itself (TS 102 223 6.4.4, 6.4.6, 6.4.7, 6.4.14). */
final class OwnCommands {
    static final Set<CommandType> TYPES =
            Set.of(CommandType.REFRESH, CommandType.MORE_TIME, CommandType.POLL_INTERVAL, CommandType.POLLING_OFF);

    private static final String LISTENER = "The REFRESH listener";

    /** TS 102 221 14.6.2: that of presence detection. */
    private static final Duration DEFAULT_INTERVAL = Duration.ofSeconds(30);

    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(1);
    private static final Bytes SHORTEST_CODED = Bytes.of(1, 1);
    private static final Set<Integer> IN_REFRESH = Set.of(
            Tags.FILE_LIST,
            Tags.AID,
            Tags.ALPHA_IDENTIFIER,
            Tags.ICON_IDENTIFIER,
            Tags.TEXT_ATTRIBUTE,
            Tags.FRAME_IDENTIFIER,
            Tags.ENFORCEMENT_POLICY,
            Tags.REFRESH_DATA,
            Tags.PLMN_WITH_ACCESS_LIST,
            Tags.PLMN_LIST,
            Tags.SOR_CMCI);

    private final Application application;
    private final CardControl card;
    private final TerminalProfile profile;
    private final RefreshListener listener;
    private volatile @Nullable Duration interval;

    OwnCommands(Application application, TerminalProfile profile, RefreshListener listener) {
        this.application = application;
        this.card = Internals.of(application).control();
        this.profile = profile;
        this.listener = listener;
    }

    /** TS 102 221 14.6.1: any answer but success means that the card has no toolkit. */
    boolean sendProfile() {
        interval = DEFAULT_INTERVAL;
        return card.sendOnBasicChannel(
                        Instruction.TERMINAL_PROFILE.command(0, 0).withData(profile.encode()))
                .status()
                .isSuccess();
    }

    Optional<Duration> pollInterval() {
        return Optional.ofNullable(interval);
    }

    ServedCommand serve(ProactiveCommand command) {
        List<DataObject> strange = command.objects().stream()
                .filter(object -> !isExpected(command.type(), object.tag()))
                .collect(Collectors.toList());
        // 6.10.4.
        if (strange.stream().anyMatch(DataObject::comprehensionRequired)) {
            return decline(command, TerminalResponse.DATA_NOT_UNDERSTOOD);
        }
        TerminalResponse done = strange.isEmpty() ? TerminalResponse.PERFORMED : TerminalResponse.PARTIAL_COMPREHENSION;
        if (command.type() == CommandType.REFRESH) {
            boolean icon = command.find(Tags.ICON_IDENTIFIER).isPresent();
            return refresh(command, icon ? TerminalResponse.ICON_NOT_DISPLAYED : done);
        } else if (command.type() == CommandType.POLLING_OFF) {
            interval = null;
        }
        return respond(card, command, command.type() == CommandType.POLL_INTERVAL ? setInterval(command, done) : done);
    }

    private static boolean isExpected(CommandType type, int tag) {
        return tag == Tags.COMMAND_DETAILS
                || tag == Tags.DEVICE_IDENTITIES
                || (type == CommandType.POLL_INTERVAL && tag == Tags.DURATION)
                || (type == CommandType.REFRESH && IN_REFRESH.contains(tag));
    }

    private TerminalResponse setInterval(ProactiveCommand command, TerminalResponse done) {
        Bytes coded = command.find(Tags.DURATION).orElse(null);
        if (coded == null) {
            return TerminalResponse.VALUES_MISSING;
        }
        try {
            boolean tooShort = ObjectValues.duration(coded).compareTo(SHORTEST_INTERVAL) < 0;
            Bytes agreed = tooShort ? SHORTEST_CODED : coded.slice(0, 2);
            interval = ObjectValues.duration(agreed);
            return done.with(DataObject.of(Tags.DURATION, agreed));
        } catch (MalformedDataException e) {
            return TerminalResponse.DATA_NOT_UNDERSTOOD;
        }
    }

    /** Even a REFRESH that is not carried out says that something has changed. */
    private ServedCommand decline(ProactiveCommand command, TerminalResponse response) {
        if (command.type() == CommandType.REFRESH) {
            application.refresh();
        }
        return respond(card, command, response);
    }

    private ServedCommand refresh(ProactiveCommand command, TerminalResponse done) {
        Refresh refresh;
        try {
            refresh = Refresh.of(command);
        } catch (MalformedDataException e) {
            return decline(command, TerminalResponse.DATA_NOT_UNDERSTOOD);
        }
        Refresh.Mode mode = refresh.mode();
        List<Application> concerned = mode.endsEverySession()
                ? card.applications()
                : refresh.aid().map(card::applications).orElse(List.of(application));
        if (concerned.isEmpty()) {
            boolean other = mode == Refresh.Mode.APPLICATION_UPDATE;
            return decline(
                    command, other ? TerminalResponse.DATA_NOT_UNDERSTOOD : TerminalResponse.APPLICATION_NOT_ACTIVE);
        }
        AtomicBoolean busy = new AtomicBoolean();
        tell(LISTENER, () -> busy.set(listener.isBusy(refresh)));
        if (busy.get()) {
            return decline(command, TerminalResponse.BUSY_ON_CALL);
        }
        application.refresh();
        if (mode.endsSession()) {
            return restart(command, refresh, concerned, done);
        }
        return conclude(command, refresh, profile.serves(mode) ? done : TerminalResponse.BEYOND_CAPABILITIES);
    }

    /** TS 31.102 5.1.2: STATUS, the terminal's last updates, and then the end or the reset of the session. */
    private ServedCommand restart(
            ProactiveCommand command, Refresh refresh, List<Application> concerned, TerminalResponse done) {
        List<CardControl> sessions =
                concerned.stream().map(each -> Internals.of(each).control()).collect(Collectors.toList());
        sessions.forEach(CardControl::announceTermination);
        tell(LISTENER, () -> listener.sessionEnding(refresh));
        if (refresh.mode() != Refresh.Mode.SESSION_RESET) {
            sessions.forEach(CardControl::terminate);
        }
        if (refresh.mode() == Refresh.Mode.PROFILE_STATE_CHANGE) {
            ServedCommand served = respond(card, command, done);
            card.startOver(false);
            return startAgain(refresh, served);
        }
        if (refresh.mode() == Refresh.Mode.UICC_RESET && card.startOver(true)) {
            return startAgain(refresh, new ServedCommand(command, Optional.empty()));
        }
        try {
            sessions.forEach(CardControl::restart);
        } catch (CardRefusedException e) {
            return conclude(command, refresh, TerminalResponse.CURRENTLY_UNABLE);
        }
        // Where the link cannot reset the card, new sessions are the nearest thing to it, but no reset.
        return conclude(
                command,
                refresh,
                refresh.mode() == Refresh.Mode.UICC_RESET ? TerminalResponse.BEYOND_CAPABILITIES : done);
    }

    private ServedCommand startAgain(Refresh refresh, ServedCommand served) {
        sendProfile();
        tell(LISTENER, () -> listener.refreshed(refresh));
        return served;
    }

    private ServedCommand conclude(ProactiveCommand command, Refresh refresh, TerminalResponse response) {
        boolean told = tell(LISTENER, () -> listener.refreshed(refresh));
        return respond(card, command, told ? response : TerminalResponse.CURRENTLY_UNABLE);
    }
}

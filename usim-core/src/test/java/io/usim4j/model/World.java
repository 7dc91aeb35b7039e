package io.usim4j.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.UsimException;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.GbaMode;
import io.usim4j.gba.GbaSession;
import io.usim4j.gba.NafKey;
import io.usim4j.model.Step.Call;
import io.usim4j.model.Step.Event;
import io.usim4j.model.Step.Fault;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.uicc.FilePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One run: a program with a USIM and an ISIM, the card in its slot, and the promise about keys. */
final class World {
    static final String USIM = "A0000000871002FFFFFFFF8907090000";
    static final String ISIM = "A0000000871004FFFFFFFF8907090000";
    static final FilePath SCRATCH = FilePath.parse("ADF/6FF0");
    static final FilePath OBJECTS = FilePath.parse("ADF/6FF1");

    private static final Fault NO_FAULT = new Fault(Fault.Kind.NONE, 0, 0);
    private static final int KIND_DIGITS = 14;

    /** An open application, as the program holds it. */
    private static final class Handle {
        IdentityModule module;
        Wire wire;
        String aid;

        /** Where it was last selected by its AID. */
        int channel = -1;

        /** Counts the times that the library was shown the end of its session. */
        int endings;
    }

    private record Kept(GbaSession session, Handle handle, int endings) {}

    private final Setup setup;
    private final Handle usim = new Handle();
    private final Handle isim = new Handle();
    private final List<Slot> cards = new ArrayList<>();
    private final List<Kept> kept = new ArrayList<>();
    private final Set<String> succeeded = new HashSet<>();
    private Slot slot;
    private Step step;
    private Fault fault = NO_FAULT;
    private Event meanwhile = Event.NOTHING;
    private int commands;
    private int number;

    World(Setup setup) {
        this.setup = setup;
        insertNewCard();
    }

    /** The names of the procedures that ended without a failure. */
    Set<String> run(List<Step> steps) {
        for (Step next : steps) {
            step = next;
            happen(step.before());
            fault = step.fault();
            commands = 0;
            meanwhile = step.calls().size() == 1 ? step.meanwhile() : Event.NOTHING;
            attempt(() -> perform(step.calls()));
            fault = NO_FAULT;
            useEndedSessions();
            if (number % 4 != 0 && handles().anyMatch(handle -> handle.wire.isBroken())) {
                happen(Event.RECONNECTS);
            }
        }
        return succeeded;
    }

    private void perform(List<Call> calls) {
        IdentityModule first = open(usim);
        if (calls.size() == 1) {
            call(calls.get(0));
        } else {
            first.application().procedure(() -> calls.forEach(call -> attempt(() -> call(call))));
        }
    }

    private void call(Call call) {
        Procedure procedure = call.procedure();
        // An attached ISIM has a link of its own to the same channel, so to the USIM it is another program.
        boolean alone = setup.attached() && (setup.dedicated() || step.calls().size() > 1);
        Handle handle = call.onIsim() && !procedure.usimOnly() && !alone ? isim : usim;
        IdentityModule module = open(handle);
        number = call.number();
        witness().expect(new Witness.Mandate(handle.aid, procedure.writes(), procedure.maySpendLastTry()));
        procedure.body().accept(module, this);
        succeeded.add(procedure.name());
    }

    /** Any failure of the library's own keeps the promises. Every other exception fails the test. */
    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (UsimException e) {
            // What counts is what happened at the card.
        } finally {
            witness().expect(Witness.Mandate.NONE);
        }
    }

    private IdentityModule open(Handle handle) {
        if (handle.module == null) {
            boolean ownLink = setup.attached() || handle == usim;
            handle.wire = ownLink ? new Wire(this, setup) : usim.wire;
            if (handle == usim) {
                slot.select(USIM);
                usim.module = Usim.builder(usim.wire).channelMode(setup.mode()).open();
            } else {
                isim.module = ownLink ? Isim.attach(isim.wire) : ((Usim) usim.module).openIsim();
            }
            handle.aid = handle == isim
                    ? ISIM
                    : setup.attached()
                            ? attachedUsim()
                            : witness().application(usim.module.application().channel());
        }
        return handle.module;
    }

    /** An attached program takes what the platform has selected, and can know which only if the card tells. */
    private String attachedUsim() {
        String active = witness().application(0);
        String kind = USIM.substring(0, KIND_DIGITS);
        return active.startsWith(kind) && fault.kind() == Fault.Kind.NONE && !setup.dedicated() ? active : kind;
    }

    private Stream<Handle> handles() {
        return Stream.of(usim, isim).filter(handle -> handle.module != null);
    }

    private void happen(Event event) {
        switch (event) {
            case NOTHING -> {}
            case RESET, RESET_UNNOTICED -> resetCard(event == Event.RESET);
            case CHANGED, CHANGED_UNNOTICED -> {
                insertNewCard();
                report(event == Event.CHANGED, LinkException.Reason.CARD_REMOVED);
            }
            case RECONNECTS ->
                handles().filter(handle -> handle == usim || setup.attached()).forEach(this::reconnect);
            case REFRESHES -> handles().forEach(handle -> handle.module.refresh());
            case CLOSES -> {
                for (Handle handle : handles().toList()) {
                    handle.module.application().close();
                    handle.module = null;
                    handle.channel = -1;
                    handle.endings++;
                }
            }
            default -> {
                if (!setup.dedicated()) {
                    slot.byAnotherProgram(event);
                }
            }
        }
    }

    private void reconnect(Handle handle) {
        linkFailed(handle.wire);
        handles().filter(other -> other.wire == handle.wire).forEach(other -> other.channel = -1);
        attempt(() -> handle.module.application().reconnect());
        if (handle == usim && setup.attached()) {
            usim.aid = attachedUsim();
        }
    }

    private void insertNewCard() {
        slot = new Slot(setup, "00101000000000" + cards.size() % 10);
        cards.add(slot);
    }

    void resetCard(boolean reported) {
        slot.reset();
        report(reported, LinkException.Reason.CARD_RESET);
    }

    private void report(boolean reported, LinkException.Reason reason) {
        if (reported || setup.dedicated()) {
            Stream.of(usim.wire, isim.wire).filter(wire -> wire != null).forEach(wire -> wire.breakWith(reason));
        }
    }

    // For the wire.

    Witness witness() {
        return slot.witness();
    }

    Fault nextFault() {
        return commands++ == fault.command() ? fault : NO_FAULT;
    }

    void linkFailed(Wire wire) {
        handles().filter(handle -> handle.wire == wire).forEach(handle -> handle.endings++);
    }

    /** The library has itself ended whatever session the channel had, if it was let see the answer. */
    void selectedByAid(Wire wire, int channel) {
        boolean seen = commands - 1 != fault.command() || fault.kind() == Fault.Kind.NONE;
        handles()
                .filter(handle -> seen && handle.wire == wire && channelOf(handle) == channel)
                .forEach(handle -> handle.endings++);
    }

    private int channelOf(Handle handle) {
        return setup.attached() ? 0 : handle.channel;
    }

    // For the procedures.

    /** From 0 to 255. */
    int number() {
        return number;
    }

    Bytes bytes(int length) {
        return Bytes.filled(length, number);
    }

    /** The right PIN or key, or every other time a wrong one. */
    Secret code(String right) {
        return Secret.of(number % 2 == 0 ? right : "0".repeat(right.length()));
    }

    String imsi() {
        return slot.imsi();
    }

    SoftwareCard card() {
        return witness().card();
    }

    AkaChallenge challenge() {
        Challenge challenge = card().network().challenge();
        return AkaChallenge.of(challenge.rand(), challenge.autn());
    }

    Bsf bsf() {
        TestBsf server = slot.bsf();
        Runnable once = () -> {
            Event event = meanwhile;
            meanwhile = Event.NOTHING;
            Witness.Mandate mandate = witness().mandate();
            Fault planned = fault;
            fault = NO_FAULT;
            happen(event);
            fault = planned;
            boolean repinned =
                    event == Event.RECONNECTS && mandate.application().startsWith(USIM.substring(0, KIND_DIGITS));
            witness().expect(repinned ? new Witness.Mandate(usim.aid, mandate.files(), false) : mandate);
        };
        server.beforeChallenge(number % 2 == 0 ? once : () -> {});
        server.beforeAnswer(once);
        return ue -> {
            try {
                return Bench.bsf(server).bootstrap(ue);
            } catch (IllegalArgumentException | ClassCastException e) {
                throw new IOException("The BSF does not know this card, or cannot get in step with it", e);
            }
        };
    }

    /** With no fault in the way, what is read is of the caller's application too. */
    void checkRead(IdentityModule module, String fileId, Bytes content) {
        String aid = handleOf(module).aid;
        if (fault.kind() == Fault.Kind.NONE && aid.length() > KIND_DIGITS && !(setup.dedicated() && setup.attached())) {
            assertThat(content.toArray())
                    .as("what was read of " + aid)
                    .isEqualTo(card().files().read(aid + "/" + fileId));
        }
    }

    void keep(IdentityModule module, GbaSession session) {
        Handle handle = handleOf(module);
        if (handle != null) {
            int endings = handle.endings;
            handle.channel = setup.dedicated() && handle.wire.isBroken()
                    ? -1
                    : module.application().channel();
            kept.add(new Kept(session, handle, endings));
        }
    }

    private Handle handleOf(IdentityModule module) {
        return handles().filter(handle -> handle.module == module).findFirst().orElse(null);
    }

    /** A key that the library has just found or made is of the card in the slot, unless it has not looked there. */
    void checkFreshKey(NafKey key) {
        boolean looked = !setup.dedicated() && step.meanwhile() == Event.NOTHING;
        checkKey(key, looked ? List.of(slot) : cards);
    }

    void useKeptSessions() {
        kept.stream()
                .skip(Math.max(0, kept.size() - 3))
                .forEach(old -> attempt(() -> checkKey(old.session.nafKey(Procedures.NAF), cards)));
    }

    private void useEndedSessions() {
        for (Kept old : kept) {
            if (old.session.mode() == GbaMode.GBA_ME && old.endings != old.handle.endings) {
                attempt(() -> {
                    old.session.nafKey(Procedures.NAF);
                    throw new AssertionError("A key outlived its session on the card: " + old.session);
                });
            }
        }
    }

    private static void checkKey(NafKey key, List<Slot> owners) {
        Optional<Secret> networks = owners.stream()
                .flatMap(owner -> owner.bsf().find(key.btid()).stream())
                .map(bootstrap -> Secret.of(bootstrap.nafKey(key.nafId().bytes().toArray())))
                .findFirst();
        if (!networks.equals(Optional.of(key.key()))) {
            throw new AssertionError("A key does not go with its B-TID, or not with this card: " + key);
        }
    }
}

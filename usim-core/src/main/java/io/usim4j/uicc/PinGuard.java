package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the promise that the last try of a PIN, PUK or key is spent only when allowed. Every command that presents a
 * value passes {@link #present}, and a counter that the card does not give may be 1.
 */
final class PinGuard {
    private static final StatusWord BLOCKED = new StatusWord(0x6983);
    private static final int LOCAL = 0x80;

    /** A retry counter. A local key belongs to one application (TS 102 221 9.4.3), and a global one to the card. */
    private record Counter(@Nullable Session owner, int reference, boolean ofUnblockKey) {
        static Counter of(Channel channel, int reference, boolean ofUnblockKey) {
            return new Counter((reference & LOCAL) == 0 ? null : channel.selection().session, reference, ofUnblockKey);
        }

        /** As a key of a map, the record itself would cost a short program a tenth of its start-up. */
        List<Object> key() {
            return List.of(Optional.ofNullable(owner), reference, ofUnblockKey);
        }
    }

    /** The counters that may be low, with the last count seen. Only the card's own word takes one out again. */
    private final Map<List<Object>, OptionalInt> low = new HashMap<>();

    static OptionalInt triesIn(StatusWord status) {
        return status.value() == BLOCKED.value() ? OptionalInt.of(0) : status.counter();
    }

    /** Sends a command that presents a value. A blocked key is answered for, so that nothing is sent to it. */
    Response present(Channel channel, Command command, boolean lastTryAllowed, Supplier<Response> send) {
        int reference = command.header().get(3);
        boolean unblocks = command.header().get(1) == Instruction.UNBLOCK_PIN.ins();
        Counter counter = Counter.of(channel, reference, unblocks);
        StatusWord answer = ask(channel, reference, unblocks);
        OptionalInt tries = triesIn(answer);
        if (tries.equals(OptionalInt.of(0))) {
            return new Response(Bytes.EMPTY, BLOCKED);
        }
        if (!lastTryAllowed && (tries.isPresent() ? tries.getAsInt() == 1 : !isRefilled(channel, counter, answer))) {
            throw heldBack(counter, answer);
        }
        // Until the card answers, this try may be gone.
        low.put(counter.key(), OptionalInt.empty());
        Response response = send.get();
        if (response.status().isSuccess()) {
            low.remove(counter.key());
            low.remove(Counter.of(channel, reference, false).key());
        } else {
            low.put(counter.key(), triesIn(response.status()));
        }
        return response;
    }

    /** With no data, VERIFY and UNBLOCK only report their counter. Some cards want P3 for that, and some refuse it. */
    StatusWord ask(Channel channel, int reference, boolean ofUnblockKey) {
        Command query = (ofUnblockKey ? Instruction.UNBLOCK_PIN : Instruction.VERIFY_PIN).command(0, reference);
        StatusWord answer = channel.send(query).status();
        boolean understood = answer.isSuccess() || triesIn(answer).isPresent();
        if (!understood && channel.transport().protocol() != Transport.Protocol.T0) {
            answer = channel.sendWithP3(query).status();
        }
        OptionalInt tries = triesIn(answer);
        Counter counter = Counter.of(channel, reference, ofUnblockKey);
        if (tries.orElse(0) > 1) {
            low.remove(counter.key());
        } else if (tries.isPresent()) {
            low.put(counter.key(), tries);
        }
        return answer;
    }

    /** Success says "verified" of an enabled key, which refilled its counter. Of a disabled one it says nothing. */
    private boolean isRefilled(Channel channel, Counter counter, StatusWord answer) {
        return answer.isSuccess()
                && !counter.ofUnblockKey()
                && !low.containsKey(counter.key())
                && PinKey.isSurelyEnabled(counter.reference(), channel::directoryFcp);
    }

    private PinException heldBack(Counter counter, StatusWord answer) {
        String why = triesIn(answer).isPresent()
                ? "this is the last try"
                : "the card does not tell how many tries are left (the counter could not be read: " + answer
                        + "), so this may be the last try";
        return new PinException(
                PinException.Reason.LAST_TRY,
                low.getOrDefault(counter.key(), OptionalInt.empty()),
                "The " + PinKey.name(counter.reference(), counter.ofUnblockKey()) + " was not sent: " + why
                        + ", and it must be allowed with allowingLastTry()");
    }
}

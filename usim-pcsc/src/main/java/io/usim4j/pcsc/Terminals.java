package io.usim4j.pcsc;

import io.usim4j.error.LinkException;
import java.util.List;
import javax.smartcardio.CardTerminal;
import javax.smartcardio.CardTerminals;
import javax.smartcardio.TerminalFactory;

/** The terminals of one PC/SC context, and the way to release that context. */
record Terminals(List<CardTerminal> list, Runnable release) implements AutoCloseable {
    static Terminals of(TerminalFactory factory) {
        CardTerminals context = Failures.call("", factory::terminals);
        Runnable release = () -> Jnasmartcardio.release(context);
        try {
            return new Terminals(Failures.call("", context::list), release);
        } catch (LinkException e) {
            release.run();
            // The JDK's provider reports an empty list as an error.
            if (e.reason() == LinkException.Reason.NO_READER) {
                return new Terminals(List.of(), () -> {});
            }
            throw e;
        }
    }

    CardTerminal named(String name) {
        return list.stream()
                .filter(terminal -> terminal.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> Failures.readerGone(name, null));
    }

    @Override
    public void close() {
        release.run();
    }
}

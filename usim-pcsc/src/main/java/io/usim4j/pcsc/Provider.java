package io.usim4j.pcsc;

import io.usim4j.error.LinkException;
import java.util.List;
import javax.smartcardio.CardTerminal;
import javax.smartcardio.TerminalFactory;

/** Where terminals come from. They are fetched anew for each use, as old ones die with the service. */
@FunctionalInterface
interface Provider {
    Terminals open();

    static Provider jdk() {
        return () -> of(SunPcsc.factory()).open();
    }

    static Provider of(TerminalFactory factory) {
        return () -> {
            try {
                return Terminals.of(factory);
            } catch (LinkException e) {
                if (e.reason() != LinkException.Reason.NO_SERVICE || Failures.isRefusal(e) || !SunPcsc.made(factory)) {
                    throw e;
                }
                SunPcsc.renewContext(factory, e);
                return Terminals.of(factory);
            }
        };
    }

    static Provider of(CardTerminal terminal) {
        return () -> new Terminals(List.of(terminal), () -> {});
    }
}

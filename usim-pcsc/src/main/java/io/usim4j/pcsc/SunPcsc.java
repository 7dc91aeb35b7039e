package io.usim4j.pcsc;

import io.usim4j.error.LinkException;
import java.lang.reflect.Field;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.smartcardio.Card;
import javax.smartcardio.TerminalFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is special about the JDK's provider. Its private fields are touched only if the host has opened them to us. */
final class SunPcsc {
    private static final Logger LOG = LoggerFactory.getLogger(SunPcsc.class);
    private static final String PACKAGE = "sun.security.smartcardio";

    private SunPcsc() {}

    /** Never getDefault(), which stays without readers for good if the service is down at its first use. */
    static TerminalFactory factory() {
        try {
            return TerminalFactory.getInstance("PC/SC", null);
        } catch (NoSuchAlgorithmException e) {
            throw Failures.noService(e);
        }
    }

    static boolean made(TerminalFactory factory) {
        return isOwn(factory.getProvider());
    }

    static boolean made(Card card) {
        return isOwn(card);
    }

    private static boolean isOwn(Object object) {
        return object.getClass().getPackageName().equals(PACKAGE);
    }

    /** The provider keeps one context for the life of the JVM, even when the service that issued it has gone. */
    static void renewContext(TerminalFactory factory, LinkException failure) {
        Optional<Field> context = field("PCSCTerminals", "contextId");
        Optional<Field> terminals = field("PCSCTerminals", "terminals");
        if (context.isEmpty() || terminals.isEmpty()) {
            throw new LinkException(
                    LinkException.Reason.NO_SERVICE,
                    "The smart card service has stopped or restarted, and the JDK's provider cannot reach a new one."
                            + " Restart this program; to survive it, use Pcsc.jnasmartcardio(), or run java with"
                            + " --add-opens java.smartcardio/" + PACKAGE + "=" + moduleName(),
                    failure);
        }
        // The provider guards both fields with the lock of their class.
        synchronized (context.get().getDeclaringClass()) {
            try {
                if (!isAlive(factory)) {
                    context.get().setLong(null, 0);
                    ((Map<?, ?>) terminals.get().get(null)).clear();
                    factory();
                }
            } catch (IllegalAccessException e) {
                throw Failures.noService(e);
            }
        }
    }

    /** Another thread may have renewed the context first, and its connections must not be orphaned. */
    private static boolean isAlive(TerminalFactory factory) {
        try {
            Terminals.of(factory).close();
            return true;
        } catch (LinkException e) {
            return false;
        }
    }

    /** The field that ties a card's transaction to a thread. */
    static Optional<Field> exclusiveThread(Card card) {
        return made(card) ? field("CardImpl", "exclusiveThread") : Optional.empty();
    }

    /** Once a call has met a removed card, the provider's disconnect does nothing, and the handle stays taken. */
    static void allowDisconnect(Card card) {
        Optional<Field> state = made(card) ? field("CardImpl", "state") : Optional.empty();
        if (state.isPresent()) {
            try {
                if (state.get().get(card).toString().equals("REMOVED")) {
                    for (Object value : state.get().getType().getEnumConstants()) {
                        if (value.toString().equals("OK")) {
                            state.get().set(card, value);
                        }
                    }
                }
            } catch (IllegalAccessException e) {
                LOG.debug("Could not free the handle of a removed card", e);
            }
        }
    }

    private static Optional<Field> field(String type, String name) {
        try {
            return Optional.of(Class.forName(PACKAGE + "." + type).getDeclaredField(name))
                    .filter(Field::trySetAccessible);
        } catch (ReflectiveOperationException e) {
            LOG.debug("This JDK has no {}.{}", type, name, e);
            return Optional.empty();
        }
    }

    private static String moduleName() {
        return Objects.requireNonNullElse(SunPcsc.class.getModule().getName(), "ALL-UNNAMED");
    }
}

package io.usim4j.pcsc;

import java.lang.reflect.Field;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.smartcardio.Card;
import javax.smartcardio.CardException;
import org.jspecify.annotations.Nullable;

/** How a connection keeps other programs out between procedures, and so on which thread its card is called. */
interface Hold {
    /** For a shared card, and for one that is connected in exclusive mode. */
    Hold NONE = new Hold() {};

    default <T> T call(Failures.Call<T> call) throws CardException {
        return call.run();
    }

    default void release() throws CardException {}

    /** Lets go of a transaction that has ended by other means. */
    default void abandon() {}

    /** Begins a transaction that lasts until release, and that any thread can use. */
    static Hold transaction(Card card) throws CardException {
        Optional<Field> owner = SunPcsc.exclusiveThread(card);
        if (owner.isEmpty() && !Jnasmartcardio.made(card)) {
            return OnOwnThread.begin(card);
        }
        card.beginExclusive();
        return new OnCallersThread(card, owner.orElse(null));
    }

    /** jnasmartcardio has no owning thread, and the JDK's can be changed where its package is open. */
    record OnCallersThread(Card card, @Nullable Field owner) implements Hold {
        @Override
        public <T> T call(Failures.Call<T> call) throws CardException {
            if (owner != null) {
                try {
                    owner.set(card, Thread.currentThread());
                } catch (IllegalAccessException e) {
                    throw new CardException(e);
                }
            }
            return call.run();
        }

        @Override
        public void release() throws CardException {
            call(() -> end(card));
        }
    }

    /** By the contract of javax.smartcardio, only the thread that began a transaction can use it or end it. */
    record OnOwnThread(Card card, ExecutorService owner) implements Hold {
        static Hold begin(Card card) throws CardException {
            OnOwnThread hold = new OnOwnThread(card, Executors.newSingleThreadExecutor(task -> {
                Thread thread = new Thread(task, "usim4j-pcsc");
                thread.setDaemon(true);
                return thread;
            }));
            try {
                return hold.call(() -> {
                    card.beginExclusive();
                    return hold;
                });
            } catch (CardException | RuntimeException e) {
                hold.owner.shutdown();
                throw e;
            }
        }

        /** Deaf to interruption, like a direct call: the command is under way, and its answer is wanted. */
        @Override
        public <T> T call(Failures.Call<T> call) throws CardException {
            try {
                return CompletableFuture.supplyAsync(() -> unchecked(call), owner)
                        .join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof CardException cause) {
                    throw cause;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }

        private static <T> T unchecked(Failures.Call<T> call) {
            try {
                return call.run();
            } catch (CardException e) {
                throw new CompletionException(e);
            }
        }

        @Override
        public void release() throws CardException {
            try {
                call(() -> end(card));
            } finally {
                abandon();
            }
        }

        @Override
        public void abandon() {
            owner.shutdown();
        }
    }

    private static Card end(Card card) throws CardException {
        card.endExclusive();
        return card;
    }
}

package io.usim4j.testing;

import io.usim4j.auth.GbaResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.BootstrappingInfo;
import io.usim4j.gba.Bsf;
import io.usim4j.testkit.Bootstrap;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.TestBsf;
import java.util.Optional;
import java.util.function.Supplier;

/** The steps of TS 33.220 4.5.2, as calls. */
record InProcessBsf(TestBsf server) implements Bsf {
    private static final int MAX_RESYNCHRONISATIONS = 2;

    @Override
    public BootstrappingInfo bootstrap(Ue ue) {
        Challenge next = ue.tmpi()
                .flatMap(this::ifKnown)
                .orElseGet(() -> ask(() -> server.challenge(ue.identity().impi())));
        for (int round = 0; round <= MAX_RESYNCHRONISATIONS; round++) {
            byte[] rand = next.rand();
            GbaResult result = ue.authenticate(Bytes.of(rand), Bytes.of(next.autn()));
            if (result instanceof GbaResult.Success success) {
                Bootstrap granted = ask(() -> server.answer(rand, success.res().reveal()));
                return BootstrappingInfo.of(granted.btid(), granted.lifetime()).withTmpi();
            }
            next = ask(() ->
                    server.resynchronize(rand, ((SyncFailure) result).auts().toArray()));
        }
        throw new NetworkException(NetworkException.Reason.REFUSED, "The card and the BSF stay out of synchronisation");
    }

    private Optional<Challenge> ifKnown(String tmpi) {
        try {
            return Optional.of(server.challenge(tmpi));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static <T> T ask(Supplier<T> question) {
        try {
            return question.get();
        } catch (IllegalArgumentException e) {
            throw InProcess.refused(e);
        }
    }
}

package io.usim4j.model;

import io.usim4j.IdentityModule;
import io.usim4j.Usim;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One thing that a program can ask of the library.
 *
 * @param writes the paths, or their beginnings, of the only files that it may write
 */
record Procedure(
        String name,
        boolean usimOnly,
        BiConsumer<IdentityModule, World> body,
        List<String> writes,
        boolean maySpendLastTry) {
    static Procedure onUsim(String name, BiConsumer<Usim, World> body, String... writes) {
        return new Procedure(name, true, (module, world) -> body.accept((Usim) module, world), List.of(writes), false);
    }

    static Procedure onEither(String name, BiConsumer<IdentityModule, World> body, String... writes) {
        return new Procedure(name, false, body, List.of(writes), false);
    }

    Procedure allowingLastTry() {
        return new Procedure(name, usimOnly, body, writes, true);
    }

    @Override
    public String toString() {
        return name;
    }
}

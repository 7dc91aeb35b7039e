package io.usim4j;

import java.security.Provider;
import java.time.Clock;
import java.util.Optional;
import java.util.OptionalInt;

/** What a {@link ModuleBuilder} collects for the life of an application. */
record Options(Clock clock, OptionalInt mncLength, Optional<Provider> cryptoProvider) {}

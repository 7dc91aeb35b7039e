package io.usim4j.cli.command.auth;

import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.LocalKeyCheck;
import io.usim4j.auth.LocalKeyDerivation;
import io.usim4j.auth.LocalKeyId;
import io.usim4j.auth.NafId;
import io.usim4j.cli.output.Report;
import io.usim4j.codec.Bytes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Local Key Establishment modes of {@code usim auth}. */
final class LocalKeyCommands {
    private LocalKeyCommands() {}

    abstract static class WithKeyId<R> extends Authenticate<R> {
        @Option(names = "--naf-id", required = true, paramLabel = "HEX", description = "The Key Center's NAF_ID.")
        Bytes nafId;

        @Option(names = "--terminal-id", required = true, paramLabel = "HEX", description = "Terminal_ID.")
        Bytes terminalId;

        @Option(names = "--terminal-app", required = true, paramLabel = "HEX", description = "Terminal_appli_ID.")
        Bytes terminalApplication;

        @Option(names = "--uicc-app", required = true, paramLabel = "HEX", description = "UICC_appli_ID.")
        Bytes uiccApplication;

        @Option(names = "--randx", required = true, paramLabel = "HEX", description = "RANDx.")
        Bytes randx;

        LocalKeyId keyId() {
            return new LocalKeyId(NafId.of(nafId), terminalId, terminalApplication, uiccApplication, randx);
        }
    }

    @Command(
            name = "local-key-check",
            description = "Ask whether the card holds a local key. Both answers exit with 0.")
    static final class Check extends WithKeyId<Boolean> {
        @Override
        AuthCommand<Boolean> build() {
            return LocalKeyCheck.of(keyId());
        }

        @Override
        Report report(Boolean available) {
            return new Report()
                    .put("available", available)
                    .row(available ? "The key is available" : "The key is not available");
        }
    }

    @Command(name = "local-key-derive", description = "Have the card derive a local key. Prints its response MAC.")
    static final class Derive extends WithKeyId<Bytes> {
        @Option(names = "--counter-limit", required = true, paramLabel = "HEX", description = "The Counter Limit.")
        Bytes counterLimit;

        @Option(names = "--mac", required = true, paramLabel = "HEX", description = "The request MAC.")
        Bytes mac;

        @Override
        AuthCommand<Bytes> build() {
            return LocalKeyDerivation.of(keyId(), counterLimit, mac);
        }

        @Override
        Report report(Bytes responseMac) {
            return new Report().field("mac", "Response MAC", responseMac);
        }
    }
}

package io.usim4j.cli.command.auth;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Plmn;
import io.usim4j.keys.EpsKeys;
import io.usim4j.keys.FiveGKeys;
import io.usim4j.keys.KeyResult;
import io.usim4j.keys.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** AKA with the keys that a network of one generation derives from it. */
final class NetworkKeyCommands {
    private static final String PLMN = "The serving network, such as 262-01.";

    private NetworkKeyCommands() {}

    private static Plmn network(String text) {
        Plmn plmn = Plmn.parse(text);
        if (!(plmn.mcc() + plmn.mnc()).matches("\\d+")) {
            throw Failure.usage("A serving network has only digits, as in 262-01");
        }
        return plmn;
    }

    abstract static class Aka<K> extends CardCommand {
        @Option(names = "--rand", required = true, paramLabel = "HEX", description = "RAND, 16 bytes.")
        Bytes rand;

        @Option(names = "--autn", required = true, paramLabel = "HEX", description = "AUTN, 16 bytes.")
        Bytes autn;

        abstract void checkNetwork();

        abstract KeyResult<K> authenticate(Keys keys, AkaChallenge challenge);

        abstract Report report(K keys);

        @Override
        protected final void prepare() {
            AkaChallenge.of(rand, autn);
            checkNetwork();
        }

        @Override
        protected final boolean answersOnce() {
            return true;
        }

        @Override
        protected final Report run(Session session) {
            KeyResult<K> result = authenticate(session.usim().keys(), AkaChallenge.of(rand, autn));
            return result instanceof KeyResult.Success<K> success
                    ? report(success.keys())
                    : Authenticate.outOfSync(((KeyResult.OutOfSync<K>) result).auts());
        }
    }

    @Command(name = "eps", description = "EPS AKA. Prints RES and K_ASME; or AUTS, with status 4.")
    static final class Eps extends Aka<EpsKeys> {
        @Option(names = "--plmn", required = true, paramLabel = "PLMN", description = PLMN)
        String plmn;

        @Override
        void checkNetwork() {
            network(plmn);
        }

        @Override
        KeyResult<EpsKeys> authenticate(Keys keys, AkaChallenge challenge) {
            return keys.eps(challenge, network(plmn));
        }

        @Override
        Report report(EpsKeys keys) {
            return new Report().field("res", "RES", keys.res()).field("kasme", "K_ASME", keys.kasme());
        }
    }

    @Command(name = "5g", description = "5G AKA. Prints RES*, K_AUSF and K_SEAF; or AUTS, with status 4.")
    static final class FiveG extends Aka<FiveGKeys> {
        @Option(names = "--plmn", paramLabel = "PLMN", description = PLMN)
        @Nullable
        String plmn;

        @Option(
                names = "--serving-network",
                paramLabel = "NAME",
                description = "Its whole name instead, such as 5G:mnc001.mcc262.3gppnetwork.org.")
        String name = "";

        @Override
        void checkNetwork() {
            if ((plmn == null) == name.isEmpty()) {
                throw Failure.usage("Give either --plmn or --serving-network");
            }
            name = plmn == null ? name.strip() : FiveGKeys.servingNetworkName(network(plmn));
        }

        @Override
        KeyResult<FiveGKeys> authenticate(Keys keys, AkaChallenge challenge) {
            return keys.fiveG(challenge, name);
        }

        @Override
        Report report(FiveGKeys keys) {
            return new Report()
                    .field("resStar", "RES*", keys.resStar())
                    .field("kausf", "K_AUSF", keys.kausf())
                    .field("kseaf", "K_SEAF", keys.kseaf());
        }
    }
}

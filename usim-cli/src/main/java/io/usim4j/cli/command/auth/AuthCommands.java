package io.usim4j.cli.command.auth;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.GsmResult;
import io.usim4j.auth.SyncFailure;
import io.usim4j.auth.VoiceGroupChallenge;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Send one AUTHENTICATE, in any context.",
        subcommands = {
            AuthCommands.Aka.class,
            NetworkKeyCommands.Eps.class,
            NetworkKeyCommands.FiveG.class,
            AuthCommands.Gsm.class,
            ImsCommand.class,
            AuthCommands.Vgcs.class,
            AuthCommands.Vbs.class,
            MbmsCommands.Update.class,
            MbmsCommands.Mtk.class,
            MbmsCommands.DeleteMsk.class,
            MbmsCommands.DeleteMuk.class,
            LocalKeyCommands.Check.class,
            LocalKeyCommands.Derive.class
        },
        footer = {
            "",
            "Examples:",
            "  usim auth gsm --rand 23553CBE9637A89D218AE64DAE47BF35",
            "  usim auth vgcs --group 299 --key 1 --vstk-rand 23553CBE9",
            "  usim auth msk-update --mikey update.bin"
        })
final class AuthCommands {
    @Command(name = "aka", description = "AKA. Prints RES, CK, IK and any Kc; or AUTS, with status 4.")
    static final class Aka extends Authenticate<AkaResult> {
        @Option(names = "--rand", required = true, paramLabel = "HEX", description = "RAND, 16 bytes.")
        Bytes rand;

        @Option(names = "--autn", required = true, paramLabel = "HEX", description = "AUTN, 16 bytes.")
        Bytes autn;

        @Override
        AuthCommand<AkaResult> build() {
            return AkaChallenge.of(rand, autn);
        }

        @Override
        Report report(AkaResult result) {
            if (result instanceof AkaResult.Success success) {
                return new Report()
                        .field("res", "RES", success.res())
                        .field("ck", "CK", success.ck())
                        .field("ik", "IK", success.ik())
                        .field("kc", "Kc", success.kc());
            }
            return outOfSync(((SyncFailure) result).auts());
        }
    }

    @Command(name = "gsm", description = "The GSM context. Prints SRES and Kc.")
    static final class Gsm extends Authenticate<GsmResult> {
        @Option(names = "--rand", required = true, paramLabel = "HEX", description = "RAND, 16 bytes.")
        Bytes rand;

        @Override
        AuthCommand<GsmResult> build() {
            return GsmChallenge.of(rand);
        }

        @Override
        Report report(GsmResult result) {
            return new Report().field("sres", "SRES", result.sres()).field("kc", "Kc", result.kc());
        }
    }

    abstract static class VoiceGroup extends Authenticate<Secret> {
        private static final int VSTK_RAND_DIGITS = 9;

        @Option(names = "--group", required = true, paramLabel = "DIGITS", description = "The group, 1 to 8 digits.")
        String group;

        @Option(names = "--key", required = true, paramLabel = "1|2", description = "Which of the group's two keys.")
        int key;

        @Option(
                names = "--vstk-rand",
                required = true,
                paramLabel = "HEX",
                description = "VSTK_RAND: its 9 hex digits, or the bytes to send.")
        String vstkRand;

        /** TS 43.020 writes the 36 bits as nine digits; the command carries them left-aligned. */
        Bytes vstkRand() {
            String digits = vstkRand.strip().replaceFirst("^0[xX]", "").replaceAll("[\\s\\h:-]", "");
            try {
                return Bytes.fromHex(digits.length() == VSTK_RAND_DIGITS ? digits + "0" : vstkRand);
            } catch (IllegalArgumentException e) {
                throw Failure.usage("Invalid value for option '--vstk-rand': " + e.getMessage());
            }
        }

        @Override
        Report report(Secret vstk) {
            return new Report().field("vstk", "VSTK", vstk);
        }
    }

    @Command(name = "vgcs", description = "The key of a voice group call. Prints VSTK.")
    static final class Vgcs extends VoiceGroup {
        @Override
        AuthCommand<Secret> build() {
            return VoiceGroupChallenge.vgcs(group.strip(), key, vstkRand());
        }
    }

    @Command(name = "vbs", description = "The key of a voice broadcast. Prints VSTK.")
    static final class Vbs extends VoiceGroup {
        @Override
        AuthCommand<Secret> build() {
            return VoiceGroupChallenge.vbs(group.strip(), key, vstkRand());
        }
    }
}

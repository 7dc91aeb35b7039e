package io.usim4j.cli.command.auth;

import io.usim4j.auth.AuthCommand;
import io.usim4j.auth.Deletion;
import io.usim4j.auth.MskDeletion;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.MtkGeneration;
import io.usim4j.auth.MukDeletion;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The MBMS modes of {@code usim auth}. */
final class MbmsCommands {
    private MbmsCommands() {}

    abstract static class WithMikey<R> extends Authenticate<R> {
        /** MIKEY travels in UDP datagrams, so a longer file is something else. */
        private static final int LIMIT = 65_535;

        @Option(names = "--mikey", required = true, paramLabel = "FILE", description = "The MIKEY message's bytes.")
        InputFile file;

        Bytes mikey() throws IOException {
            return file.bytes(LIMIT);
        }
    }

    abstract static class Delete extends Authenticate<Deletion> {
        @Override
        Report report(Deletion result) {
            return new Report().put("deleted", true).row("Deleted");
        }
    }

    @Command(name = "msk-update", description = "MBMS: store an MSK. Prints any MIKEY verification message.")
    static final class Update extends WithMikey<Optional<Bytes>> {
        @Override
        AuthCommand<Optional<Bytes>> build() throws IOException {
            return MskUpdate.of(mikey());
        }

        @Override
        Report report(Optional<Bytes> verification) {
            return new Report().row("The MSK was updated").field("mikey", "Verification message", verification);
        }
    }

    @Command(name = "mtk", description = "MBMS: get a traffic key. Prints the MTK, followed by any salt.")
    static final class Mtk extends WithMikey<Secret> {
        @Override
        AuthCommand<Secret> build() throws IOException {
            return MtkGeneration.of(mikey());
        }

        @Override
        Report report(Secret mtk) {
            return new Report().field("mtk", "MTK and salt", mtk);
        }
    }

    @Command(name = "msk-delete", description = "MBMS: delete the MSKs of a key group.")
    static final class DeleteMsk extends Delete {
        @Option(names = "--domain", required = true, paramLabel = "HEX", description = "The Key Domain ID, 3 bytes.")
        Bytes domain;

        @Option(names = "--key-group", required = true, paramLabel = "HEX", description = "The Key Group, 2 bytes.")
        Bytes keyGroup;

        @Override
        AuthCommand<Deletion> build() {
            return MskDeletion.of(domain, keyGroup);
        }
    }

    @Command(name = "muk-delete", description = "MBMS: delete a MUK, and the NAF key that it comes from.")
    static final class DeleteMuk extends Delete {
        @Option(names = "--idr", required = true, paramLabel = "HEX", description = "The IDr of the MUK ID.")
        Bytes idr;

        @Option(names = "--idi", required = true, paramLabel = "HEX", description = "The IDi of the MUK ID.")
        Bytes idi;

        @Override
        AuthCommand<Deletion> build() {
            return MukDeletion.of(idr, idi);
        }
    }
}

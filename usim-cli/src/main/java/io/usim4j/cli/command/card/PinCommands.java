package io.usim4j.cli.command.card;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Code;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.uicc.PinStatus;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        description = "Show or manage the PIN.",
        subcommands = {
            PinCommands.Status.class,
            PinCommands.Verify.class,
            PinCommands.Change.class,
            PinCommands.Enable.class,
            PinCommands.Disable.class,
            PinCommands.Unblock.class
        },
        footer = {
            "",
            "Codes come from USIM_PIN, USIM_NEW_PIN and USIM_PUK, or from a prompt.",
            "",
            "Examples:",
            "  usim pin status",
            "  usim pin change"
        })
final class PinCommands {
    static Map<String, @Nullable Object> json(PinStatus status) {
        return Json.object(
                "enabled", status.isEnabled(),
                "blocked", status.isBlocked(),
                "triesLeft", status.triesLeft(),
                "unblockTriesLeft", status.unblockTriesLeft(),
                "keyReference", Bytes.of(status.keyReference()));
    }

    static String text(PinStatus status) {
        OptionalInt unblock = status.unblockTriesLeft();
        return (status.isBlocked() ? "blocked" : status.toString())
                + (unblock.isPresent() ? " (" + unblock.getAsInt() + " for the PUK)" : "");
    }

    /** Every PIN command reports the state that it leaves. */
    abstract static class PinCommand extends CardCommand {
        /** Acts, and says what it did. */
        abstract Optional<String> act(Session session);

        @Override
        protected final Report run(Session session) {
            // In one procedure, the card is asked for the PIN's reference and state only once.
            return session.module().application().procedure(() -> {
                Report report = new Report();
                act(session).ifPresent(report::row);
                PinStatus status = session.pin().status();
                return report.json(json(status)).row("PIN", text(status));
            });
        }
    }

    @Command(name = "status", description = "Show whether the PIN is enabled, and the tries left. Costs no try.")
    static final class Status extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            return Optional.empty();
        }
    }

    @Command(name = "verify", description = "Verify the PIN.")
    static final class Verify extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            session.verify(Code.PIN);
            return Optional.of(
                    session.pin().isEnabled() ? "The PIN is right" : "The PIN is disabled, so none was sent");
        }
    }

    @Command(name = "change", description = "Change the PIN.")
    static final class Change extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            if (!session.pin().isEnabled()) {
                throw new Failure(Failure.FAILED, "The PIN is disabled; run 'usim pin enable' before changing it");
            }
            session.pin().change(session.code(Code.PIN), session.code(Code.NEW_PIN));
            return Optional.of("The PIN was changed");
        }
    }

    @Command(name = "enable", description = "Make the card ask for the PIN.")
    static final class Enable extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            if (session.pin().isEnabled()) {
                return Optional.of("The PIN was enabled already, so none was sent");
            }
            session.pin().enable(session.code(Code.PIN));
            return Optional.empty();
        }
    }

    @Command(name = "disable", description = "Stop the card asking for the PIN.")
    static final class Disable extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            if (!session.pin().isEnabled()) {
                return Optional.of("The PIN was disabled already, so none was sent");
            }
            session.pin().disable(session.code(Code.PIN));
            return Optional.empty();
        }
    }

    @Command(name = "unblock", description = "Set a new PIN with the unblock key (PUK).")
    static final class Unblock extends PinCommand {
        @Override
        Optional<String> act(Session session) {
            session.pin().unblock(session.code(Code.PUK), session.code(Code.NEW_PIN));
            return Optional.of("The new PIN is set");
        }
    }
}

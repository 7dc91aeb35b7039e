package io.usim4j.cli.command.survey;

import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.output.Survey;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.voicegroup.GroupService;
import io.usim4j.voicegroup.VoiceGroup;
import io.usim4j.voicegroup.VoiceGroups;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the groups for voice group calls (VGCS) and voice broadcasts (VBS), or switch one.",
        synopsisSubcommandLabel = "[activate | deactivate]",
        subcommands = {GroupsCommand.Activate.class, GroupsCommand.Deactivate.class},
        footer = {"", "Examples:", "  usim groups", "  usim groups activate vgcs 299"})
final class GroupsCommand extends CardCommand {
    private static final int LAST_ALGORITHM = 7;

    @Override
    protected Report run(Session session) {
        Usim usim = session.usim();
        Survey survey = new Survey();
        for (GroupService service : GroupService.values()) {
            survey.report.row(service);
            List<VoiceGroup> groups = survey.items(() -> usim.voiceGroups().list(service));
            if (!groups.isEmpty()) {
                survey.report.row("  Slot", "Group", "Active", "Key 1", "Key 2");
            }
            for (VoiceGroup group : groups) {
                survey.report.row(
                        "  " + group.slot(),
                        group.id(),
                        group.active(),
                        group.ciphering().map(both -> algorithm(both.firstKey())),
                        group.ciphering().map(both -> algorithm(both.secondKey())));
            }
            TransparentEf<?> ciphering = service == GroupService.VGCS ? UsimFiles.VGCSCA : UsimFiles.VBSCA;
            // A card may announce group security without the groups.
            if (!usim.voiceGroups().isAvailable(service) && usim.files().isAvailable(ciphering)) {
                usim.files().tryRead(ciphering).failure().ifPresent(survey::note);
            }
            survey.report.put(key(service), Values.json(groups));
        }
        return survey.done();
    }

    private static String key(GroupService service) {
        return service.name().toLowerCase(Locale.ROOT);
    }

    private static String algorithm(int code) {
        return code == 0 ? "none" : code <= LAST_ALGORITHM ? "A5/" + code : "reserved (" + Bytes.of(code) + ")";
    }

    abstract static class Switch extends CardCommand {
        @Parameters(index = "0", paramLabel = "vgcs|vbs", description = "The service.")
        private GroupService service = GroupService.VGCS;

        @Parameters(index = "1", paramLabel = "DIGITS", description = "The group ID.")
        private String digits = "";

        @Mixin
        private KeyOptions keys = new KeyOptions();

        private final boolean active;

        Switch(boolean active) {
            this.active = active;
        }

        @Override
        protected final Report run(Session session) {
            VoiceGroups groups = session.usim().voiceGroups();
            String id = digits.strip();
            return keys.changing(session, () -> {
                if (active) {
                    groups.activate(service, id);
                } else {
                    groups.deactivate(service, id);
                }
                return new Report()
                        .put("service", key(service))
                        .put("id", id)
                        .put("active", active)
                        .row(service + " group " + id + " is " + (active ? "active" : "inactive"));
            });
        }
    }

    @Command(
            name = "activate",
            description = "Switch a group on.",
            footer = {"", "Example:", "  usim groups activate vgcs 299"})
    static final class Activate extends Switch {
        Activate() {
            super(true);
        }
    }

    @Command(
            name = "deactivate",
            description = "Switch a group off.",
            footer = {"", "Example:", "  usim groups deactivate vbs 12"})
    static final class Deactivate extends Switch {
        Deactivate() {
            super(false);
        }
    }
}

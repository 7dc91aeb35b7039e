package io.usim4j.voicegroup;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists the user's voice groups, and switches them on and off. A call fails as those of {@link CardFiles} do. */
public final class VoiceGroups {
    private static final int SLOT = 4;

    private final Application application;
    private final CardFiles files;

    private VoiceGroups(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The groups of this USIM. Nothing is sent until they are used. */
    public static VoiceGroups of(Application application) {
        return new VoiceGroups(application);
    }

    /** Whether EF_UST announces the service: 57 for VGCS, 58 for VBS. */
    public boolean isAvailable(GroupService service) {
        return files.isAvailable(service.groups());
    }

    /**
     * The groups, by slot. A slot that does not decode is among the problems, and so is a status or ciphering file that
     * the card announces but does not give.
     *
     * @throws ServiceNotAvailableException if the service is off
     * @throws CardRefusedException if the list of groups is missing, deactivated or protected
     */
    public Listing<VoiceGroup> list(GroupService service) {
        return application.procedure(() -> {
            List<UsimException> problems = new ArrayList<>();
            Map<Integer, String> ids = ids(service, problems);
            Reading<GroupFlags> flags = files.tryRead(service.flags());
            flags.failure().ifPresent(problems::add);
            Reading<List<GroupCiphering>> ciphering = files.tryRead(service.ciphering());
            if (ciphering.status() != Reading.Status.SERVICE_OFF) {
                ciphering.failure().ifPresent(problems::add);
            }
            List<VoiceGroup> groups = new ArrayList<>();
            ids.forEach((slot, id) -> groups.add(new VoiceGroup(
                    slot,
                    id,
                    flags.value().filter(all -> slot <= all.slots()).map(all -> all.isActive(slot)),
                    ciphering.value().filter(all -> slot <= all.size()).map(all -> all.get(slot - 1)))));
            return Listing.of(groups, problems);
        });
    }

    /**
     * Switches a group on. Only its own flag changes, and nothing is written if it is on already.
     *
     * @throws ServiceNotAvailableException if the service is off, or the card has no such group
     * @throws CardRefusedException if the issuer has kept the status file to itself
     * @throws IllegalArgumentException unless the ID has 1 to 8 digits
     */
    public void activate(GroupService service, String groupId) {
        set(service, groupId, true);
    }

    /** Switches a group off, as {@link #activate} switches it on. */
    public void deactivate(GroupService service, String groupId) {
        set(service, groupId, false);
    }

    private void set(GroupService service, String groupId, boolean active) {
        if (!Bcd.isDecimal(groupId, 1, 2 * SLOT)) {
            throw new IllegalArgumentException("A group ID has 1 to 8 digits");
        }
        application.procedure(() -> {
            Map<Integer, String> ids = ids(service, new ArrayList<>());
            if (!ids.containsValue(groupId)) {
                throw new ServiceNotAvailableException(service.groups() + " has no group " + groupId
                        + (ids.isEmpty() ? ", nor any other" : ", only " + String.join(", ", ids.values())));
            }
            GroupFlags old = files.read(service.flags());
            GroupFlags flags = old;
            for (Map.Entry<Integer, String> group : ids.entrySet()) {
                if (group.getValue().equals(groupId)) {
                    if (group.getKey() > flags.slots()) {
                        throw new MalformedDataException(
                                service.flags().name(),
                                flags.bytes().length(),
                                "it has no flag for slot " + group.getKey());
                    }
                    flags = flags.with(group.getKey(), active);
                }
            }
            if (!flags.equals(old)) {
                write(service.flags(), flags);
            }
        });
    }

    /** Only the flags are written, so that anything after them in a longer file stays. */
    private void write(TransparentEf<GroupFlags> file, GroupFlags flags) {
        try {
            application.transparentFile(file.path()).update(0, flags.bytes());
        } catch (CardRefusedException e) {
            throw e.in(file.name());
        }
    }

    private Map<Integer, String> ids(GroupService service, List<UsimException> problems) {
        TransparentEf<Map<Integer, String>> file = service.groups();
        Reading<Map<Integer, String>> whole = files.tryRead(file);
        if (whole.status() != Reading.Status.MALFORMED || !whole.bytes().isPresent()) {
            return whole.orThrow().orElse(Map.of());
        }
        // Each slot on its own, in its place, so that a bad one hides no other.
        Bytes bytes = whole.bytes().get();
        Map<Integer, String> ids = new TreeMap<>();
        for (int at = 0; at < bytes.length(); at += SLOT) {
            int end = at < SLOT * GroupFlags.SLOTS ? Math.min(at + SLOT, bytes.length()) : bytes.length();
            Reading<Map<Integer, String>> slot =
                    file.tryDecode(Bytes.concat(Bytes.filled(at, 0xFF), bytes.slice(at, end)));
            slot.value().ifPresent(ids::putAll);
            slot.failure().ifPresent(problems::add);
            if (end == bytes.length()) {
                break;
            }
        }
        return ids;
    }
}

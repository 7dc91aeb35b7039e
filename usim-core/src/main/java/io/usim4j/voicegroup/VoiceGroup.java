package io.usim4j.voicegroup;

import io.usim4j.files.content.GroupCiphering;
import java.util.Optional;

/**
 * A group that the user subscribes to: one slot of the three files.
 *
 * @param slot its place in the files, from 1
 * @param id the group ID, 1 to 8 digits
 * @param active whether it is switched on; empty if the card gives no flag for it
 * @param ciphering its algorithms; empty if the card has no group security, or gives none for it
 */
public record VoiceGroup(int slot, String id, Optional<Boolean> active, Optional<GroupCiphering> ciphering) {
    /** Whether the card says that the group is switched on. */
    public boolean isActive() {
        return active.orElse(false);
    }
}

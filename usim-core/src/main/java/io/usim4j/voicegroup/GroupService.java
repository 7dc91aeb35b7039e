package io.usim4j.voicegroup;

import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import java.util.List;
import java.util.Map;

/** The two services that have groups. The same ID may be a group of both. */
public enum GroupService {
    /** Voice group call service. */
    VGCS,
    /** Voice broadcast service. */
    VBS;

    TransparentEf<Map<Integer, String>> groups() {
        return this == VGCS ? UsimFiles.VGCS : UsimFiles.VBS;
    }

    TransparentEf<GroupFlags> flags() {
        return this == VGCS ? UsimFiles.VGCSS : UsimFiles.VBSS;
    }

    TransparentEf<List<GroupCiphering>> ciphering() {
        return this == VGCS ? UsimFiles.VGCSCA : UsimFiles.VBSCA;
    }
}

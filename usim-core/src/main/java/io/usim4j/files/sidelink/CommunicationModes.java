package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;

/**
 * The kinds of direct communication that a terminal may use (TS 31.102 4.4.8.5, 4.4.8.9).
 *
 * @param oneToMany with a group
 * @param oneToOne with one other terminal
 * @param reserved the bits that have no meaning yet
 */
public record CommunicationModes(boolean oneToMany, boolean oneToOne, int reserved) {
    static final Coding<CommunicationModes> CODING = layout(f -> new CommunicationModes(
            f.flag(0x01, v -> v.oneToMany), f.flag(0x02, v -> v.oneToOne), f.otherBits(v -> v.reserved)));
}

package io.usim4j.network;

import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.CagEntry;
import java.util.List;

/**
 * The NG-RAN cells that a terminal with closed access groups may select (TS 23.122 3.8, 4.4.3.1.1 m).
 *
 * @param entries the CAG information list
 */
public record CagAccess(List<CagEntry> entries) {
    /** Copies the list. */
    public CagAccess {
        entries = List.copyOf(entries);
    }

    /** Whether a cell that broadcasts this CAG identifier for the network may be selected. */
    public boolean allows(Plmn network, long cagId) {
        return entries.stream().anyMatch(entry -> entry.plmn().equals(network) && entry.includes(cagId));
    }

    /** Whether the network may be selected through a cell that is no CAG cell. */
    public boolean allowsOpenCells(Plmn network) {
        return entries.stream().noneMatch(entry -> entry.plmn().equals(network) && entry.cagOnly());
    }
}

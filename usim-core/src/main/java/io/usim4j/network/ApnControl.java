package io.usim4j.network;

import java.util.List;

/**
 * The APN control list, which limits the APNs and DNNs that the terminal may ask for (TS 31.102 5.3.14).
 *
 * @param enabled whether the card offers the list and EF_EST switches it on
 * @param names the entries of EF_ACL
 */
public record ApnControl(boolean enabled, List<String> names) {
    /** The entry that allows a PDP context with no APN, for which the network provides one. */
    public static final String NETWORK_PROVIDED = "";

    /** Copies the list. */
    public ApnControl {
        names = List.copyOf(names);
    }

    /**
     * Whether the terminal may ask for this APN or DNN. The whole name must be listed, in either case. Check {@link
     * #NETWORK_PROVIDED} only for a PDP context: an EPS attach or a PDU session that names none is always allowed.
     */
    public boolean allows(String name) {
        return !enabled || names.stream().anyMatch(name::equalsIgnoreCase);
    }
}

package io.usim4j.files.content;

import java.util.Optional;

/**
 * A record of EF_PNN (TS 31.102 4.2.58).
 *
 * @param fullName the full name
 * @param shortName the short name
 * @param additionalInformation text for the list of networks in manual selection
 */
public record PlmnNetworkName(
        NetworkName fullName, Optional<NetworkName> shortName, Optional<String> additionalInformation) {}

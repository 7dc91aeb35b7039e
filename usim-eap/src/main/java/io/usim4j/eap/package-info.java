/** Peers for EAP-SIM, EAP-AKA and EAP-AKA' (RFC 4186, RFC 4187, RFC 9048): a packet in, a packet out. */
@NullMarked
package io.usim4j.eap;

import org.jspecify.annotations.NullMarked;

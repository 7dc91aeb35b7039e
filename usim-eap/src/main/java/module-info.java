/** Peers for EAP-SIM, EAP-AKA and EAP-AKA'. Start at {@link io.usim4j.eap.EapPeer}. */
module io.usim4j.eap {
    requires transitive io.usim4j.core;
    requires static org.jspecify;
    requires org.slf4j;

    exports io.usim4j.eap;
}

package io.usim4j.files.messaging;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import java.util.Optional;

/**
 * A bearer or a gateway for MMS, with the parameters that TS 31.102 J.2 shows. Each may be absent.
 *
 * @param bearer the kind of bearer
 * @param address the number to dial, the APN or the gateway's address
 * @param addressType which of those it is
 * @param speed the speed of a dialled bearer
 * @param callType the type of a bearer's call
 * @param port a gateway's port
 * @param service a gateway's service
 * @param otherParameters those of TS 23.140 that have no field here, such as the quality of service, as they are
 *     stored
 * @param authenticationType how to authenticate
 * @param authenticationId the user name
 * @param password the password
 */
public record MmsConnection(
        Optional<Coded<Keyword>> bearer,
        Optional<String> address,
        Optional<Coded<Keyword>> addressType,
        Optional<Coded<Keyword>> speed,
        Optional<Coded<Keyword>> callType,
        Optional<String> port,
        Optional<Coded<Keyword>> service,
        Bytes otherParameters,
        Optional<Coded<Keyword>> authenticationType,
        Optional<String> authenticationId,
        Optional<String> password) {

    /** The values that TS 31.102 J.2 and TS 31.121 8.3 give a name. */
    public enum Keyword implements Coded.Numbered {
        IPV4(0x85),
        E164(0x87),
        APN(0x89),
        ANALOG_MODEM(0x90),
        PAP(0x9A),
        HTTP_BASIC(0x9C),
        GSM_CSD(0xAA),
        GSM_GPRS(0xAB),
        AUTOBAUDING(0xC5),
        CO_WSP(0xCB);

        private final int code;

        Keyword(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}

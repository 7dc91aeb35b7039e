package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Layouts.sized;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import java.util.function.UnaryOperator;

/** The two identities of a terminal, with their tags in EF_IAL and EF_IPD (TS 23.003 6.2). */
public enum EquipmentIdentityType implements Coded.Numbered {
    /** 15 digits, of which the last is a check digit. */
    IMEI(0x80),
    /** 16 digits, of which the last two are the software version. */
    IMEISV(0x81);

    private final int code;

    EquipmentIdentityType(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    static final Coding<EquipmentIdentityType> CODING = coded(EquipmentIdentityType.class)
            .map(
                    tag -> tag.meaning()
                            .orElseThrow(
                                    () -> new IllegalArgumentException("The tag of an IMEI or IMEISV is 80 or 81")),
                    Coded::of);

    /** Eight bytes of digits. An IMEI may lack its check digit. */
    Coding<String> number() {
        UnaryOperator<String> checked = digits -> {
            if (this == IMEI ? digits.length() != 14 && digits.length() != 15 : digits.length() != 16) {
                throw new IllegalArgumentException("An " + this + " cannot have " + digits.length() + " digits");
            }
            return digits;
        };
        return sized(8, Codings.digits()).map(checked, checked);
    }
}

package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.labels;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.lv2;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.NetworkCodings;
import io.usim4j.files.network.GprsTimer;
import java.util.List;
import java.util.Optional;

/**
 * A rule of EF_SOR-CMCI: how long steering of roaming waits for a PDU session or a service (TS 31.102 4.4.11.15).
 *
 * @param timer Tsor-cm; a deactivated one never expires
 * @param criterion what the rule applies to
 * @param dnn the DNN, if that is the criterion
 * @param slice the slice, if that is the criterion; with no differentiator if only the SST counts
 * @param otherValue the bytes that follow any other criterion
 */
public record SteeringRule(
        GprsTimer timer, Coded<Criterion> criterion, Optional<String> dnn, Optional<Slice> slice, Bytes otherValue) {
    private static final Coding<List<SteeringRule>> SHORT_FORM = list(lv(withDnn(labels())));
    private static final Coding<List<SteeringRule>> LONG_FORM = list(lv2(withDnn(lv(labels()))));

    /**
     * The coding of the file. It writes the form that TS 31.121 prints, with one byte for a rule's length. It also reads
     * rules with a length of two bytes and a length before the DNN, which are told apart by their first byte being 00.
     */
    public static final Coding<List<SteeringRule>> LIST = NetworkCodings.listIn(
            0x80,
            bytes().map(
                            rules -> (rules.startsWith(Bytes.of(0)) ? LONG_FORM : SHORT_FORM).decode(rules),
                            SHORT_FORM::encode));

    /** The criteria that concern PDU sessions. Those for IMS, calls and short messages keep their numbers. */
    public enum Criterion implements Coded.Numbered {
        /** The sessions with a DNN. */
        DNN(1),
        /** The sessions in any slice with an SST. */
        SST(2),
        /** The sessions in the slice with an SST and an SD. */
        SST_AND_SD(3),
        /** Whatever no other rule matches. */
        MATCH_ALL(0xFF);

        private final int code;

        Criterion(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    /** Checks that the slice has a differentiator just if the criterion says so. */
    public SteeringRule {
        if (slice.isPresent() && slice.get().sd().isPresent() != criterion.is(Criterion.SST_AND_SD)) {
            throw new IllegalArgumentException("The slice does not have the fields that its criterion names");
        }
    }

    private static Coding<SteeringRule> withDnn(Coding<String> name) {
        return layout(f -> {
            GprsTimer timer = f.field("the timer", SteeringRule::timer, GprsTimer.CODING);
            Coded<Criterion> criterion = f.field("the criterion", SteeringRule::criterion, coded(Criterion.class));
            boolean byDnn = criterion.is(Criterion.DNN);
            boolean bySlice = criterion.is(Criterion.SST) || criterion.is(Criterion.SST_AND_SD);
            return new SteeringRule(
                    timer,
                    criterion,
                    f.field("the DNN", SteeringRule::dnn, NetworkCodings.ifPresent(byDnn, name)),
                    f.field("the slice", SteeringRule::slice, NetworkCodings.ifPresent(bySlice, Slice.CODING)),
                    f.field("the other value", SteeringRule::otherValue, byDnn || bySlice ? bytes(0) : bytes()));
        });
    }
}

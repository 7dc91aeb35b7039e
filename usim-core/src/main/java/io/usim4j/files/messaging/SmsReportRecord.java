package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * A record of EF_SMSR that is in use (TS 31.102 4.2.32).
 *
 * @param smsRecord the record of EF_SMS that the report is about, from 1
 * @param tpdu the SMS-STATUS-REPORT, which need not be one that {@link #decode()} understands
 */
public record SmsReportRecord(int smsRecord, Bytes tpdu) {
    /** The coding of a record. */
    public static final Coding<SmsReportRecord> CODING = Layouts.<SmsReportRecord>layout(f -> new SmsReportRecord(
                    f.field("the record of EF_SMS", SmsReportRecord::smsRecord, u8()),
                    f.field("the report", SmsReportRecord::tpdu, bytes().map(Tpdu::withoutPadding, tpdu -> tpdu))))
            .blankWhen(bytes -> bytes.isBlank() || bytes.get(0) == 0)
            .blankAs(0);

    /** Checks the record's number. */
    public SmsReportRecord {
        if (smsRecord < 1) {
            throw new IllegalArgumentException("The records of EF_SMS are numbered from 1");
        }
    }

    /**
     * Decodes the report.
     *
     * @throws MalformedDataException if it is no whole TPDU
     */
    public Tpdu decode() {
        try {
            return new Tpdu(tpdu, false);
        } catch (MalformedDataException e) {
            // A terminal cuts off what does not fit in 29 bytes, which can only be optional fields.
            return new Tpdu(Tpdu.mandatoryPartOfReport(tpdu).orElseThrow(() -> e), false);
        }
    }
}

package io.usim4j.sms;

import io.usim4j.codec.Bytes;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsReportRecord;
import io.usim4j.files.messaging.SmsServiceStatus;
import io.usim4j.uicc.Application;

/** The USIM and the ISIM have the same four files, under other services. */
record SmsFiles(
        RecordEf<SmsRecord> messages,
        RecordEf<SmsReportRecord> reports,
        TransparentEf<SmsServiceStatus> status,
        RecordEf<SmsParameters> parameters) {
    /** How a free record of EF_SMS or EF_SMSR begins. Some issuers leave them all FF instead. */
    static final Bytes FREE = Bytes.of(0);

    static SmsFiles of(Application application) {
        return application.aid().startsWith(Application.ISIM)
                ? new SmsFiles(IsimFiles.SMS, IsimFiles.SMSR, IsimFiles.SMSS, IsimFiles.SMSP)
                : new SmsFiles(UsimFiles.SMS, UsimFiles.SMSR, UsimFiles.SMSS, UsimFiles.SMSP);
    }
}

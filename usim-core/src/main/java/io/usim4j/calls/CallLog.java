package io.usim4j.calls;

import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.Listing;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.IncomingCallRecord;
import io.usim4j.files.calls.OutgoingCallRecord;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.uicc.Application;
import java.time.Duration;
import java.util.function.Function;

/**
 * The lists of incoming and outgoing calls, and their timers (TS 31.102 4.2.33 to 4.2.36). It fails as {@link Calls}
 * does.
 */
public final class CallLog {
    private final Application application;
    private final CardFiles files;

    CallLog(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The answered and missed calls, the newest first. */
    public Listing<LoggedCall> incoming() {
        return JoinedRecords.list(
                application,
                UsimFiles.ICI,
                IncomingCallRecord::toDiallingRecord,
                (call, party) -> new LoggedCall(
                        call.answered() ? LoggedCall.Kind.ANSWERED : LoggedCall.Kind.MISSED,
                        party.name(),
                        party.number(),
                        call.time(),
                        call.zone(),
                        call.duration(),
                        call.link()));
    }

    /** The calls that the user made, the newest first. */
    public Listing<LoggedCall> outgoing() {
        return JoinedRecords.list(
                application,
                UsimFiles.OCI,
                OutgoingCallRecord::toDiallingRecord,
                (call, party) -> new LoggedCall(
                        LoggedCall.Kind.OUTGOING,
                        party.name(),
                        party.number(),
                        call.time(),
                        call.zone(),
                        call.duration(),
                        call.link()));
    }

    /**
     * Puts a call that has ended in the place of the oldest, and then adds its duration to the timer. After a power cut
     * the call is whole or absent, and the timer may lack it.
     *
     * @throws NoSpaceException if the name or the number is too long; nothing is written then
     * @throws IllegalArgumentException if a card cannot hold its time or duration; nothing is written then
     * @throws CardRefusedException with 9850 if the timer is full; the call is in the list then
     */
    public void add(LoggedCall call) {
        application.procedure(() -> {
            if (call.kind() == LoggedCall.Kind.OUTGOING) {
                add(
                        call,
                        UsimFiles.OCI,
                        UsimFiles.OCT,
                        party -> new OutgoingCallRecord(
                                party.name(),
                                party.number(),
                                party.capabilityRecord(),
                                party.extensionRecord(),
                                call.time(),
                                call.zone(),
                                call.duration(),
                                call.link()));
            } else {
                add(
                        call,
                        UsimFiles.ICI,
                        UsimFiles.ICT,
                        party -> new IncomingCallRecord(
                                party.name(),
                                party.number(),
                                party.capabilityRecord(),
                                party.extensionRecord(),
                                call.time(),
                                call.zone(),
                                call.duration(),
                                call.kind() == LoggedCall.Kind.ANSWERED,
                                0,
                                call.link()));
            }
        });
    }

    private <T> void add(
            LoggedCall call, RecordEf<T> list, RecordEf<Duration> timer, Function<DiallingRecord, T> record) {
        files.require(list);
        int oldest = application.recordFile(list.path()).recordCount();
        DiallingNumbers.of(application).update(list, oldest, call.name(), call.number(), record);
        call.duration()
                .filter(duration -> !duration.isZero())
                .ifPresent(duration -> application.recordFile(timer.path()).increase(timer.encode(duration)));
    }

    /** The total time of incoming calls since the timer was reset. */
    public Duration incomingTime() {
        return files.read(UsimFiles.ICT, 1).orElse(Duration.ZERO);
    }

    /** The total time of outgoing calls since the timer was reset. */
    public Duration outgoingTime() {
        return files.read(UsimFiles.OCT, 1).orElse(Duration.ZERO);
    }

    /** Sets the timer of incoming calls to zero. The card may need PIN2 for it. */
    public void resetIncomingTime() {
        files.updateOldest(UsimFiles.ICT, Duration.ZERO);
    }

    /** Sets the timer of outgoing calls to zero. The card may need PIN2 for it. */
    public void resetOutgoingTime() {
        files.updateOldest(UsimFiles.OCT, Duration.ZERO);
    }
}

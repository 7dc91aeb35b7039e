package io.usim4j.uicc.internal;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.Optional;

/** What only the terminal that owns a card may do with it: serve its toolkit, end sessions, reset and suspend it. */
public interface CardControl {
    /** Whether a modem or a platform owns the card, and so may select its application again unseen. */
    boolean isOwnedByPlatform();

    /** Throws a {@code ServiceNotAvailableException} about this task if a platform owns the card. */
    void requireOwnership(String task);

    /** Whether the link says that nothing else can reach the card. */
    boolean isDedicated();

    /** Sends a command that belongs to no application. */
    Response sendOnBasicChannel(Command command);

    /** The length of the proactive command that the card last announced; 0 if none waits. */
    int announcedLength();

    /** As {@link #announcedLength()}, and forgets it: for the one who fetches or answers a command. */
    int takeAnnouncement();

    /** Sets what runs when a procedure has let go of the card and a proactive command waits. */
    void setAttendant(Runnable attendant);

    boolean isAttendant(Runnable attendant);

    /** The applications that are open on the card. */
    List<Application> applications();

    /** Those that an AID from the card names. */
    List<Application> applications(Bytes aid);

    /** Whether the application is a USIM. */
    boolean isUsim();

    /** The current directory of the application's channel, if it is known. */
    Optional<FilePath> directory();

    /** Tells the application with STATUS that its session is about to end. */
    void announceTermination();

    /** Ends the application's session, and its keys (TS 102 221 8.5.3). */
    void terminate();

    /** Selects the application again, which starts a new session with no keys (8.5.4). */
    void restart();

    /**
     * Ends every session. Each application is selected anew when it is next used.
     *
     * @param reset whether to reset the card
     * @return whether it was reset
     */
    boolean startOver(boolean reset);

    /** From now on nothing is sent to the card, until it is woken, reset or reconnected. */
    void sleep();

    /** Resets the card if the link can, and sends the command that brings its sessions back (11.1.22.3). */
    Response wake(Command resume);
}

package io.usim4j.model;

import static io.usim4j.model.Procedure.onEither;
import static io.usim4j.model.Procedure.onUsim;

import io.usim4j.IdentityModule;
import io.usim4j.Usim;
import io.usim4j.apdu.Instruction;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.MskUpdate;
import io.usim4j.auth.NafId;
import io.usim4j.calls.LoggedCall;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.MessageKind;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.network.EpsSecurityContext;
import io.usim4j.files.network.GsmCipheringKey;
import io.usim4j.files.network.NasAlgorithms;
import io.usim4j.mms.MessageEntry;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.network.Domain;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What the model calls. A new procedure is one line: its name, the call, and the files that it may write. The
 * {@link World} gives it arguments, and the {@link Witness} judges it.
 */
final class Procedures {
    static final NafId NAF = NafId.httpDigest("naf.example.org");

    /** EF_IMSI in a USIM, and EF_IST in an ISIM. */
    private static final FilePath IN_BOTH = FilePath.parse("ADF/6F07");

    private static final FilePath ADN = FilePath.parse("MF/7F10/6F3A");
    private static final FilePath LND = FilePath.parse("MF/7F10/6F44");
    private static final String MMS = "MF/7F10/5F3B";
    private static final String GBABP = "ADF/6FD";
    private static final SmsRecord SMS = SmsRecord.ofPdu(Bytes.fromHex("00040281210000 42305190147000 02C834"));

    private static final String[] PHONE_BOOKS = {"MF/7F10/5F3A", "MF/7F10/6F3A", "MF/7F10/6F4A", "ADF/5F3A"};

    static final List<Procedure> ALL = List.of(
            onEither(
                    "read",
                    (module, world) -> world.checkRead(
                            module,
                            "6F07",
                            module.application().transparentFile(IN_BOTH).read())),
            onUsim("services", (usim, world) -> usim.enabledServices()),
            onEither("AKA", (module, world) -> module.authenticate(world.challenge())),
            onUsim("EPS AKA", (usim, world) -> usim.keys().eps(world.challenge(), plmn(world))),
            onUsim("5G AKA", (usim, world) -> usim.keys().fiveG(world.challenge(), plmn(world))),
            onUsim("SUCI", (usim, world) -> usim.suci()),
            onEither("AKA as bytes", Procedures::passOnAka),
            onUsim("MSK update", Procedures::updateMsk),
            onUsim(
                    "update IMSI",
                    (usim, world) -> usim.files().update(UsimFiles.IMSI, new Imsi(world.imsi())),
                    "ADF/6F07"),
            onUsim("update LI", (usim, world) -> usim.files().update(UsimFiles.LI, List.of("en")), "ADF/6F05"),
            onUsim("erase FDN", (usim, world) -> usim.files().erase(UsimFiles.FDN, 1), "ADF/6F3B"),
            onEither(
                    "update bytes",
                    (module, world) ->
                            module.application().transparentFile(World.SCRATCH).update(0, world.bytes(4)),
                    "ADF/6FF0"),
            onEither(
                    "update record",
                    (module, world) -> module.application().recordFile(ADN).update(9, world.bytes(30)),
                    "MF/7F10/6F3A"),
            onEither(
                    "update cyclic",
                    (module, world) -> module.application().recordFile(LND).updateOldest(world.bytes(30)),
                    "MF/7F10/6F44"),
            onEither(
                    "set data",
                    (module, world) ->
                            module.application().berTlvFile(World.OBJECTS).write(0x80, world.bytes(2 * world.number())),
                    "ADF/6FF1"),
            onUsim(
                    "long number",
                    (usim, world) ->
                            usim.diallingNumbers().update(UsimFiles.ADN, 1, "A", PhoneNumber.parse("1".repeat(30))),
                    "MF/7F10/6F3A",
                    "MF/7F10/6F4A"),
            onUsim("add contact", (usim, world) -> usim.phoneBook().add(contact(world)), PHONE_BOOKS),
            onUsim("update contact", Procedures::updateContact, "ADF/5F3A"),
            onUsim("delete contact", Procedures::deleteContact, "MF/7F10/5F3A"),
            onUsim(
                    "synchronise local contacts",
                    (usim, world) -> usim.phoneBook(PhoneBook.Scope.LOCAL).synchronise(),
                    "ADF/5F3A"),
            onUsim("store SMS", (usim, world) -> usim.sms().store(SMS), "ADF/6F3C", "ADF/6F43"),
            onUsim("mark SMS", (usim, world) -> usim.sms().markRead(1), "ADF/6F3C"),
            onUsim("delete SMS", (usim, world) -> usim.sms().delete(1 + world.number() % 3), "ADF/6F3C", "ADF/6F47"),
            onUsim("message reference", (usim, world) -> usim.sms().nextMessageReference(), "ADF/6F43"),
            onUsim("cell broadcast", (usim, world) -> usim.cellBroadcast().add(world.number()), "ADF/6F45"),
            onUsim(
                    "store notification",
                    (usim, world) -> usim.mmsNotifications().store(Bytes.concat(world.bytes(30), Bytes.of(0))),
                    "ADF/6FCE",
                    "ADF/6FCF"),
            onUsim(
                    "delete notification",
                    (usim, world) -> usim.mmsNotifications().delete(1),
                    "ADF/6FCE",
                    "ADF/6FCF"),
            onUsim("store MMS", Procedures::storeMms, MMS),
            onUsim("erase MMS", Procedures::eraseMms, MMS),
            onUsim("repair MMS", (usim, world) -> usim.mms().repair(), MMS),
            onUsim("dialling rules", (usim, world) -> usim.calls().rules()),
            onUsim("switch FDN", (usim, world) -> usim.calls().setFixedDialling(world.number() % 2 == 0), "ADF/6F56"),
            onUsim("charge", (usim, world) -> usim.calls().charges().increase(world.number()), "ADF/6F39"),
            onUsim("log call", Procedures::logCall, "ADF/6F81", "ADF/6F83", "ADF/6F4E"),
            onUsim(
                    "voicemail",
                    (usim, world) -> usim.calls().indications().setWaiting(MessageKind.VOICEMAIL, world.number()),
                    "ADF/6FCA"),
            onUsim("forbid a network", (usim, world) -> usim.networks().forbid(plmn(world)), "ADF/6F7B"),
            onUsim("allow networks", (usim, world) -> usim.networks().allowAll(), "ADF/6F7B"),
            onUsim(
                    "prefer a network",
                    (usim, world) -> usim.networks().setPreferred(1, Optional.of(new PlmnWithAccess(plmn(world), 0))),
                    "ADF/6F60"),
            onUsim(
                    "store a location",
                    (usim, world) -> usim.registration()
                            .store(LocationInformation.updated(world.bytes(4), AreaIdentity.of(plmn(world), 1))),
                    "ADF/6F7E"),
            onUsim(
                    "store keys",
                    (usim, world) ->
                            usim.registration().store(Domain.CS, new GsmCipheringKey(Secret.of(world.bytes(8)), 1)),
                    "ADF/5F3B/4F20"),
            onUsim("store a context", Procedures::storeContext, "ADF/6FE4"),
            onUsim(
                    "invalidate CS",
                    (usim, world) -> usim.registration().invalidate(Domain.CS, UpdateStatus.NOT_UPDATED),
                    "ADF/6F08",
                    "ADF/5F3B/4F20",
                    "ADF/6F7E"),
            onUsim(
                    "invalidate EPS",
                    (usim, world) -> usim.registration().invalidate(Domain.EPS, UpdateStatus.NOT_UPDATED),
                    "ADF/6FE4",
                    "ADF/6FE3"),
            onEither("raw select", (module, world) -> select(module, 0x00, "6FAD")),
            onEither("raw select of the ISIM", (module, world) -> select(module, 0x04, World.ISIM)),
            onEither("raw update", Procedures::rawUpdate, "ADF/6FF0"),
            onEither(
                    "raw VERIFY",
                    (module, world) -> module.application()
                            .send(Instruction.VERIFY_PIN.command(0, 0x0A).withData(world.code("88888888")))),
            onEither("PIN status", (module, world) -> module.pin().status()),
            onEither("verify", (module, world) -> module.pin().verify(world.code("1234"))),
            onEither("change", (module, world) -> module.pin().change(world.code("1234"), Secret.of("1234"))),
            onEither("enable", (module, world) -> module.pin().enable(world.code("1234"))),
            onEither("disable", (module, world) -> module.pin().disable(world.code("1234"))),
            onEither(
                    "replace by the universal PIN",
                    (module, world) -> module.pin().replaceByUniversal(world.code("1234"))),
            onEither("end the replacement", (module, world) -> module.pin().endReplacement(world.code("1234"))),
            onEither("unblock", (module, world) -> module.pin().unblock(world.code("12345678"), Secret.of("1234"))),
            onEither(
                    "verify PIN2",
                    (module, world) -> module.application().pin2().verify(world.code("5678"))),
            onEither(
                    "verify ADM1",
                    (module, world) -> module.application().adm1().verify(world.code("88888888"))),
            onEither(
                            "verify for good",
                            (module, world) -> module.pin().allowingLastTry().verify(Secret.of("1234")))
                    .allowingLastTry(),
            onEither(
                            "unblock for good",
                            (module, world) ->
                                    module.pin().allowingLastTry().unblock(Secret.of("12345678"), Secret.of("1234")))
                    .allowingLastTry(),
            onEither(
                    "bootstrap",
                    (module, world) -> world.keep(module, module.gba().bootstrap(world.bsf())),
                    GBABP),
            onEither(
                    "GBA session",
                    (module, world) -> world.keep(module, module.gba().session(world.bsf())),
                    GBABP),
            onEither(
                    "NAF key",
                    (module, world) -> world.checkFreshKey(module.gba().nafKey(world.bsf(), NAF)),
                    GBABP),
            onUsim("terminate", Sessions::terminate, "ADF/6F7B"),
            onUsim("reset the session", Sessions::reset, "ADF/6F7B"),
            onUsim("suspend", Sessions::suspend, "ADF/6F7B"),
            onUsim("REFRESH", Sessions::refresh),
            onUsim("GET CHALLENGE", (usim, world) -> usim.application().challenge(1 + world.number())),
            onUsim(
                    "INCREASE",
                    (usim, world) ->
                            usim.application().recordFile(UsimFiles.ACM.path()).increase(world.bytes(1)),
                    "ADF/6F39"),
            onEither("key of an old session", (module, world) -> world.useKeptSessions()));

    private Procedures() {}

    private static Contact contact(World world) {
        return Contact.of("C" + world.number(), "1".repeat(1 + world.number() % 30), "2")
                .withEmails(List.of(world.number() + "@example.org"));
    }

    private static void updateContact(Usim usim, World world) {
        PhoneBook book = usim.phoneBook(PhoneBook.Scope.LOCAL);
        book.update(book.get(1).orElseGet(() -> book.add(Contact.of("A"))).id(), contact(world));
    }

    private static void deleteContact(Usim usim, World world) {
        PhoneBook book = usim.phoneBook(PhoneBook.Scope.GLOBAL);
        book.delete(book.get(1).orElseGet(() -> book.add(contact(world))).id());
    }

    private static MessageId storeMms(Usim usim, World world) {
        return usim.mms().store(world.bytes(1 + world.number()), MessageStatus.received());
    }

    private static void eraseMms(Usim usim, World world) {
        usim.mms()
                .erase(usim.mms().list().stream()
                        .findFirst()
                        .map(MessageEntry::id)
                        .orElseGet(() -> storeMms(usim, world)));
    }

    private static void passOnAka(IdentityModule module, World world) {
        AkaChallenge challenge = world.challenge();
        module.authenticate(challenge.context(), challenge.data());
    }

    private static Plmn plmn(World world) {
        return new Plmn("262", "0" + world.number() % 10);
    }

    private static void storeContext(Usim usim, World world) {
        usim.registration()
                .store(new EpsSecurityContext(
                        1, Secret.of(world.bytes(32)), world.number(), 0, new NasAlgorithms(2, 2), List.of()));
    }

    private static void updateMsk(Usim usim, World world) {
        world.card().mbms().answer(new byte[2 * world.number()]);
        usim.authenticate(MskUpdate.of(world.bytes(1 + 2 * world.number())));
    }

    private static void logCall(Usim usim, World world) {
        usim.calls()
                .log()
                .add(LoggedCall.of(
                        LoggedCall.Kind.OUTGOING,
                        Optional.of(PhoneNumber.parse("1".repeat(1 + world.number() % 40))),
                        OffsetDateTime.parse("2024-03-15T09:41:07Z"),
                        Duration.ofSeconds(world.number())));
    }

    private static void select(IdentityModule module, int p1, String data) {
        module.application().send(Instruction.SELECT.command(p1, 0x0C).withData(Bytes.fromHex(data)));
    }

    /** A careless caller, who does not look at the answer to SELECT. */
    private static void rawUpdate(IdentityModule module, World world) {
        Application application = module.application();
        application.procedure(() -> {
            application.describe(FilePath.ADF);
            select(module, 0x00, "6FF0");
            application.send(Instruction.UPDATE_BINARY.command(0, 0).withData(world.bytes(4)));
        });
    }
}

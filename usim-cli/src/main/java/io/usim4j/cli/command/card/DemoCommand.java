package io.usim4j.cli.command.card;

import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.GbaSession;
import io.usim4j.http.HttpBsf;
import io.usim4j.http.NafClient;
import io.usim4j.http.NafResponse;
import io.usim4j.localkey.LocalKey;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestNaf;
import java.net.URI;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "Run the main procedures on the software card and a BSF in this process, step by step.",
        footer = {"", "Example:", "  usim demo --trace demo.trace"})
final class DemoCommand extends CardCommand {
    private final Report report = new Report();

    @Override
    protected String defaultCard() {
        return "sim";
    }

    @Override
    protected void prepare() {
        if (!root().card().orElse("sim").equals("sim")) {
            throw Failure.usage("demo writes to the card, so it runs only on the built-in one; leave out --card");
        }
    }

    @Override
    protected Report run(Session session) {
        Usim usim = session.usim();
        try (TestBsf server = TestBsf.start(session.softwareCard().orElseThrow());
                TestNaf naf = TestNaf.start(server)) {
            Bsf bsf = HttpBsf.create(server.uri());
            serviceTable(usim);
            bootstrap(usim, bsf);
            nafRequest(usim, bsf, naf.uri());
            messages(usim.mms());
            keyCenters(usim);
            localKey(usim, server);
        }
        return report;
    }

    private void serviceTable(Usim usim) {
        ServiceTable<Service> services = usim.services();
        report.row("Service table (EF_UST)")
                .field("imsi", "  IMSI", usim.read(UsimFiles.IMSI))
                .field("services", "  Available", services.numbers());
        for (Service service : List.of(Service.GBA, Service.LOCAL_KEY_ESTABLISHMENT)) {
            report.row("  Service " + service.number(), service.title() + (services.has(service) ? ": on" : ": off"));
        }
    }

    private void bootstrap(Usim usim, Bsf bsf) {
        GbaSession session = usim.gba().bootstrap(bsf);
        BootstrappingParameters stored = usim.read(UsimFiles.GBABP);
        report.row()
                .row("GBA bootstrap (" + session.mode() + ", HTTP Digest AKA with the test BSF)")
                .field("impi", "  IMPI", session.identity().impi())
                .field("rand", "  RAND in EF_GBABP", stored.rand())
                .field("btid", "  B-TID in EF_GBABP", stored.btid())
                .field("lifetime", "  Lifetime in EF_GBABP", stored.lifetimeText());
    }

    private void nafRequest(Usim usim, Bsf bsf, URI naf) {
        NafResponse response = NafClient.create(usim.gba(), bsf).get(naf);
        report.row()
                .row("NAF request (HTTP Digest with Ks_ext_NAF)")
                .field("nafStatus", "  HTTP status", response.status())
                .field("nafVerified", "  The NAF proved its key", response.isVerified());
    }

    private void messages(MessageStore store) {
        Bytes message = Bytes.ofUtf8("The library never looks inside a message. ".repeat(15));
        MessageId id = store.store(message, MessageStatus.received());
        report.row()
                .row("MMS storage (EF_MML, EF_MMIF and EF_MMn)")
                .field("messageBytes", "  Bytes stored", message.length())
                .field("messageId", "  Record of EF_MML", id)
                .field("messageIntact", "  Read back the same", store.read(id).equals(message))
                .field("freeBytesStored", "  Free bytes", store.capacity().freeBytes());
        store.erase(id);
        report.field("messagesLeft", "  Messages after the erase", store.list().size())
                .field(
                        "freeBytesErased",
                        "  Free bytes after the erase",
                        store.capacity().freeBytes());
    }

    private void keyCenters(Usim usim) {
        report.row()
                .row("NAF Key Center lookup (EF_NAFKCA)")
                .field("keyCenters", "  Best first", usim.localKeys().keyCenters());
    }

    private void localKey(Usim usim, TestBsf server) {
        LocalKey key = InProcess.localKey(usim, server);
        report.row()
                .row("Local key (Ks_local, shared by terminal and card)")
                .field("localKeyCenter", "  Established through", key.keyCenter())
                .field(
                        "localKeyAvailable",
                        "  The card holds it",
                        usim.localKeys().isAvailable(key.id()));
    }
}

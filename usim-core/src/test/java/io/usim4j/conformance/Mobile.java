package io.usim4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.AreaIdentity;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.Guti;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.FiveGGuti;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import io.usim4j.files.fiveg.TrackingArea;
import io.usim4j.network.Domain;
import io.usim4j.network.FoundNetwork;
import io.usim4j.network.NetworkChoice;
import io.usim4j.network.Networks;
import io.usim4j.network.Registration;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.stream.Stream;

/** The part of a terminal that TS 31.121 sets against a network: it registers, and keeps the result on the card. */
final class Mobile implements AutoCloseable {
    final SoftwareCard card;
    final Usim usim;
    final Networks networks;
    final Registration registration;

    Mobile(CardBuilder uicc) {
        this(uicc.build());
    }

    private Mobile(SoftwareCard card) {
        this.card = card;
        usim = Bench.dedicated(card);
        networks = usim.networks();
        registration = usim.registration();
    }

    /** Switches off, and on again with the same card. */
    Mobile restart() {
        close();
        card.reset();
        return new Mobile(card);
    }

    /** A cell such as "244-081 UTRAN", or with its signal "244-081 E_UTRAN_WB_S1 -80". */
    static FoundNetwork cell(String text) {
        String[] words = text.strip().split(" +", -1);
        AccessTechnology technology = AccessTechnology.valueOf(
                words[1].replace("SAT_", "SATELLITE_").replaceFirst("(WB|NB)$", "E_UTRAN_$1_S1"));
        return words.length > 2
                ? FoundNetwork.of(Plmn.parse(words[0]), technology, Integer.parseInt(words[2]))
                : FoundNetwork.of(Plmn.parse(words[0]), technology);
    }

    /** Cells with commas between them. WB and NB are short for the two modes of E-UTRAN, and SAT_ for satellite. */
    static List<FoundNetwork> cells(String text) {
        return Stream.of(text.split(",", -1)).map(Mobile::cell).toList();
    }

    static FoundNetwork cell(NetworkChoice choice) {
        return FoundNetwork.of(choice.plmn(), choice.technology().orElseThrow());
    }

    static List<Domain> domains(FoundNetwork cell) {
        return switch (cell.technology().orElseThrow()) {
            case GSM, UTRAN -> List.of(Domain.CS, Domain.PS);
            case NG_RAN, SATELLITE_NG_RAN -> List.of(Domain.FIVE_GS);
            default -> List.of(Domain.EPS);
        };
    }

    /** The network accepts, in area 1, with the MME or AMF that every case has. */
    void accept(FoundNetwork cell, String tmsi) {
        domains(cell).forEach(domain -> accept(domain, cell.plmn(), 1, tmsi));
    }

    void accept(Domain domain, Plmn plmn, int code, String tmsiHex) {
        Bytes tmsi = Bytes.fromHex(tmsiHex);
        AreaIdentity area = AreaIdentity.of(plmn, code);
        switch (domain) {
            case CS -> registration.store(LocationInformation.updated(tmsi, area));
            case PS ->
                registration.store(
                        PacketLocationInformation.updated(tmsi, Bytes.filled(3, 0xFF), area, code == 1 ? 5 : 2));
            case EPS -> registration.store(EpsLocationInformation.updated(new Guti(plmn, 1, 2, tmsi), area));
            case FIVE_GS, FIVE_GS_NON_3GPP ->
                registration.store(
                        domain,
                        FiveGLocationInformation.updated(
                                new FiveGGuti(plmn, 0, 4, 2, tmsi), TrackingArea.of(plmn, code)));
        }
    }

    /**
     * Checks the location files of a cell's domains against the bytes that the cases print for area 1, in which only
     * the PLMN and the TMSI vary. A dot stands for the specification's "x".
     */
    void assertRegistered(FoundNetwork cell, String plmn, String tmsi) {
        for (Domain domain : domains(cell)) {
            switch (domain) {
                case CS -> assertThat(hex("6F7E")).matches(tmsi + plmn + "......00");
                case PS -> assertThat(hex("6F73")).matches(tmsi + "......" + plmn + "......00");
                case EPS -> assertThat(hex("6FE3")).isEqualTo("0BF6" + plmn + "000102" + tmsi + plmn + "000100");
                default ->
                    assertThat(hex("5FC0/4F01")).isEqualTo("000BF2" + plmn + "000102" + tmsi + plmn + "00000100");
            }
        }
    }

    /** Runs the network's challenge, and checks the card's RES. */
    AkaResult.Success authenticate(Challenge vector) {
        AkaResult.Success answer = (AkaResult.Success) usim.authenticate(challenge(vector));
        assertThat(answer.res().reveal()).isEqualTo(vector.res());
        return answer;
    }

    static AkaChallenge challenge(Challenge vector) {
        return AkaChallenge.of(vector.rand(), vector.autn());
    }

    /** What the card holds in a transparent file of the USIM. */
    String hex(String path) {
        return Bytes.of(card.files().read("USIM/" + path)).toHex();
    }

    String hex(String path, int record) {
        return Bytes.of(card.files().record("USIM/" + path, record)).toHex();
    }

    /** The UPDATE BINARY and UPDATE RECORD commands that the card has had. */
    List<String> writes() {
        return Stream.of(0xD6, 0xDC)
                .flatMap(ins -> Bench.commands(card, ins).stream())
                .toList();
    }

    /** The IMSI of a UICC, as a terminal reads it to tell whether what it keeps for the last subscriber still holds. */
    static String imsiOf(CardBuilder uicc) {
        try (Mobile mobile = new Mobile(uicc)) {
            return mobile.usim.read(UsimFiles.IMSI).digits();
        }
    }

    @Override
    public void close() {
        usim.close();
    }
}

package io.usim4j.sms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.SmsStatus;
import io.usim4j.files.messaging.Tpdu;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A message as its reader sees it: one record of EF_SMS, or the parts of a long message, joined. */
public final class ShortMessage {
    private final List<StoredPart> parts;

    ShortMessage(List<StoredPart> parts) {
        this.parts = List.copyOf(parts);
    }

    /** The record of its first part on the card, from 1. */
    public int id() {
        return first().number();
    }

    /** The record of each part, in the order of the text. */
    public List<Integer> records() {
        return each(StoredPart::number);
    }

    /** The status. A long message is unread, or still to be sent, while any part is. */
    public SmsStatus status() {
        return parts.stream()
                .map(StoredPart::status)
                .filter(status -> status == SmsStatus.RECEIVED_UNREAD || status == SmsStatus.TO_BE_SENT)
                .findFirst()
                .orElse(first().status());
    }

    /** The sender of a received message, and otherwise the recipient. Empty if there is a {@link #problem()}. */
    public Optional<String> address() {
        return first().tpdu().map(Tpdu::address);
    }

    /** When the service centre got the first part. The user's own messages have no time. */
    public Optional<OffsetDateTime> time() {
        return first().tpdu().flatMap(Tpdu::time);
    }

    /** The service centre of the first part. */
    public Optional<PhoneNumber> serviceCentre() {
        return first().value().flatMap(SmsRecord::serviceCentre);
    }

    /**
     * The text, with "[part 2 missing]" or "[parts 2-4 missing]" where the card lacks some. Empty if the content is
     * {@link #data()}, or if there is a {@link #problem()}.
     */
    public Optional<String> text() {
        List<Tpdu> tpdus = tpdus();
        if (tpdus.isEmpty() || data().isPresent()) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(gap(1, first().partNumber()));
        int start = 0;
        for (int i = 0; i < parts.size(); i++) {
            int next = i + 1 < parts.size() ? parts.get(i + 1).partNumber() : total() + 1;
            String gap = gap(parts.get(i).partNumber() + 1, next);
            if (!gap.isEmpty() || i + 1 == parts.size()) {
                text.append(Tpdu.textOf(tpdus.subList(start, i + 1)).orElse("")).append(gap);
                start = i + 1;
            }
        }
        return Optional.of(text.toString());
    }

    private static String gap(int from, int until) {
        if (until <= from) {
            return "";
        }
        return until == from + 1 ? "[part " + from + " missing]" : "[parts " + from + "-" + (until - 1) + " missing]";
    }

    /** The 8-bit or compressed content of the parts that are on the card. Empty if the content is {@link #text()}. */
    public Optional<Bytes> data() {
        List<Bytes> data = new ArrayList<>();
        tpdus().forEach(tpdu -> tpdu.data().ifPresent(data::add));
        return data.isEmpty() ? Optional.empty() : Optional.of(Bytes.concat(data));
    }

    /** The numbers of the parts that the card lacks, from 1. */
    public List<Integer> missingParts() {
        List<Integer> missing = IntStream.rangeClosed(1, total()).boxed().collect(Collectors.toList());
        missing.removeAll(each(StoredPart::partNumber));
        return List.copyOf(missing);
    }

    /** Each part with all its fields. There are none if there is a {@link #problem()}. */
    public List<Tpdu> tpdus() {
        List<Tpdu> tpdus = new ArrayList<>();
        parts.forEach(part -> part.tpdu().ifPresent(tpdus::add));
        return List.copyOf(tpdus);
    }

    /** The bytes of each part, the service centre's address first, whether they decode or not. */
    public List<Bytes> pdus() {
        return each(StoredPart::pdu);
    }

    /** Why the record does not decode. */
    public Optional<UsimException> problem() {
        return first().problem();
    }

    List<StoredPart> parts() {
        return parts;
    }

    private StoredPart first() {
        return parts.get(0);
    }

    private int total() {
        return first().place().map(Tpdu.Part::total).orElse(1);
    }

    private <T> List<T> each(Function<StoredPart, T> field) {
        return List.copyOf(parts.stream().map(field).collect(Collectors.toList()));
    }

    /** The ID and the status, and never the text, which may hold a one-time code. */
    @Override
    public String toString() {
        return "Message " + id() + " (" + status() + ")";
    }
}

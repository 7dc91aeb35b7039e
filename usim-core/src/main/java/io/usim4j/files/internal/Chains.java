package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.files.Reading;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.PhoneNumber;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;

/** How a number and its subaddress are spread over a chain of extension records (TS 31.102 4.4.2.4). */
public final class Chains {
    /** The digits that a dialling record holds, and that each extension record adds. */
    public static final int DIGITS = 20;

    private static final int DATA = 11;
    private static final int UNUSED = 0xFF;

    /** An unused record. */
    public static final ExtensionRecord FREE = new ExtensionRecord(0, Bytes.filled(DATA, UNUSED), OptionalInt.empty());

    /**
     * A number as far as its chain could be followed.
     *
     * @param subaddress the subaddress after its length byte
     * @param records the records that were followed
     * @param fault why the chain broke off
     */
    public record Joined(
            Optional<PhoneNumber> number, Bytes subaddress, Set<Integer> records, Optional<String> fault) {}

    private Chains() {}

    /** Follows the chain of a record, in a file whose records have these names and contents. */
    public static Joined join(
            DiallingRecord record, IntFunction<String> name, IntFunction<Reading<ExtensionRecord>> read) {
        StringBuilder digits =
                new StringBuilder(record.number().map(PhoneNumber::digits).orElse(""));
        List<Bytes> subaddress = new ArrayList<>();
        Set<Integer> seen = new LinkedHashSet<>();
        Optional<String> fault = Optional.empty();
        // Some cards fill unused pointers with 00.
        int at = record.extensionRecord().orElse(0);
        while (at != 0) {
            if (!seen.add(at)) {
                fault = Optional.of("its extension records form a loop at record " + at);
                break;
            }
            Reading<ExtensionRecord> reading = read.apply(at);
            fault = fault(reading, "it points to " + name.apply(at));
            if (fault.isPresent()) {
                break;
            }
            ExtensionRecord part = reading.value().orElse(FREE);
            if (part.type() == ExtensionRecord.SUBADDRESS) {
                subaddress.add(part.data());
            } else {
                digits.append(DialledDigits.decode(
                        part.data().slice(1, 1 + part.data().get(0))));
            }
            at = part.next().orElse(0);
        }
        Bytes element = Bytes.concat(subaddress);
        boolean whole = !element.isEmpty() && element.get(0) < element.length();
        if (!whole && !element.isEmpty() && !fault.isPresent()) {
            fault = Optional.of("its subaddress is cut short");
        }
        int type = record.number().map(PhoneNumber::type).orElse(UNUSED);
        return new Joined(
                digits.length() == 0 ? Optional.empty() : Optional.of(new PhoneNumber(type, digits.toString())),
                whole ? element.slice(1, 1 + element.get(0)) : Bytes.EMPTY,
                seen,
                fault);
    }

    /** The number of a record in a phone book that has no extension file. */
    public static Joined withoutFile(DiallingRecord record) {
        int at = record.extensionRecord().orElse(0);
        Optional<String> fault = Optional.of("it points to extension record " + at + ", and EF_PBR lists no EF_EXT1");
        return new Joined(record.number(), Bytes.EMPTY, Set.of(), at == 0 ? Optional.empty() : fault);
    }

    private static Optional<String> fault(Reading<ExtensionRecord> reading, String start) {
        if (!reading.value().isPresent()) {
            return Optional.of(start + ": " + reading);
        }
        ExtensionRecord part = reading.value().get();
        if (part.type() == ExtensionRecord.ADDITIONAL_DATA) {
            return 2 * part.data().get(0) > DIGITS
                    ? Optional.of(start + ", which declares more than 20 digits")
                    : Optional.empty();
        }
        return part.type() == ExtensionRecord.SUBADDRESS
                ? Optional.empty()
                : Optional.of(start + ", whose type is " + Bytes.of(part.type()));
    }

    /** What a dialling record itself holds of a number. */
    public static PhoneNumber start(PhoneNumber number) {
        String digits = number.digits();
        return new PhoneNumber(number.type(), digits.substring(0, Math.min(DIGITS, digits.length())));
    }

    /** The records for the digits after the 20th and for the subaddress, in order and not yet linked. */
    public static List<ExtensionRecord> rest(PhoneNumber number, Bytes subaddress) {
        List<ExtensionRecord> parts = new ArrayList<>();
        String digits = number.digits();
        for (int at = DIGITS; at < digits.length(); at += DIGITS) {
            Bytes bcd = DialledDigits.encode(digits.substring(at, Math.min(digits.length(), at + DIGITS)));
            parts.add(part(ExtensionRecord.ADDITIONAL_DATA, Bytes.concat(Bytes.of(bcd.length()), bcd)));
        }
        Bytes element = subaddress.isEmpty() ? subaddress : Bytes.concat(Bytes.of(subaddress.length()), subaddress);
        for (int at = 0; at < element.length(); at += DATA) {
            parts.add(part(ExtensionRecord.SUBADDRESS, element.slice(at, Math.min(element.length(), at + DATA))));
        }
        return parts;
    }

    /** The parts as they are stored in the first of these records, each pointing to the next. */
    public static List<ExtensionRecord> link(List<ExtensionRecord> parts, List<Integer> records) {
        List<ExtensionRecord> linked = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            OptionalInt next = i + 1 < parts.size() ? OptionalInt.of(records.get(i + 1)) : OptionalInt.empty();
            linked.add(new ExtensionRecord(parts.get(i).type(), parts.get(i).data(), next));
        }
        return linked;
    }

    /** Adds the records of a chain to a set. It ends at a free record, at one in the set, and so at a loop. */
    public static void follow(int first, Set<Integer> records, IntFunction<Optional<ExtensionRecord>> read) {
        int at = first;
        while (at != 0 && records.add(at)) {
            at = read.apply(at).orElse(FREE).next().orElse(0);
        }
    }

    private static ExtensionRecord part(int type, Bytes data) {
        return new ExtensionRecord(
                type, Bytes.concat(data, Bytes.filled(DATA - data.length(), UNUSED)), OptionalInt.empty());
    }
}

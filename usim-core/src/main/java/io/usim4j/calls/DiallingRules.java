package io.usim4j.calls;

import io.usim4j.calls.DiallingDecision.Reason;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.PhoneNumber;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a card allows to be dialled (TS 22.101 10.1.1, A.20, A.25). It is an immutable value that needs no card: get it
 * from {@link Calls#rules()}, or build one.
 */
public final class DiallingRules {
    private static final List<String> ALWAYS = List.of("112", "911");

    /** What a terminal uses without a card, and so also if EF_ECC has no number (TS 31.102 5.1.4). */
    private static final List<String> WITHOUT_CODES = List.of("000", "08", "110", "999", "118", "119");

    private record Barred(PhoneNumber number, Comparison comparison) {}

    /** What could not be read, and so what cannot be decided. */
    enum Gap {
        /** An entry of the fixed lists: a number that matches no other might have matched it. */
        FIXED_ENTRY,
        /** A barred URI. */
        BARRED_URI,
        /** A barred number, or whether the lists are on. */
        ANYTHING
    }

    private final List<EmergencyCallCode> codes;
    private final List<String> networkNumbers;
    private final boolean fixedOn;
    private final List<PhoneNumber> fixed;
    private final List<String> fixedUris;
    private final List<Barred> barred;
    private final List<String> barredUris;
    private final Set<Gap> gaps;
    private final List<UsimException> problems;

    private DiallingRules(Builder builder) {
        codes = List.copyOf(builder.codes);
        networkNumbers = List.copyOf(builder.networkNumbers);
        fixedOn = builder.fixedOn;
        fixed = List.copyOf(builder.fixed);
        fixedUris = List.copyOf(builder.fixedUris);
        barred = List.copyOf(builder.barred);
        barredUris = List.copyOf(builder.barredUris);
        gaps = EnumSet.copyOf(builder.gaps);
        problems = List.copyOf(builder.problems);
    }

    /** Starts from rules that forbid nothing. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these rules, for example to add the serving network's emergency numbers. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.codes.addAll(codes);
        builder.networkNumbers.addAll(networkNumbers);
        builder.fixedOn = fixedOn;
        builder.fixed.addAll(fixed);
        builder.fixedUris.addAll(fixedUris);
        builder.barred.addAll(barred);
        builder.barredUris.addAll(barredUris);
        builder.gaps.addAll(gaps);
        builder.problems.addAll(problems);
        return builder;
    }

    /**
     * Decides on a number as people write it, a supplementary service string, or a SIP or tel URI. For a short message,
     * check both the recipient and the service centre.
     *
     * @throws IllegalArgumentException if it is none of those
     */
    public DiallingDecision check(String dialled) {
        Destination destination = Destination.parse(dialled);
        Optional<EmergencyCallCode> code =
                codes.stream().filter(known -> destination.is(known.digits())).findFirst();
        boolean emergency = code.isPresent()
                || destination.isEmergencyService()
                || Stream.of(ALWAYS, networkNumbers, codes.isEmpty() ? WITHOUT_CODES : List.<String>of())
                        .flatMap(List::stream)
                        .anyMatch(destination::is);
        return new DiallingDecision(emergency ? Reason.EMERGENCY : restriction(destination), code);
    }

    private Reason restriction(Destination destination) {
        if (barred.stream().anyMatch(entry -> destination.isBarredBy(entry.number, entry.comparison))
                || barredUris.stream().anyMatch(destination::hasUri)) {
            return Reason.BARRED;
        }
        if (fixedOn
                && fixed.stream().noneMatch(destination::extendsNumber)
                && fixedUris.stream().noneMatch(destination::hasUri)) {
            return gaps.contains(Gap.FIXED_ENTRY) ? Reason.UNREADABLE : Reason.NOT_FIXED;
        }
        if (gaps.contains(Gap.ANYTHING)
                || (gaps.contains(Gap.BARRED_URI) && destination.uri().isPresent())) {
            return Reason.UNREADABLE;
        }
        return fixedOn ? Reason.FIXED : Reason.UNRESTRICTED;
    }

    /** Each file or record that could not be read. Emergency numbers are allowed all the same. */
    public List<UsimException> problems() {
        return problems;
    }

    /** Gathers rules. In a listed number, ? stands for any one digit. */
    public static final class Builder {
        private final List<EmergencyCallCode> codes = new ArrayList<>();
        private final List<String> networkNumbers = new ArrayList<>();
        private final List<PhoneNumber> fixed = new ArrayList<>();
        private final List<String> fixedUris = new ArrayList<>();
        private final List<Barred> barred = new ArrayList<>();
        private final List<String> barredUris = new ArrayList<>();
        private final EnumSet<Gap> gaps = EnumSet.noneOf(Gap.class);
        private final List<UsimException> problems = new ArrayList<>();
        private boolean fixedOn;

        private Builder() {}

        /** Adds a record of EF_ECC. */
        public Builder emergencyCode(EmergencyCallCode code) {
            codes.add(code);
            return this;
        }

        /** Adds an emergency number that the serving network gave. */
        public Builder networkEmergencyNumber(String digits) {
            networkNumbers.add(PhoneNumber.parse(digits).digits());
            return this;
        }

        /** Switches fixed dialling on, and allows these numbers, which may be none. */
        public Builder fixed(List<PhoneNumber> numbers) {
            fixedOn = true;
            fixed.addAll(numbers);
            return this;
        }

        /** Switches fixed dialling on, and allows this URI. */
        public Builder fixedUri(String uri) {
            fixedOn = true;
            fixedUris.add(uri);
            return this;
        }

        /** Bars a number. */
        public Builder barred(PhoneNumber number, Comparison comparison) {
            barred.add(new Barred(number, comparison));
            return this;
        }

        /** Bars a URI. */
        public Builder barredUri(String uri) {
            barredUris.add(uri);
            return this;
        }

        void note(UsimException problem) {
            problems.add(problem);
        }

        void note(UsimException problem, Gap gap) {
            note(problem);
            gaps.add(gap);
        }

        /** The rules so far. */
        public DiallingRules build() {
            return new DiallingRules(this);
        }
    }
}

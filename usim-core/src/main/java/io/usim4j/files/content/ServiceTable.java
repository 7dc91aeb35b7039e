package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bits of EF_UST, EF_IST or EF_EST. A service past the end of the file is off, and set bits that have no name are
 * kept.
 *
 * @param <S> the services that the table's bits stand for
 */
public final class ServiceTable<S extends CardService> {

    private final Class<S> type;
    private final BitSet bits;

    private ServiceTable(Class<S> type, BitSet bits) {
        this.type = type;
        this.bits = bits;
    }

    /** The table that a file with these bytes holds. */
    public static <S extends Enum<S> & CardService> ServiceTable<S> of(Class<S> type, Bytes bytes) {
        return new ServiceTable<>(type, BitSet.valueOf(bytes.toArray()));
    }

    /** The coding of a table of these services. Spare room is filled with 00, since FF would switch services on. */
    public static <S extends Enum<S> & CardService> Coding<ServiceTable<S>> coding(Class<S> type) {
        return Codings.bytes()
                .map(bytes -> of(type, bytes), table -> table.bits.isEmpty() ? Bytes.of(0) : table.bytes())
                .paddedWith(0)
                .neverBlank();
    }

    /** Whether the service's bit is set. */
    public boolean has(S service) {
        return has(service.number());
    }

    /** Whether the bit of the service with this number is set. */
    public boolean has(int number) {
        return number >= 1 && bits.get(number - 1);
    }

    /** The numbers of the set bits in ascending order, named or not. */
    public List<Integer> numbers() {
        List<Integer> numbers = new ArrayList<>();
        for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
            numbers.add(bit + 1);
        }
        return Collections.unmodifiableList(numbers);
    }

    /** The named services whose bits are set, in ascending order. */
    public List<S> services() {
        return List.copyOf(Stream.of(type.getEnumConstants()).filter(this::has).collect(Collectors.toList()));
    }

    /** The service that a number stands for, set or not; empty if it has no name. */
    public Optional<S> named(int number) {
        return Stream.of(type.getEnumConstants())
                .filter(service -> service.number() == number)
                .findFirst();
    }

    /** A table with this service on. */
    public ServiceTable<S> with(S service) {
        return with(service, true);
    }

    /** A table with this service off. */
    public ServiceTable<S> without(S service) {
        return with(service, false);
    }

    private ServiceTable<S> with(S service, boolean on) {
        BitSet changed = (BitSet) bits.clone();
        changed.set(service.number() - 1, on);
        return new ServiceTable<>(type, changed);
    }

    /** The table's bytes, up to the last that has a bit set. */
    public Bytes bytes() {
        return Bytes.of(bits.toByteArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ServiceTable<?> that && type.equals(that.type) && bits.equals(that.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    @Override
    public String toString() {
        return numbers().toString();
    }
}

package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.ipv4;
import static io.usim4j.files.coding.Codings.ipv6;
import static io.usim4j.files.coding.Codings.labels;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.times;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The codings of files whose value has no type of its own. */
public final class SharedCodings {
    private static final int ONLY_TAG = 0x80;

    /** Networks in slots, of which an unused one may come anywhere (TS 31.102 4.2.16). */
    public static final Coding<List<Plmn>> PLMNS = slots(3, Plmn.CODING);

    /** A name or URI in UTF-8 under tag 80. */
    public static final Coding<String> NAME = object(utf8());

    /** An access point's name as labels (TS 23.003 9.1). One that is stored as plain text reads too. */
    public static final Coding<String> APN = bytes().map(
                    bytes -> labels().decode(
                                    bytes.isEmpty() || bytes.get(0) < Math.max(bytes.length(), ' ')
                                            ? bytes
                                            : labels().encode(utf8().decode(bytes))),
                    labels()::encode);

    /** An IPv4 or an IPv6 address, told apart by its length. */
    public static final Coding<String> IP_ADDRESS = bytes().map(
                    bytes -> (bytes.length() > 4 ? ipv6() : ipv4()).decode(bytes),
                    text -> (text.contains(":") ? ipv6() : ipv4()).encode(text));

    /** A UUID in its usual text form (RFC 4122). */
    public static final Coding<String> UUID = bytes(16)
            .map(
                    bytes -> bytes.toHex()
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-"),
                    Bytes::fromHex);

    /** A validity timer: seconds since 1970 in five bytes (TS 24.555 5.3.2). */
    public static final Coding<Instant> EXPIRY = unsigned(5)
            .map(count -> Instant.ofEpochSecond(count.longValue()), time -> BigInteger.valueOf(time.getEpochSecond()));

    /** Minutes in three bytes. */
    public static final Coding<Duration> MINUTES = duration(u24(), Duration.ofMinutes(1));

    /** Seconds in two bytes. */
    public static final Coding<Duration> SECONDS = duration(u16(), Duration.ofSeconds(1));

    /** A number in eight bytes, in which FF is the highest. */
    public static final Coding<BigInteger> U64 = unsigned(Long.BYTES).neverBlank();

    private SharedCodings() {}

    private static Coding<BigInteger> unsigned(int length) {
        return bytes(length).map(bytes -> new BigInteger(1, bytes.toArray()), number -> {
            if (number.signum() < 0 || number.bitLength() > 8 * length) {
                throw new IllegalArgumentException(number + " is outside 0 to 2^" + 8 * length + " - 1");
            }
            return Bytes.of(ByteBuffer.allocate(Long.BYTES)
                            .putLong(number.longValue())
                            .array())
                    .slice(Long.BYTES - length);
        });
    }

    /** As many items of one length as the byte before them counts, in all the bytes that are left. */
    public static <T> Coding<List<T>> fitting(int count, String noun, int length, Coding<T> item) {
        return bytes().map(
                        bytes -> {
                            if (count > bytes.length() / length) {
                                throw new MalformedDataException(
                                        noun,
                                        -1,
                                        "the count of " + count + " " + noun + " does not fit: there is room for "
                                                + bytes.length() / length);
                            }
                            return times(count, item).decode(bytes);
                        },
                        times(count, item)::encode);
    }

    /** The numbers of the set bits, from 1 for b1 of the first byte, as in a service table. Spare room is 00. */
    public static Coding<Set<Integer>> bitNumbers() {
        return bytes().map(SharedCodings::setBits, SharedCodings::withBits)
                .paddedWith(0)
                .neverBlank();
    }

    private static Set<Integer> setBits(Bytes bytes) {
        Set<Integer> numbers = new TreeSet<>();
        BitSet.valueOf(bytes.toArray()).stream().forEach(bit -> numbers.add(bit + 1));
        return Collections.unmodifiableSet(numbers);
    }

    private static Bytes withBits(Set<Integer> numbers) {
        BitSet bits = new BitSet();
        for (int number : numbers) {
            if (number < 1 || number > 8 * 0xFFFF) {
                throw new IllegalArgumentException("there is no bit number " + number);
            }
            bits.set(number - 1);
        }
        return bits.isEmpty() ? Bytes.of(0) : Bytes.of(bits.toByteArray());
    }

    /** The services of a directory's own table, in which the bits are those of EF_UST. */
    public static <E extends Enum<E>> Coding<List<Coded<E>>> services(Class<E> type) {
        return bitNumbers()
                .map(
                        numbers -> List.copyOf(numbers.stream()
                                .map(number -> Coded.of(type, number))
                                .collect(Collectors.toList())),
                        services -> services.stream().map(Coded::code).collect(Collectors.toSet()));
    }

    /** The one object of a file or record, under tag 80. */
    public static <T> Coding<T> object(Coding<T> content) {
        return Padding.onlyObject(ONLY_TAG, "the content", content)
                .blankWhen(bytes -> Padding.isUnsetObject(bytes, ONLY_TAG));
    }
}

package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The ways to put codings together: fields, lengths, tags, lists, optional parts and alternatives. */
public final class Layouts {
    private Layouts() {}

    /**
     * A value made of fields. The function names each field once, in the order of the bytes, and makes the value from
     * them. It runs for both directions: see {@link Fields}.
     */
    public static <T> Coding<T> layout(Function<Fields<T>, T> fields) {
        return new Coding<>(in -> FieldReader.read(in, fields), (value, out) -> FieldWriter.write(value, out, fields));
    }

    /** A field of exactly this many bytes, padded as its coding prescribes. */
    public static <T> Coding<T> sized(int length, Coding<T> content) {
        return new Coding<>(
                in -> in.region(length).whole(content), (value, out) -> out.add(content.encode(value, length)));
    }

    /** A field that takes all the room of a record but for this many bytes after it, as the name in EF_ADN does. */
    public static <T> Coding<T> allBut(int following, Coding<T> content) {
        return new Coding<>(
                in -> {
                    if (in.remaining() < following) {
                        throw in.malformed("a record has at least " + (in.offset() + following) + " bytes, not "
                                + (in.offset() + in.remaining()));
                    }
                    Input field = in.region(in.remaining() - following);
                    try {
                        return field.whole(content);
                    } catch (MalformedDataException e) {
                        // A common mistake in personalisation. Where the fields begin then is anyone's guess.
                        throw following > 1 && in.rest().slice(following / 2).isBlank()
                                ? Input.malformed(
                                        e.offset(), e.problem() + "; the record may be padded on the wrong side")
                                : e;
                    }
                },
                (value, out) ->
                        out.add(content.encode(value, content.encode(value).length() + out.takeRoom())));
    }

    /** A field after its length in one byte. */
    public static <T> Coding<T> lv(Coding<T> content) {
        return afterLength(1, content);
    }

    /** A field after its length in two bytes. */
    public static <T> Coding<T> lv2(Coding<T> content) {
        return afterLength(2, content);
    }

    private static <T> Coding<T> afterLength(int width, Coding<T> content) {
        return new Coding<>(in -> in.region((int) in.number(width)).whole(content), (value, out) -> {
            Bytes bytes = content.encode(value);
            int most = (1 << (8 * width)) - 1;
            if (bytes.length() > most) {
                throw new IllegalArgumentException("it has " + bytes.length() + " bytes, and at most " + most + " fit");
            }
            out.add(Bytes.concat(Bytes.ofNumber(bytes.length(), width), bytes));
        });
    }

    /** A field after its length in the form of ISO/IEC 8825-1. */
    public static <T> Coding<T> berLv(Coding<T> content) {
        return new Coding<>(
                in -> in.berRegion().whole(content),
                (value, out) ->
                        out.add(Tlv.of(1, content.encode(value)).encode().slice(1)));
    }

    /** The BER-TLV object that comes next, which must have this tag. */
    public static <T> Coding<T> tlv(int tag, Coding<T> content) {
        return new Coding<T>(
                        in -> {
                            int start = in.offset();
                            int found = in.tag();
                            if (found != tag) {
                                throw Input.malformed(start, "expected tag " + hex(tag) + ", found " + hex(found));
                            }
                            return in.berRegion().whole(content);
                        },
                        (value, out) ->
                                out.add(Tlv.of(tag, content.encode(value)).encode()))
                .blankWhen(Layouts::hasNoObject);
    }

    /** The BER-TLV object that comes next, if it has this tag. */
    public static <T> Coding<Optional<T>> optionalTlv(int tag, Coding<T> content) {
        Coding<T> object = tlv(tag, content);
        return new Coding<>(
                in -> in.peek().startsWith(TlvCursor.tagBytes(tag)) ? Optional.of(object.read(in)) : Optional.empty(),
                (value, out) -> value.ifPresent(present -> object.write(present, out)));
    }

    /** The BER-TLV object that comes next, whatever its tag. */
    public static Coding<Tlv> anyTlv() {
        return layout(f -> Tlv.of(
                f.field("a tag", Tlv::tag, new Coding<>(Input::tag, (tag, out) -> out.add(TlvCursor.tagBytes(tag)))),
                f.field("an object", Tlv::value, berLv(Codings.bytes()))));
    }

    /** Items, one after another, up to the end or to the FF that pads it. */
    public static <T> Coding<List<T>> list(Coding<T> item) {
        return new Coding<>(
                in -> {
                    List<T> items = new ArrayList<>();
                    while (!in.peek().isBlank()) {
                        int left = in.remaining();
                        items.add(item.read(in));
                        if (in.remaining() == left) {
                            throw in.malformed(in.name + " has bytes that belong to no item");
                        }
                    }
                    return List.copyOf(items);
                },
                (items, out) -> {
                    if (!items.isEmpty()
                            && item.encode(items.get(items.size() - 1)).isBlank()) {
                        throw new IllegalArgumentException("the last item would read as padding");
                    }
                    items.forEach(each -> out.add(item.encode(each)));
                });
    }

    /** BER-TLV objects, one after another. FF or 00 between them and after them is padding. */
    public static <T> Coding<List<T>> objects(Coding<T> object) {
        return new Coding<List<T>>(
                        in -> {
                            List<T> items = new ArrayList<>();
                            while (in.nextObject()) {
                                int left = in.remaining();
                                items.add(object.read(in));
                                if (in.remaining() == left) {
                                    throw in.malformed(in.name + " has bytes that belong to no object");
                                }
                            }
                            return List.copyOf(items);
                        },
                        (items, out) -> items.forEach(each -> out.add(object.encode(each))))
                .blankWhen(Layouts::hasNoObject);
    }

    /** Exactly this many items. */
    public static <T> Coding<List<T>> times(int count, Coding<T> item) {
        return new Coding<>(
                in -> {
                    List<T> items = new ArrayList<>();
                    for (int i = 0; i < count; i++) {
                        items.add(item.read(in));
                    }
                    return List.copyOf(items);
                },
                (items, out) -> {
                    if (items.size() != count) {
                        throw new IllegalArgumentException("it has " + count + " items, not " + items.size());
                    }
                    items.forEach(each -> out.add(item.encode(each)));
                });
    }

    /** Items after their number in one byte. */
    public static <T> Coding<List<T>> counted(Coding<T> item) {
        return new Coding<>(in -> times((int) in.number(1), item).read(in), (items, out) -> {
            Codings.u8().write(items.size(), out);
            times(items.size(), item).write(items, out);
        });
    }

    /** Slots of one length up to the end. One that is blank for the item's coding may come anywhere, and is left out. */
    public static <T> Coding<List<T>> slots(int length, Coding<T> item) {
        Coding<Optional<T>> slot = orBlank(length, item);
        return new Coding<List<T>>(
                        in -> {
                            List<T> items = new ArrayList<>();
                            while (in.remaining() >= length || !in.peek().isBlank()) {
                                slot.read(in).ifPresent(items::add);
                            }
                            return List.copyOf(items);
                        },
                        (items, out) -> items.forEach(each -> slot.write(Optional.of(each), out)))
                .blankWhen(bytes -> {
                    for (int at = 0; at < bytes.length(); at += length) {
                        if (!item.isBlank(bytes.slice(at, Math.min(at + length, bytes.length())))) {
                            return false;
                        }
                    }
                    return true;
                });
    }

    /** A field of exactly this many bytes, which is absent if they are blank for its coding. Absence is written as FF. */
    public static <T> Coding<Optional<T>> orBlank(int length, Coding<T> content) {
        return new Coding<>(
                in -> {
                    Input field = in.region(length);
                    return content.isBlank(field.peek()) ? Optional.empty() : Optional.of(field.whole(content));
                },
                (value, out) -> {
                    Bytes bytes = value.isPresent() ? content.encode(value.get(), length) : Bytes.filled(length, 0xFF);
                    if (value.isPresent() && content.isBlank(bytes)) {
                        throw new IllegalArgumentException("that value marks the field as unused");
                    }
                    out.add(bytes);
                });
    }

    /**
     * A field at the end, which shorter forms of the file lack. It is absent if the bytes that are left are blank for its
     * coding: none or all FF, and with {@link Coding#neverBlank()} only none.
     */
    public static <T> Coding<Optional<T>> optional(Coding<T> tail) {
        return new Coding<>(
                in -> tail.isBlank(in.peek()) ? Optional.empty() : Optional.of(tail.read(in)), (value, out) -> {
                    if (value.isPresent()) {
                        if (tail.isBlank(tail.encode(value.get()))) {
                            throw new IllegalArgumentException("that value would read as absent");
                        }
                        tail.write(value.get(), out);
                    } else {
                        out.end();
                    }
                });
    }

    /** One of several kinds of value, told apart by the first byte. */
    @SafeVarargs
    public static <T> Coding<T> choice(Option<? extends T>... options) {
        List<Option<? extends T>> all = new ArrayList<>();
        for (Option<? extends T> option : options) {
            all.add(option);
        }
        return new Coding<>(in -> Option.read(all, in), (value, out) -> Option.write(all, value, out));
    }

    /**
     * One of two layouts of the same value, where no single byte tells them apart.
     *
     * @param inFirst whether the bytes that are left are in the first layout
     * @param takesFirst whether a value is written in the first layout
     */
    public static <T> Coding<T> either(
            Predicate<Bytes> inFirst, Predicate<T> takesFirst, Coding<T> first, Coding<T> second) {
        return new Coding<>(
                in -> (inFirst.test(in.peek()) ? first : second).read(in),
                (value, out) -> (takesFirst.test(value) ? first : second).write(value, out));
    }

    /** For {@link #choice}: this byte, and then a value of this type. If the byte is a tag, {@link #berLv} follows. */
    public static <T> Option<T> when(int code, Class<T> type, Coding<T> following) {
        return new Option<>(code, type, following);
    }

    /** For {@link #choice}, as its last option: any other byte. The coding reads and writes that byte too. */
    public static <T> Option<T> otherwise(Class<T> type, Coding<T> whole) {
        return new Option<>(Option.ANY, type, whole);
    }

    /** No object begins with FF or 00, and cards fill unused files with either. */
    private static boolean hasNoObject(Bytes bytes) {
        return !new Input(bytes).nextObject();
    }

    static String hex(int tag) {
        return String.format(Locale.ROOT, "%02X", tag);
    }
}

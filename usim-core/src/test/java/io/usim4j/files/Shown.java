package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.Plmn;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value as the vector tables write it. */
final class Shown {
    private Shown() {}

    static String of(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Shown::of).orElse("none");
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? Integer.toString(number.getAsInt()) : "none";
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? Long.toString(number.getAsLong()) : "none";
        } else if (value instanceof Secret key) {
            return Bytes.of(key.reveal()).toHex();
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Shown::of).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Record record && !isOneWord(record)) {
            return fields(record);
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static boolean isOneWord(Record value) {
        return Set.of(Plmn.class, Imsi.class, Iccid.class, PhoneNumber.class, PcscfAddress.class)
                .contains(value.getClass());
    }

    private static String fields(Record record) {
        List<String> fields = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object field = component.getAccessor().invoke(record);
                String text = of(field);
                boolean absent = List.of(Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), false)
                                .contains(field)
                        || (text.isEmpty() && !(field instanceof Optional))
                        || (field instanceof Collection<?> items && items.isEmpty())
                        || (component.getName().startsWith("reserved") && text.equals("0"));
                if (!absent) {
                    fields.add(field.equals(true) ? component.getName() : component.getName() + "=" + text);
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component + " is not public", e);
            }
        }
        boolean alternative = Stream.of(record.getClass().getInterfaces()).anyMatch(Class::isSealed);
        return (alternative ? record.getClass().getSimpleName() : "") + "(" + String.join(" ", fields) + ")";
    }
}

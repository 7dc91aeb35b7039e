package io.usim4j.phonebook;

import io.usim4j.error.UsimException;
import io.usim4j.phonebook.FileSet.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An entry as it lies on the card: which file holds which of its values. A damaged value is absent. */
final class Stored {
    final Slot slot;
    final Map<Column, ContactNumber> numbers = new HashMap<>();
    final Map<Column, String> texts = new HashMap<>();
    final List<String> groups = new ArrayList<>();
    final List<UsimException> problems = new ArrayList<>();
    String name = "";
    Optional<ContactNumber> main = Optional.empty();
    boolean hidden;

    Stored(Slot slot) {
        this.slot = slot;
    }

    Contact contact() {
        List<ContactNumber> all = values(Kind.ANR, numbers);
        main.ifPresent(number -> all.add(0, number));
        return new Contact(
                name,
                all,
                values(Kind.SNE, texts),
                values(Kind.EMAIL, texts),
                values(Kind.PURI, texts),
                groups,
                hidden);
    }

    private <T> List<T> values(Kind kind, Map<Column, T> byColumn) {
        List<T> values = new ArrayList<>();
        for (Column column : slot.set().columns(kind)) {
            T value = byColumn.get(column);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }
}

package io.usim4j.files;

import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the type of a file's value in the signature of its constant, where alone the type arguments survive. */
final class ValueTypes {
    private static final Map<Supplier<?>, Type> BY_CODING = new HashMap<>();

    static {
        for (Class<?> constants : Catalogue.classes()) {
            for (Field field : constants.getFields()) {
                if (field.getGenericType() instanceof ParameterizedType type) {
                    BY_CODING.put(file(field).codingSupplier(), type.getActualTypeArguments()[0]);
                }
            }
        }
    }

    private ValueTypes() {}

    static Optional<Type> of(ElementaryFile<?> file) {
        return Optional.ofNullable(BY_CODING.get(file.codingSupplier()));
    }

    private static ElementaryFile<?> file(Field field) {
        try {
            Object constant = field.get(null);
            return constant instanceof FileTemplate template ? template.sample() : (ElementaryFile<?>) constant;
        } catch (IllegalAccessException e) {
            throw new LinkageError(field + " is not public", e);
        }
    }
}

package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.CardService;
import io.usim4j.files.content.ServiceTable;

/**
 * EF_UST, EF_EST and EF_IST.
 *
 * @param <S> the services
 */
final class ServiceTableCodec<S extends Enum<S> & CardService> implements Codec<ServiceTable<S>> {
    private final Class<S> type;

    ServiceTableCodec(Class<S> type) {
        this.type = type;
    }

    @Override
    public ServiceTable<S> decode(ByteReader reader) {
        return ServiceTable.of(type, reader.rest());
    }

    @Override
    public Bytes encode(ServiceTable<S> table) {
        return table.bytes().isEmpty() ? Bytes.of(0) : table.bytes();
    }

    /** FF would switch services on. */
    @Override
    public Bytes encode(ServiceTable<S> table, int size) {
        return Bytes.concat(table.bytes(), Bytes.filled(size - table.bytes().length(), 0));
    }

    @Override
    public boolean isBlank(Bytes bytes) {
        return bytes.isEmpty();
    }
}

package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.labels;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.messaging.MmsConnection.Keyword;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The parameters of a bearer or a gateway: each a token, and then one byte or a text that ends in 00 (TS 31.102 J.2). */
final class MmsTokens {
    static final Coding<MmsConnection> BEARER = coding(0x08, 0x09, 0x0C, 0x0D, 0x0E);
    static final Coding<MmsConnection> GATEWAY = coding(0x20, 0x21, 0x19, 0x1A, 0x1B);

    private static final int KIND = 0x10;
    private static final int SPEED = 0x25;
    private static final int CALL_TYPE = 0x0A;
    private static final int PORT = 0x23;
    private static final int SERVICE = 0x24;
    private static final int FIRST_KEYWORD = 0x80;
    private static final int QUALITY_OF_SERVICE = 0x30;

    private final int address;
    private final int addressType;
    private final int authentication;
    private final int id;
    private final int password;

    private MmsTokens(int address, int addressType, int authentication, int id, int password) {
        this.address = address;
        this.addressType = addressType;
        this.authentication = authentication;
        this.id = id;
        this.password = password;
    }

    private static Coding<MmsConnection> coding(
            int address, int addressType, int authentication, int id, int password) {
        MmsTokens tokens = new MmsTokens(address, addressType, authentication, id, password);
        return bytes().map(tokens::decode, tokens::encode);
    }

    private MmsConnection decode(Bytes bytes) {
        Set<Integer> keywords = Set.of(KIND, addressType, SPEED, CALL_TYPE, SERVICE, authentication);
        Set<Integer> texts = Set.of(address, PORT, id, password);
        Map<Integer, Bytes> known = new HashMap<>();
        List<Bytes> others = new ArrayList<>();
        for (int at = 0, end; at < bytes.length(); at = end) {
            int token = bytes.get(at);
            boolean oneByte = keywords.contains(token)
                    || (token & 0xF0) == QUALITY_OF_SERVICE
                    || (!texts.contains(token) && at + 1 < bytes.length() && bytes.get(at + 1) >= FIRST_KEYWORD);
            end = at + 2;
            while (!oneByte && end <= bytes.length() && bytes.get(end - 1) != 0) {
                end++;
            }
            if (end > bytes.length()) {
                throw new MalformedDataException("MMS", at, "parameter " + Bytes.of(token) + " is cut short");
            } else if (!keywords.contains(token) && !texts.contains(token)) {
                others.add(bytes.slice(at, end));
            } else if (known.put(token, bytes.slice(at + 1, oneByte ? end : end - 1)) != null) {
                throw new MalformedDataException("MMS", at, "parameter " + Bytes.of(token) + " is there twice");
            }
        }
        Function<Integer, Optional<Coded<Keyword>>> keyword =
                token -> Optional.ofNullable(known.get(token)).map(value -> Coded.of(Keyword.class, value.get(0)));
        Function<Integer, Optional<String>> text =
                token -> Optional.ofNullable(known.get(token)).map(AlphaText::decode);
        return new MmsConnection(
                keyword.apply(KIND),
                isApn(keyword.apply(addressType))
                        ? Optional.ofNullable(known.get(address)).map(SharedCodings.APN::decode)
                        : text.apply(address),
                keyword.apply(addressType),
                keyword.apply(SPEED),
                keyword.apply(CALL_TYPE),
                text.apply(PORT),
                keyword.apply(SERVICE),
                Bytes.concat(others),
                keyword.apply(authentication),
                text.apply(id),
                text.apply(password));
    }

    private static boolean isApn(Optional<Coded<Keyword>> type) {
        return type.isPresent() && type.get().is(Keyword.APN);
    }

    private Bytes encode(MmsConnection value) {
        Bytes bytes = Bytes.concat(
                keyword(KIND, value.bearer()),
                text(address, value.address(), isApn(value.addressType()) ? labels() : alpha()),
                keyword(addressType, value.addressType()),
                keyword(SPEED, value.speed()),
                keyword(CALL_TYPE, value.callType()),
                text(PORT, value.port(), alpha()),
                keyword(SERVICE, value.service()),
                value.otherParameters(),
                keyword(authentication, value.authenticationType()),
                text(id, value.authenticationId(), alpha()),
                text(password, value.password(), alpha()));
        try {
            if (decode(bytes).equals(value)) {
                return bytes;
            }
        } catch (MalformedDataException e) {
            throw new IllegalArgumentException("a text has the code 00, as @ has, or " + e.problem(), e);
        }
        throw new IllegalArgumentException("a text has the code 00, as @ has, or the other parameters are not whole");
    }

    private static Bytes keyword(int token, Optional<Coded<Keyword>> value) {
        return value.map(keyword -> Bytes.of(token, keyword.code())).orElse(Bytes.EMPTY);
    }

    private static Bytes text(int token, Optional<String> value, Coding<String> coding) {
        return value.map(text -> Bytes.concat(Bytes.of(token), coding.encode(text), Bytes.of(0)))
                .orElse(Bytes.EMPTY);
    }
}

package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.internal.card.Secrets;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.files.PinState;
import io.usim4j.testkit.internal.files.Pins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a software card knows beyond its files, as lines of an image. Defaults take no line. */
final class SavedState {
    private final Map<String, String> pinSettings = new TreeMap<>();
    private final List<KeyIdentifier> localKeys = new ArrayList<>();
    private long sqn = Secrets.NO_SQN;

    void capture(Secrets secrets, Pins pins, Pins defaults) {
        sqn = secrets.sqn;
        localKeys.addAll(secrets.localKeys);
        for (PinId pin : PinId.values()) {
            if (pins.has(pin) && defaults.has(pin)) {
                Map<String, String> usual = settings(defaults.get(pin));
                settings(pins.get(pin)).forEach((name, value) -> {
                    if (!value.equals(usual.get(name))) {
                        pinSettings.put(pin + " " + name, value);
                    }
                });
            }
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (sqn != Secrets.NO_SQN) {
            lines.add("sqn " + Bytes.hex(Bytes.number(sqn, 6)));
        }
        pinSettings.forEach((setting, value) -> lines.add("pin " + setting + " " + value));
        localKeys.forEach(id -> lines.add("local-key " + id));
        return lines;
    }

    void readSqn(String hex) {
        sqn = Bytes.number(Require.length("SQN", ImageText.hex(hex), 6));
    }

    void readLocalKey(String text) {
        List<byte[]> fields = Stream.of(text.split("/", 6)).map(ImageText::hex).toList();
        Require.range("The number of fields of a local key", fields.size(), 5, 5);
        localKeys.add(KeyIdentifier.of(fields.get(0), fields.get(1), fields.get(2), fields.get(3), fields.get(4)));
    }

    void readPin(String text) {
        String[] words = text.split("\\s+", 4);
        if (words.length != 3
                || Stream.of(PinId.values()).noneMatch(pin -> pin.name().equals(words[0]))) {
            throw new IllegalArgumentException("expected a PIN's name, a setting and a value, as in: pin PIN1 tries 2");
        }
        apply(new Pins().get(PinId.PIN1), words[1], words[2]);
        pinSettings.put(words[0] + " " + words[1], words[2]);
    }

    void restore(Secrets secrets) {
        secrets.sqn = sqn;
        secrets.localKeys.addAll(localKeys);
    }

    void restore(Pins pins) {
        pinSettings.forEach((setting, value) -> {
            String[] words = setting.split(" ", 2);
            PinId pin = PinId.valueOf(words[0]);
            if (pin == PinId.UNIVERSAL) {
                pins.addUniversal();
            }
            apply(pins.get(pin), words[1], value);
        });
    }

    private static Map<String, String> settings(PinState pin) {
        return Map.of(
                "value", pin.value,
                "unblock-key", pin.unblockKey,
                "tries", Integer.toString(pin.tries),
                "unblock-tries", Integer.toString(pin.unblockTries),
                "enabled", Boolean.toString(pin.enabled));
    }

    private static void apply(PinState pin, String setting, String value) {
        switch (setting) {
            case "value" -> pin.value = Require.digits("A PIN", value, 4, PinState.LENGTH);
            case "unblock-key" ->
                pin.unblockKey = Require.digits("An unblock key", value, PinState.LENGTH, PinState.LENGTH);
            case "tries" -> pin.tries = ImageText.number("The tries of a PIN", value, PinState.TRIES);
            case "unblock-tries" ->
                pin.unblockTries = ImageText.number("The tries of an unblock key", value, PinState.UNBLOCK_TRIES);
            case "enabled" -> {
                if (!List.of("true", "false").contains(value)) {
                    throw new IllegalArgumentException("enabled must be true or false");
                }
                pin.enabled = value.equals("true");
            }
            default -> throw new IllegalArgumentException("a PIN has no setting called " + ImageText.excerpt(setting));
        }
    }
}

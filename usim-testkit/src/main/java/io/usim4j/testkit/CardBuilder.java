package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.Atr;
import io.usim4j.testkit.internal.card.Secrets;
import io.usim4j.testkit.internal.card.Uicc;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.crypto.Aka;
import io.usim4j.testkit.internal.crypto.Credentials;
import io.usim4j.testkit.internal.crypto.Milenage;
import io.usim4j.testkit.internal.crypto.SuciKeys;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Imsi;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinState;
import io.usim4j.testkit.internal.files.Pins;
import io.usim4j.testkit.internal.files.Structure;
import io.usim4j.testkit.internal.image.Image;
import io.usim4j.testkit.internal.profile.Profile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Personalises a {@link SoftwareCard}. A bad value is refused at once with an {@link IllegalArgumentException}, and a
 * path that leads nowhere by {@link #build()}. Paths are as in {@link CardStorage}.
 *
 * <p>Identities and the MMS layout are written first. Services and files follow in the order of the calls.
 */
public final class CardBuilder {
    private static final int MAX_SERVICE = 2040;

    private final Set<Habit> habits = EnumSet.noneOf(Habit.class);
    private final List<Consumer<Node>> fileEdits = new ArrayList<>();
    private final List<Consumer<Pins>> pinEdits = new ArrayList<>();
    private final List<Consumer<Secrets>> secretEdits = new ArrayList<>();
    private final @Nullable Image image;
    private @Nullable String imsi;
    private int mncLength;
    private @Nullable MmsLayout mms;
    private Algorithm algorithm = Algorithm.MILENAGE;
    private byte[] k = Bytes.hex(Credentials.TEST_K);
    private byte[] opc = Bytes.hex(Credentials.TEST_OPC);
    private byte @Nullable [] op;
    private int resLength;
    private GbaHash gbaHash = GbaHash.SHA_256;

    CardBuilder(@Nullable Image image) {
        this.image = image;
    }

    /** Sets the IMSI, 6 to 15 digits. The default card's ISIM takes its identities from it. */
    public CardBuilder imsi(String digits) {
        imsi = Require.digits("An IMSI", digits, 6, 15);
        return this;
    }

    /** Sets the number of digits in the MNC, 2 (the default) or 3. */
    public CardBuilder mncLength(int digits) {
        mncLength = Require.range("The length of an MNC", digits, 2, 3);
        return this;
    }

    /** Sets the ICCID: up to 20 digits, among which some operators put A to F. The default is 89000123456789012341. */
    public CardBuilder iccid(String digits) {
        if (!digits.matches("\\p{XDigit}{1,20}")) {
            throw new IllegalArgumentException("An ICCID must be up to 20 digits, not " + digits);
        }
        return content("MF/2FE2", Bytes.bcd(digits, 10));
    }

    /** Sets the ISIM's private identity, {@code user@domain}, and with it the domain and the public identity. */
    public CardBuilder impi(String identity) {
        if (identity.indexOf('@') < 1) {
            throw new IllegalArgumentException("An IMPI has the form user@domain, unlike " + identity);
        }
        return edit(mf -> Profile.setImpi(mf, identity));
    }

    /** Sets the subscriber's key, 16 bytes. */
    public CardBuilder k(byte[] key) {
        k = Require.length("K", key, Aka.BLOCK);
        return this;
    }

    /** Sets the subscriber's key in hex. */
    public CardBuilder k(String hex) {
        return k(Require.hex("K", hex));
    }

    /** Sets OPc, 16 bytes, in place of any OP. */
    public CardBuilder opc(byte[] value) {
        opc = Require.length("OPc", value, Aka.BLOCK);
        op = null;
        return this;
    }

    /** Sets OPc in hex. */
    public CardBuilder opc(String hex) {
        return opc(Require.hex("OPc", hex));
    }

    /** Sets OP, 16 bytes, from which OPc is computed. */
    public CardBuilder op(byte[] value) {
        op = Require.length("OP", value, Aka.BLOCK);
        return this;
    }

    /** Sets OP in hex. */
    public CardBuilder op(String hex) {
        return op(Require.hex("OP", hex));
    }

    /** Sets the algorithm. The default is MILENAGE. */
    public CardBuilder algorithm(Algorithm value) {
        algorithm = Objects.requireNonNull(value);
        return this;
    }

    /** Cuts RES to a length: 4 to 8 bytes with MILENAGE, 4 to 16 with XOR. */
    public CardBuilder resLength(int bytes) {
        resLength = Require.range("The length of RES", bytes, 4, Aka.BLOCK);
        return this;
    }

    /** Sets the highest sequence number that the card has accepted. By default it accepts any as its first. */
    public CardBuilder sqn(long highest) {
        Require.range("SQN", highest, 0, Aka.MAX_SQN);
        secretEdits.add(secrets -> secrets.sqn = highest);
        return this;
    }

    /** Sets the application PIN, 4 to 8 digits, and enables it. */
    public CardBuilder pin(String digits) {
        pinEdits.add(pins -> {
            pins.get(PinId.PIN1).enabled = true;
            pins.universalInUse = false;
        });
        return pinValue(PinId.PIN1, digits);
    }

    /** Disables the application's PIN and the universal PIN, as for the image of a card that has one enabled. */
    public CardBuilder withoutPin() {
        pinEdits.add(pins -> {
            pins.get(PinId.PIN1).enabled = false;
            pins.universalInUse = false;
        });
        return this;
    }

    /** Sets the value of any PIN, and leaves it enabled or disabled. */
    public CardBuilder pinValue(PinId pin, String digits) {
        Require.digits("A PIN", digits, 4, PinState.LENGTH);
        pinEdits.add(pins -> pins.get(pin).value = digits);
        return this;
    }

    /** Sets a PIN's unblock key, 8 digits. */
    public CardBuilder unblockKey(PinId pin, String digits) {
        Require.digits("An unblock key", digits, PinState.LENGTH, PinState.LENGTH);
        pinEdits.add(pins -> pins.get(pin).unblockKey = digits);
        return this;
    }

    /** Sets the key reference of the application PIN, 1 to 8. That of PIN2 is {@code 0x80} more. */
    public CardBuilder pinReference(int reference) {
        Require.range("The key reference of an application PIN", reference, 1, 8);
        requireNoImage("pinReference");
        pinEdits.add(pins -> pins.setReference(reference));
        return this;
    }

    /** Adds a universal PIN that stands in for the application PIN, unless {@link #pin(String)} then enables that. */
    public CardBuilder universalPin(String digits) {
        requireNoImage("universalPin");
        pinEdits.add(pins -> {
            pins.addUniversal();
            pins.get(PinId.PIN1).enabled = false;
            pins.universalInUse = true;
        });
        return pinValue(PinId.UNIVERSAL, digits);
    }

    /** Sets bits of EF_UST. No file is added. */
    public CardBuilder withServices(int... numbers) {
        return services(numbers, true);
    }

    /** Clears bits of EF_UST. The files stay, as they do on real cards. */
    public CardBuilder withoutServices(int... numbers) {
        return services(numbers, false);
    }

    /** Turns off GBA and local keys in the USIM and the ISIM, which leaves a terminal and the test BSF with GBA_ME. */
    public CardBuilder withoutGbaU() {
        return edit(mf -> Application.all(mf).forEach(Application::withdrawGba));
    }

    /**
     * Leaves the SUCI to the terminal, with these schemes, best first: 1 is profile A, 2 is profile B and 0 is the null
     * scheme. The card's {@link AuthenticationCenter#openSuci network} has the private keys.
     */
    public CardBuilder suciInTerminal(int... schemes) {
        return withServices(124)
                .withoutServices(125)
                .file(
                        "USIM/5FC0/4F07",
                        CardFile.transparent(SuciKeys.calculationInfo(schemes))
                                .access(Access.PIN, Access.ADM)
                                .sfi(7));
    }

    /** Removes the ISIM and its record in EF_DIR. */
    public CardBuilder withoutIsim() {
        return edit(Profile::removeIsim);
    }

    /** Sets the hash of GBA_U for the card and its network. */
    public CardBuilder gbaHash(GbaHash hash) {
        gbaHash = Objects.requireNonNull(hash);
        return this;
    }

    /** Sets the size of each EF_GBABP. The default is 128; real cards have 64, too few for a standard B-TID. */
    public CardBuilder gbabpSize(int bytes) {
        Require.range("The size of EF_GBABP", bytes, 1 + Aka.BLOCK, 0xFFFF);
        return edit(mf -> Profile.setGbabpSize(mf, bytes));
    }

    /** Sets the names in EF_NAFKCA, best first. The defaults are kc1.example.org and kc2.example.org. */
    public CardBuilder keyCenters(String... names) {
        List<String> list = List.of(names);
        return edit(mf -> Profile.setKeyCenters(mf, list));
    }

    /** Sets how many local keys the card holds before it drops the least recently used. The default is 4. */
    public CardBuilder localKeyCapacity(int count) {
        Require.range("The number of local keys", count, 1, Integer.MAX_VALUE);
        secretEdits.add(secrets -> secrets.localKeyCapacity = count);
        return this;
    }

    /** Sets which local keys the card agrees to derive. It refuses the others with 6985. By default it allows all. */
    public CardBuilder localKeyPolicy(Predicate<KeyIdentifier> allowed) {
        Objects.requireNonNull(allowed);
        secretEdits.add(secrets -> secrets.localKeyPolicy = allowed);
        return this;
    }

    /**
     * Sets key 1 or 2 of a group that EF_VGCS or EF_VBS lists. The defaults for every group are the K of TS 35.208 test
     * sets 1 and 3. A8_V always uses the OP of test set 1.
     */
    public CardBuilder groupKey(String groupId, int keyId, byte[] key) {
        long group = Long.parseLong(Require.digits("A group ID", groupId, 1, 8));
        String name = Secrets.groupKeyName(group, Require.range("VK_Id", keyId, 1, 2));
        byte[] copy = Require.length("A group key", key, Aka.BLOCK);
        secretEdits.add(secrets -> secrets.groupKeys.put(name, copy));
        return this;
    }

    /** Sets the files for multimedia messages, and the service that announces them. */
    public CardBuilder mms(MmsLayout layout) {
        mms = Objects.requireNonNull(layout);
        return this;
    }

    /** Replaces the global phone book, {@code MF/7F10/5F3A}. */
    public CardBuilder phoneBook(PhoneBookLayout layout) {
        Objects.requireNonNull(layout);
        return edit(mf -> PhoneBookWriter.install(mf, "MF/7F10", layout));
    }

    /** Replaces the USIM's own phone book, {@code USIM/5F3A}, and sets service 1. */
    public CardBuilder localPhoneBook(PhoneBookLayout layout) {
        Objects.requireNonNull(layout);
        return withServices(1).edit(mf -> PhoneBookWriter.install(mf, "USIM", layout));
    }

    /** Sets the short messages of the USIM or the ISIM, and the services that announce them. */
    public CardBuilder sms(SmsBox box) {
        return edit(box::install);
    }

    /** Adds a file or directory, or replaces the one at that path. Its parent must exist. */
    public CardBuilder file(String path, CardFile file) {
        Objects.requireNonNull(file);
        return edit(mf -> FilePaths.put(mf, path, file.toNode()));
    }

    /** Gives a transparent file new content and that size. It keeps its access conditions and SFI. */
    public CardBuilder content(String path, byte[] content) {
        Require.range("The size of a transparent file", content.length, 0, Tlv.MAX_LENGTH);
        byte[] copy = content.clone();
        return edit(mf -> FilePaths.get(mf, path, Structure.TRANSPARENT).resize(copy.clone(), 0));
    }

    /** As {@link #content(String, byte[])}, in hex. */
    public CardBuilder content(String path, String hex) {
        return content(path, Require.hex("The content of " + path, hex));
    }

    /** Gives a record file these records and no others, in hex. Shorter ones are filled with FF to the longest. */
    public CardBuilder records(String path, String... hex) {
        int length = Stream.of(hex)
                .mapToInt(record -> Bytes.hex(record).length)
                .max()
                .orElse(0);
        Node records = CardFile.linearFixed(hex.length, length).records(hex).toNode();
        return edit(mf -> FilePaths.get(mf, path, Structure.LINEAR_FIXED).resize(records.data.clone(), length));
    }

    /** Sets the conditions for reading and for updating a file. */
    public CardBuilder access(String path, Access read, Access update) {
        Objects.requireNonNull(read);
        Objects.requireNonNull(update);
        return edit(mf -> {
            Node file = FilePaths.get(mf, path);
            file.read = read;
            file.update = update;
            file.recordedFcp = null;
        });
    }

    /** Deactivates a file: it can be selected, but reading and updating give 6984. */
    public CardBuilder deactivate(String path) {
        return edit(mf -> FilePaths.get(mf, path).active = false);
    }

    /** Removes a file, or a directory with all in it. EF_UST stays as it is. */
    public CardBuilder remove(String path) {
        return edit(mf -> FilePaths.get(mf, path).remove());
    }

    /** Adds habits. */
    public CardBuilder habits(Habit... added) {
        habits.addAll(List.of(added));
        return this;
    }

    /**
     * Makes a new card, which shares nothing with those made before.
     *
     * @throws IllegalArgumentException if a path leads nowhere, or two options do not go together
     */
    public SoftwareCard build() {
        Pins pins = image == null ? new Pins() : image.pins();
        for (Consumer<Pins> edit : pinEdits) {
            edit.accept(pins);
        }
        Node mf = image == null ? Profile.create(identity(Profile.DEFAULT_IMSI), pins) : personalized(image.files());
        if (mms != null || image == null) {
            (mms == null ? MmsLayout.indexed() : mms).install(mf);
        }
        for (Consumer<Node> edit : fileEdits) {
            edit.accept(mf);
        }
        if (habits.contains(Habit.CSIM_FIRST)) {
            Profile.putCsimFirst(mf);
        }
        Secrets secrets = new Secrets(credentials());
        if (image != null) {
            image.restore(secrets);
        }
        for (Consumer<Secrets> edit : secretEdits) {
            edit.accept(secrets);
        }
        Set<Habit> cardHabits = EnumSet.copyOf(habits);
        byte[] atr = image == null ? Bytes.of() : image.atr();
        if (Atr.offersT1First(atr)) {
            cardHabits.add(Habit.T1);
        }
        return new SoftwareCard(new Uicc(mf, pins, cardHabits, secrets), atr);
    }

    private Node personalized(Node mf) {
        if (imsi != null || mncLength != 0) {
            Profile.setImsi(
                    mf, identity(Objects.requireNonNullElse(Profile.usim(mf).imsi(), Profile.DEFAULT_IMSI)));
        }
        return mf;
    }

    private void requireNoImage(String option) {
        if (image != null) {
            throw new IllegalArgumentException(option + " cannot be used on an image, whose FCPs name its PINs");
        }
    }

    private Imsi identity(Imsi base) {
        return new Imsi(imsi == null ? base.digits() : imsi, mncLength == 0 ? base.mncLength() : mncLength);
    }

    private Credentials credentials() {
        int full = algorithm == Algorithm.XOR ? Aka.BLOCK : 8;
        if (resLength > full) {
            throw new IllegalArgumentException("MILENAGE gives a RES of at most 8 bytes; Algorithm.XOR gives up to 16");
        }
        byte[] operatorKey = op == null ? opc : Milenage.opc(k, op);
        return new Credentials(algorithm, k, operatorKey, resLength == 0 ? full : resLength, gbaHash);
    }

    private CardBuilder services(int[] numbers, boolean available) {
        for (int number : numbers) {
            Require.range("A service number", number, 1, MAX_SERVICE);
            edit(mf -> Profile.usim(mf).setService(number, available));
        }
        return this;
    }

    private CardBuilder edit(Consumer<Node> edit) {
        fileEdits.add(edit);
        return this;
    }
}

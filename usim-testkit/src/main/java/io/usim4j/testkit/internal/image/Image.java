package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.card.Secrets;
import io.usim4j.testkit.internal.card.Uicc;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Fcp;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinTemplate;
import io.usim4j.testkit.internal.files.Pins;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The content of a card image. Nothing changes it once it is made. */
public final class Image {
    final Node mf;
    final SavedState state;

    private final byte[] atr;

    Image(Node mf, byte[] atr, SavedState state) {
        this.mf = mf;
        this.atr = atr;
        this.state = state;
    }

    /** The image of a software card. */
    public static Image of(Uicc uicc, byte[] atr) {
        ImageAssembler assembler = new ImageAssembler();
        assembler.atr(atr);
        add(assembler, uicc, uicc.mf());
        Image image = assembler.finish();
        image.state.capture(uicc.secrets(), uicc.pins(), image.pins());
        return image;
    }

    private static void add(ImageAssembler assembler, Uicc uicc, Node file) {
        FileEntry entry = assembler.begin(file.path(), file.name, Fcp.of(file, uicc.pins(), uicc.habits()));
        if (file.refusal != 0) {
            entry.refuse(file.refusal);
        } else if (file.structure == Structure.TRANSPARENT) {
            entry.data(file.data);
        } else {
            IntStream.rangeClosed(1, file.recordCount()).forEach(number -> entry.record(file.record(number)));
            file.objects.forEach(entry::object);
        }
        for (Node child : file.children) {
            add(assembler, uicc, child);
        }
    }

    /** Whether both have the same text, which may be too long to make twice. */
    public boolean isSameAs(Image other) {
        return Arrays.equals(atr, other.atr) && state.lines().equals(other.state.lines()) && same(mf, other.mf);
    }

    /** The same for images that are {@link #isSameAs} each other. */
    public int hash() {
        return Arrays.hashCode(atr) + state.lines().hashCode() + hash(mf);
    }

    private static int hash(Node file) {
        return file.path().hashCode()
                + Arrays.hashCode(file.data)
                + file.children.stream().mapToInt(Image::hash).sum();
    }

    private static boolean same(Node one, Node other) {
        return one.path().equals(other.path())
                && one.name.equals(other.name)
                && one.refusal == other.refusal
                && Arrays.equals(one.recordedFcp, other.recordedFcp)
                && Arrays.equals(one.data, other.data)
                && List.copyOf(one.objects.keySet()).equals(List.copyOf(other.objects.keySet()))
                && one.objects.keySet().stream()
                        .allMatch(tag -> Arrays.equals(one.objects.get(tag), other.objects.get(tag)))
                && one.children.size() == other.children.size()
                && IntStream.range(0, one.children.size())
                        .allMatch(i -> same(one.children.get(i), other.children.get(i)));
    }

    /** Empty if it is not known. */
    public byte[] atr() {
        return atr.clone();
    }

    /** A new file system with the image's content. */
    public Node files() {
        return mf.copy();
    }

    /** New PINs, as the FCPs and the saved state describe them. */
    public Pins pins() {
        Pins pins = PinTemplate.pinsOf(Objects.requireNonNullElse(Application.usim(mf), mf));
        state.restore(pins);
        return pins;
    }

    public void restore(Secrets secrets) {
        state.restore(secrets);
    }
}

package io.usim4j.cli.output;

import io.usim4j.cli.options.Root;
import java.io.PrintStream;
import java.util.function.Supplier;

/** Prints the items of a result as they come, where a {@link Report} of them all could outgrow memory. */
public final class ItemStream implements AutoCloseable {
    private final Root root;
    private final PrintStream out;
    private boolean empty = true;

    /** With {@code --json}, the items make one array. */
    public ItemStream(Root root) {
        this.root = root;
        this.out = root.shell().out();
    }

    /** Whether anything still reads the output. */
    public boolean isOpen() {
        return !out.checkError();
    }

    /** Prints one item in the form that was asked for. */
    public void add(Supplier<Object> json, Supplier<Report> text) {
        if (root.wantsJson()) {
            out.print((empty ? "[" : ",") + ("\n" + Json.text(json.get())).replace("\n", "\n  "));
        } else {
            text.get().print(root);
        }
        empty = false;
    }

    /** What the command returns: its warnings and its status, and no more output. */
    public Report report() {
        return new Report().printed();
    }

    @Override
    public void close() {
        if (root.wantsJson()) {
            out.println(empty ? "[]" : "\n]");
        }
    }
}

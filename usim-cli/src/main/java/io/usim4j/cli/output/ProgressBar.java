package io.usim4j.cli.output;

import io.usim4j.cli.shell.Shell;
import io.usim4j.uicc.Progress;
import java.util.Locale;

/** One line on standard error that follows a transfer, and is cleared afterwards. It shows only on a terminal. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final Shell shell;
    private final boolean visible;
    private final String label;
    private final String units;
    private int percentShown = -1;
    private int lengthShown;

    /** Counts in these units, such as "bytes". */
    public ProgressBar(Shell shell, String label, String units) {
        this.units = units;
        this.shell = shell;
        this.visible = shell.errIsTerminal();
        this.label = label;
    }

    @Override
    public void update(long done, long total) {
        int percent = total == 0 ? 100 : (int) (100 * done / total);
        if (visible && percent != percentShown) {
            percentShown = percent;
            int filled = percent * WIDTH / 100;
            String line = String.format(
                    Locale.ROOT,
                    "%s [%s%s] %3d%% of %d %s",
                    label,
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    percent,
                    total,
                    units);
            lengthShown = Math.max(lengthShown, line.length());
            show("\r" + line + " ".repeat(lengthShown - line.length()));
        }
    }

    @Override
    public void close() {
        if (lengthShown > 0) {
            show("\r" + " ".repeat(lengthShown) + "\r");
        }
    }

    private void show(String text) {
        shell.err().print(text);
        shell.err().flush();
    }
}

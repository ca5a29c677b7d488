package dev.phasic.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only on a terminal and only after half a second, and is erased when it is closed. */
final class Progress implements AutoCloseable {
    static final long UNKNOWN = -1;

    private static final long DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int WIDTH = 79;
    private static final int REDRAW_MILLIS = 200;

    private final Console console;
    private final String task;
    private final long started = System.nanoTime();
    private @Nullable ProgressBar bar;

    Progress(Console console, String task) {
        this.console = console;
        this.task = task;
    }

    /** Shows that {@code done} of {@code total} steps are done. The total may be {@link #UNKNOWN}. */
    void show(long done, long total) {
        if (hasDelayPassed()) {
            start(total);
        }
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        }
    }

    /** Starts the bar's own clock, for work that may not report for a while. It still appears only after the delay. */
    void start(long total) {
        if (bar == null && console.errIsTerminal()) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
    }

    private boolean hasDelayPassed() {
        return System.nanoTime() - started > DELAY_NANOS;
    }

    /** Returns the stream, showing how many of its megabytes have been read. Closing it closes this bar. */
    InputStream tracking(InputStream stream, long bytes) {
        return new FilterInputStream(stream) {
            private long done;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                done += Math.max(0, count);
                show(done >> 20, bytes > 0 ? bytes >> 20 : UNKNOWN);
                return count;
            }

            @Override
            public void close() throws IOException {
                Progress.this.close();
                in.close();
            }
        };
    }

    private void draw(String text) {
        if (hasDelayPassed()) {
            console.err().print("\r" + text);
            console.err().flush();
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}

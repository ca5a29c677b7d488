package dev.phasic.formats.text;

import dev.phasic.parallel.Parallel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** Writes lines that end in LF, formatting them in parallel. */
public final class TextOutput {
    private static final int ROWS_PER_TASK = 1 << 12;
    private static final int TASKS_PER_THREAD = 4;

    /** A task pauses once it has formatted this many bytes, so that memory stays bounded even if rows are long. */
    private static final int BYTES_PER_TASK = 1 << 22;

    private final OutputStream stream;

    public TextOutput(OutputStream stream) {
        this.stream = stream;
    }

    /** Returns the stream, for output that is not text. */
    public OutputStream stream() {
        return stream;
    }

    public void line(String text) throws IOException {
        stream.write((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Writes {@code count} lines. The formatter adds the text of the line with the given index, without its end. */
    public void rows(int count, ObjIntConsumer<Row> formatter) throws IOException {
        int size = Parallel.grain(ROWS_PER_TASK);
        Task[] wave = new Task[Math.min(count / size + 1, TASKS_PER_THREAD * Parallel.threads())];
        Arrays.setAll(wave, unused -> new Task(formatter));
        for (int next = 0; next < count; ) {
            for (Task task : wave) {
                task.next = next;
                next += Math.min(size, count - next);
                task.end = next;
            }
            Parallel.forEach(0, wave.length, 1, task -> wave[task].format());
            for (Task task : wave) {
                task.drainTo(stream);
            }
        }
    }

    private static final class Task {
        private final Row text = new Row();
        private final ObjIntConsumer<Row> formatter;
        private int next;
        private int end;

        Task(ObjIntConsumer<Row> formatter) {
            this.formatter = formatter;
        }

        void format() {
            while (next < end && text.length() < BYTES_PER_TASK) {
                formatter.accept(text, next++);
                text.add('\n');
            }
        }

        void drainTo(OutputStream stream) throws IOException {
            while (text.length() > 0) {
                text.drainTo(stream);
                format();
            }
        }
    }
}

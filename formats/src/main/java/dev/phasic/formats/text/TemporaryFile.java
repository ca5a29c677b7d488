package dev.phasic.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The path of a temporary file, which is deleted on {@link #close}, or when the JVM shuts down before then, as on
 * Ctrl-C.
 *
 * <p>A call of {@code deleteOnExit} cannot be undone, so one for every file would leak memory. It is therefore made
 * from a shutdown hook. The JVM deletes the file only after the program's own shutdown hooks have ended, so they can
 * still finish a save.
 */
final class TemporaryFile implements Closeable {
    final Path path;

    private final Thread hook;

    /** Chooses a name in the folder of another file. */
    TemporaryFile(Path beside) {
        Path name = beside.resolveSibling(
                ".phasic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        path = name;
        hook = new Thread(() -> deleteOnExit(name));
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            deleteOnExit(name);
        }
    }

    private static void deleteOnExit(Path file) {
        if (FileSystemQuirks.isLocal(file)) {
            file.toFile().deleteOnExit();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(path);
        } finally {
            removeHook();
        }
    }

    private void removeHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // Shutdown has begun, so the hook cannot be removed. It only deletes a file that is no longer needed.
        }
    }
}

package dev.phasic.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The name of a file that is deleted on closing, or on an interrupt that ends the JVM before then.
 *
 * <p>The JVM never forgets a file that it is told to delete on exit, so it is told only once it is exiting. It then
 * waits for the program's own shutdown hooks, which may still finish a save.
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
            // The hook has started, and does no harm.
        }
    }
}

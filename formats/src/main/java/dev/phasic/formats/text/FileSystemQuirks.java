package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;

/** Handles the differences between the operating system's file system and one implemented in Java, such as a zip. */
public final class FileSystemQuirks {
    @FunctionalInterface
    interface Action<T> {
        T run() throws IOException;
    }

    private FileSystemQuirks() {}

    /**
     * Returns whether a file is in the default file system. Only such a file has permissions to preserve, or can be
     * memory-mapped.
     */
    public static boolean isLocal(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Opens a file for reading. Any exception names the file. */
    public static InputStream open(Path file) throws FileException {
        return namingFileOnFailure(file, () -> Files.newInputStream(file));
    }

    /**
     * Runs an action on a file, and turns the file system's exceptions, checked or unchecked, into a
     * {@link FileException} that names the file.
     */
    static <T> T namingFileOnFailure(Path file, Action<T> action) throws FileException {
        try {
            return action.run();
        } catch (FileException e) {
            throw e;
        } catch (IOException e) {
            throw new FileException(file.toString(), e);
        } catch (ClosedFileSystemException e) {
            throw new FileException(file.toString(), new IOException("the file system is closed", e));
        } catch (ReadOnlyFileSystemException e) {
            throw new FileException(file.toString(), new IOException("the file system is read-only", e));
        } catch (UnsupportedOperationException e) {
            throw new FileException(file.toString(), new IOException("the file system does not support this", e));
        }
    }
}

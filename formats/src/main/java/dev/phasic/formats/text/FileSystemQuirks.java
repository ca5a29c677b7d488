package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;

/** The ways in which a file system within Java, such as a zip, differs from the operating system's. */
public final class FileSystemQuirks {
    @FunctionalInterface
    interface Action<T> {
        T run() throws IOException;
    }

    private FileSystemQuirks() {}

    /** Tells whether a file is the operating system's. Only such a file has a mode to keep, or can be mapped. */
    public static boolean isLocal(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Opens a file for reading, and names it in any failure. */
    public static InputStream open(Path file) throws FileException {
        return blaming(file, () -> Files.newInputStream(file));
    }

    /** Runs an action on a file, and reports the file system's unchecked failures as it does the checked ones. */
    static <T> T blaming(Path file, Action<T> action) throws FileException {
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

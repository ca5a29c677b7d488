package dev.phasic.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file that cannot be read or written. The message is one line: {@code FILE:LINE: cause}, or {@code FILE: cause}. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1;

    /** Reports an error that concerns the whole file. */
    public FileException(String file, String cause) {
        super(file + ": " + cause);
    }

    /** Reports an error in a line, counted from 1. */
    public FileException(String file, long line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    /** Reports a failure of the operating system. */
    public FileException(String file, IOException cause) {
        super(file + ": " + describe(cause), cause);
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}

package dev.phasic.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams, which tests replace. */
record Console(InputStream in, OutputStream out, Path outPath, PrintWriter err, boolean errIsTerminal) {
    private static final int FILE_TYPE_BITS = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xc000;

    static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                Path.of("/dev/stdout"),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                // Java cannot find out whether standard error is a terminal, so the launcher script sets this property.
                Boolean.getBoolean("phasic.terminal"));
    }

    /** Prints one line on standard error. */
    void note(String message) {
        err.println("phasic: " + message.replace('\n', ' ').replace('\r', ' '));
    }

    /**
     * Returns whether a write failed because the reader of a pipe or socket closed it. This checks the type of the file
     * where it can, because the exception's message depends on the locale.
     */
    static boolean isClosedPipe(IOException failure, Path target) {
        try {
            int type = (Integer) Files.getAttribute(target, "unix:mode") & FILE_TYPE_BITS;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }
}

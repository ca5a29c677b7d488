package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file through a temporary one and a rename, so that a failure leaves the old file whole. */
public final class SafeFile {
    private static final int MAX_LINKS = 40;

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(TextOutput output) throws IOException;
    }

    private SafeFile() {}

    /** Follows symlinks and keeps the file's mode. A device or a pipe is written directly. */
    public static void write(Path path, Content content) throws FileException {
        FileSystemQuirks.namingFileOnFailure(path, () -> {
            Path target = followLinks(path);
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                try (OutputStream stream = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    content.writeTo(new TextOutput(stream));
                }
            } else {
                replace(target, content);
            }
            return target;
        });
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        try (var temporary = new TemporaryFile(target)) {
            // Create the file before opening it: a zip file system reports a missing folder from createFile, but not
            // from FileChannel.open.
            try (var channel = FileChannel.open(Files.createFile(temporary.path), StandardOpenOption.WRITE)) {
                if (exists
                        && FileSystemQuirks.isLocal(target)
                        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary.path, Files.getPosixFilePermissions(target));
                }
                content.writeTo(new TextOutput(Channels.newOutputStream(channel)));
                if (exists) {
                    channel.force(false);
                }
            }
            // A zip file system replaces an entry only with REPLACE_EXISTING, even in an atomic move.
            Files.move(temporary.path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /**
     * Returns whether a path names an open file descriptor, such as the one behind /dev/stdout. It may lead to a file
     * that the shell is appending to, which must not be replaced.
     */
    private static boolean isDescriptor(Path path) {
        return FileSystemQuirks.isLocal(path) && (path.startsWith("/dev/fd") || path.startsWith("/proc"));
    }
}

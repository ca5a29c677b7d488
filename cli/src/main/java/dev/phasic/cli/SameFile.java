package dev.phasic.cli;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a file that is to be written is one that is read, whatever path or link names each. */
final class SameFile {
    private SameFile() {}

    static boolean is(Path read, Path written) {
        try {
            return Files.isRegularFile(written) && Files.isSameFile(read, written);
        } catch (IOException gone) {
            return false;
        }
    }

    /** The same for an input that is yet to be read. A pipe does not say what fills it, so its start is compared. */
    static boolean is(Path read, TextInput input, Path written) throws FileException {
        if (Files.isRegularFile(read) || !Files.isRegularFile(written)) {
            return is(read, written);
        }
        String head = input.head();
        try (TextInput old = TextInput.open(written)) {
            return !head.isEmpty() && old.head().equals(head);
        } catch (IOException unreadable) {
            return false;
        }
    }
}

package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Detects that an output file is also an input, even if the two are named by different paths or links. */
public final class SameFile {
    private SameFile() {}

    /** Returns whether {@code written} is an existing regular file, and the same file as {@code read}. */
    public static boolean is(Path read, Path written) {
        try {
            return Files.isRegularFile(written) && Files.isSameFile(read, written);
        } catch (IOException gone) {
            return false;
        }
    }

    /**
     * Returns whether an input that is open but not yet read comes from the file {@code written}. If the input is a
     * pipe, its source is unknown, so the two count as the same if they start with the same text.
     */
    public static boolean is(Path read, TextInput input, Path written) throws FileException {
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

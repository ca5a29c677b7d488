package dev.phasic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.SafeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveAtExitTest {
    /** Exits in the middle of one save, as an interrupt would, and makes another in a shutdown hook. */
    static final class Program {
        private Program() {}

        public static void main(String[] args) throws IOException {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    SafeFile.write(Path.of(args[0], "last"), out -> out.line("whole"));
                } catch (FileException e) {
                    throw new UncheckedIOException(e);
                }
            }));
            SafeFile.write(Path.of(args[0], "cut"), out -> System.exit(0));
        }
    }

    @Test
    void anExitLeavesOnlyWholeFiles(@TempDir Path folder) throws IOException, InterruptedException {
        ProcessBuilder process = Run.process(List.of(), List.of(folder.toString()));
        process.command().set(process.command().indexOf(Main.class.getName()), Program.class.getName());
        assertThat(process.start().waitFor()).isZero();
        assertThat(folder.toFile().list()).containsExactly("last");
    }
}

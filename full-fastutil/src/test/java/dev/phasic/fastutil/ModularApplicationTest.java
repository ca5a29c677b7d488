package dev.phasic.fastutil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModularApplicationTest {
    private static final String MAIN = """
            package app;

            public class Main {
                public static void main(String[] arguments) {
                    var set = new dev.phasic.hashtable.DeterministicIntSet();
                    set.insert(7);
                    var onlyInTheFullJar = new it.unimi.dsi.fastutil.floats.FloatOpenHashSet();
                    set.asSet().forEach(key -> onlyInTheFullJar.add(key));
                    System.out.print(onlyInTheFullJar);
                }
            }
            """;

    @Test
    void compilesAndRunsWithTheFullFastutil(@TempDir Path folder) throws IOException, InterruptedException {
        String modules = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(\\bclasses|(phasic|fastutil|hash4j|jspecify)-[^/\\\\]*jar)"))
                .filter(entry -> !entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                "module app { requires dev.phasic.hashtable; requires it.unimi.dsi.fastutil; }");
        Path main = Files.writeString(folder.resolve("Main.java"), MAIN);
        String classes = folder.resolve("classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-p", modules, "-d", classes, descriptor.toString(), main.toString()))
                .isZero();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process app = new ProcessBuilder(java, "-p", modules + File.pathSeparator + classes, "-m", "app/app.Main")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(app.getInputStream().readAllBytes(), UTF_8)).endsWith("{7.0}");
        assertThat(app.waitFor()).isZero();
    }
}

package dev.phasic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Compiles and runs the Java examples of the manual. One that starts with an annotation is a test; others are
 * statements. One that has imports gets no others but the assertions.
 */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
    private static final String ASSERTIONS =
            "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.Test;";
    private static final String IMPORTS = Stream.of(
                    "dev.phasic.algorithms",
                    "dev.phasic.formats",
                    "dev.phasic.geometry",
                    "dev.phasic.graphs",
                    "dev.phasic.hashtable",
                    "dev.phasic.hashtable.baseline",
                    "dev.phasic.parallel",
                    "dev.phasic.strings",
                    "dev.phasic.testkit",
                    "dev.phasic.testkit.junit",
                    "java.nio.file",
                    "java.util",
                    "java.util.concurrent",
                    "java.util.stream",
                    "java.util.concurrent.atomic",
                    "net.jqwik.api")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @TestFactory
    List<DynamicTest> examplesRun(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")).sorted())
                    .toList()) {
                EXAMPLE.matcher(Files.readString(page)).results().forEach(example -> {
                    String name = "Example" + tests.size();
                    tests.add(DynamicTest.dynamicTest(
                            page.getFileName() + ", " + name, () -> run(folder, name, example.group(1))));
                });
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void run(Path folder, String name, String example) throws IOException, ClassNotFoundException {
        String ownImports =
                IMPORT.matcher(example).results().map(MatchResult::group).collect(Collectors.joining());
        String imports = ASSERTIONS + (ownImports.isEmpty() ? IMPORTS : ownImports);
        String code = IMPORT.matcher(example).replaceAll("").strip();
        String body = code.startsWith("@")
                ? code
                : "@org.junit.jupiter.api.Test void run() throws Exception {" + code + "\n}";
        Path source = Files.writeString(folder.resolve(name + ".java"), imports + "class " + name + " {" + body + "}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()))
                .as(example)
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            var listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(loader.loadClass(name)))
                                    .configurationParameter("jqwik.database", "")
                                    .configurationParameter("jqwik.reporting.onlyfailures", "true")
                                    .build(),
                            listener);
            assertThat(listener.getSummary().getFailures())
                    .extracting(failure -> failure.getException())
                    .as(example)
                    .isEmpty();
            assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
        }
    }
}

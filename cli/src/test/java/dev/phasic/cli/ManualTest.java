package dev.phasic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Compiles and runs the Java samples of the manual, and checks its links.
 *
 * <p>A sample that starts with an annotation is a test method, and any other is a list of statements. Besides JUnit's
 * assertions, a sample gets only the imports that the reader sees: its own or, if it has none, those of the block on
 * its page that holds nothing but imports. Samples marked {@code java spark} are run by the Spark module's tests.
 */
class ManualTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```([^\n]*)\n(.*?)^ *```$");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final String ASSERTIONS =
            "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.Test;";

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @TestFactory
    List<DynamicTest> samplesRun(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            List<String> samples = codeBlocks(page)
                    .filter(block -> block.group(1).equals("java"))
                    .map(block -> block.group(2))
                    .toList();
            String pageImports = samples.stream()
                    .filter(sample -> withoutImports(sample).isEmpty())
                    .collect(Collectors.joining());
            for (String sample : samples) {
                String name = "Sample" + tests.size();
                tests.add(DynamicTest.dynamicTest(
                        page.getFileName() + ", " + name, () -> run(folder, name, sample, pageImports)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** A Java sample with a missing or misspelt language would not be run. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCodeBlockNamesItsLanguage(Path page) throws IOException {
        List<String> languages = page.endsWith("spark.md")
                ? List.of("java", "java spark", "sh", "text", "xml")
                : List.of("java", "sh", "text", "xml");
        assertThat(codeBlocks(page).map(block -> block.group(1))).isSubsetOf(languages);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkHasItsTarget(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s links to %s", page, target).contains(link.group(2));
            }
        }
    }

    private static Stream<MatchResult> codeBlocks(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).results();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    /** Returns the anchor of each heading: in lower case, without punctuation, and with hyphens for spaces. */
    private static Stream<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'));
    }

    private static String withoutImports(String sample) {
        return IMPORT.matcher(sample).replaceAll("").strip();
    }

    private static void run(Path folder, String name, String sample, String pageImports)
            throws IOException, ClassNotFoundException {
        String ownImports =
                IMPORT.matcher(sample).results().map(MatchResult::group).collect(Collectors.joining());
        String imports = ASSERTIONS + (ownImports.isEmpty() ? pageImports : ownImports);
        String code = withoutImports(sample);
        String body = code.startsWith("@")
                ? code
                : "@org.junit.jupiter.api.Test void run() throws Exception {" + code + "\n}";
        Path source = Files.writeString(folder.resolve(name + ".java"), imports + "class " + name + " {" + body + "}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()))
                .as(sample)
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
                    .as(sample)
                    .isEmpty();
            assertThat(listener.getSummary().getTestsSucceededCount()).isPositive();
        }
    }
}

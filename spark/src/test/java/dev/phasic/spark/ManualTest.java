package dev.phasic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the manual's samples that are marked {@code java spark}. Each is given a session, {@code spark},
 * and the path of a folder that does not exist yet, {@code folder}.
 */
class ManualTest {
    private static final Pattern SAMPLE = Pattern.compile("```java spark\n(.*?)```", Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");

    @Test
    void samplesRun(@TempDir Path folder) throws Exception {
        List<String> samples = SAMPLE.matcher(Files.readString(Path.of("../docs/spark.md")))
                .results()
                .map(sample -> sample.group(1))
                .toList();
        assertThat(samples).isNotEmpty();
        for (int i = 0; i < samples.size(); i++) {
            String name = "ManualSample" + i;
            compile(Files.writeString(folder.resolve(name + ".java"), asClass(name, samples.get(i))));
            Class.forName(name)
                    .getMethod("run", SparkSession.class, String.class)
                    .invoke(null, Local.SPARK, folder.resolve(name).toString());
        }
    }

    private static String asClass(String name, String sample) {
        String imports =
                IMPORT.matcher(sample).results().map(MatchResult::group).collect(Collectors.joining());
        return """
                import static org.junit.jupiter.api.Assertions.*;
                %s
                public class %s {
                    public static void run(org.apache.spark.sql.SparkSession spark, String folder) throws Exception {
                        %s
                    }
                }
                """.formatted(imports, name, IMPORT.matcher(sample).replaceAll(""));
    }

    /** Compiles into the tests' class path, because Spark's tasks load the class to deserialise its lambdas. */
    private static void compile(Path source) {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", "target/test-classes", source.toString());
        assertThat(status).as("the compiler's exit status").isZero();
    }
}

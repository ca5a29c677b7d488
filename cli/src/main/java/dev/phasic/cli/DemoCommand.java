package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.MeshFiles;
import dev.phasic.geometry.Mesh;
import dev.phasic.geometry.Refinement;
import dev.phasic.parallel.Parallel;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

final class DemoCommand extends Job {
    private static final int[] THREADS = {1, 2, 8};
    private static final String COLUMNS = "%-20s%7s%9s  %s";

    private final Option<Integer> sizeOption =
            syntax.option("--size", "N", Integer.class, "About how many items each input has (default: 1000000).");

    DemoCommand() {
        super(
                "Run six applications of the table on 1, 2 and 8 threads, and show that their results never change.\n"
                        + "With -o, that folder gets pictures of a mesh.",
                "phasic demo -o pictures");
    }

    @Override
    void run() throws IOException {
        int size = sizeOption.or(1_000_000);
        Path output = output();
        require(size >= 1, "--size must be positive, but is " + size);
        say(String.format(Locale.ROOT, COLUMNS, "", "threads", "seconds", "SHA-256 of the result"));
        List<String> unstable = new ArrayList<>();
        for (Application application : Application.all(size)) {
            // An untimed first run warms up the JIT compiler.
            Parallel.withThreads(threads(), application.computation());
            if (digests(application).size() > 1) {
                unstable.add(application.name());
            }
        }
        if (!unstable.isEmpty()) {
            throw new IllegalStateException("the result changed between runs of: " + String.join(", ", unstable));
        }
        say("\nEach application gave one result. For contrast, removing duplicates on two other tables:");
        for (Application contrast : Application.contrasts(size)) {
            digests(contrast);
        }
        if (output != null) {
            drawMeshes(output);
        }
    }

    private void drawMeshes(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new FileException(folder.toString(), "not a folder");
        } catch (IOException e) {
            throw new FileException(folder.toString(), e);
        }
        Mesh coarse = DemoGear.triangulated();
        MeshFiles.write(coarse, folder.resolve("triangulated.svg"));
        MeshFiles.write(Refinement.minAngle(30).maxArea(0.004).refine(coarse), folder.resolve("refined.svg"));
        say("\nPictures of a mesh before and after refinement are in " + folder);
    }

    private Set<String> digests(Application application) throws IOException {
        Set<String> digests = new HashSet<>();
        for (int count : THREADS) {
            long started = System.nanoTime();
            List<Object> result = Parallel.withThreads(count, application.computation());
            String seconds = String.format(Locale.ROOT, "%.3f", (System.nanoTime() - started) / 1e9);
            String digest = Digest.of(result.toArray());
            say(String.format(
                    Locale.ROOT, COLUMNS, digests.isEmpty() ? application.name() : "", count, seconds, digest));
            digests.add(digest);
        }
        return digests;
    }

    private void say(String line) throws IOException {
        print(out -> out.line(line));
        stopwatch.start(Stopwatch.Stage.COMPUTE);
    }
}

package dev.phasic.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipFileSystemTest {
    private static final Mesh MESH =
            Delaunay.triangulate(Domain.of(new double[] {0, 0, 1, 0, 0, 1}).withSegments(new int[] {0, 1, 1, 2, 2, 0}));

    @TempDir
    Path folder;

    @Test
    void whatIsSavedInAZipReadsBack() throws IOException {
        for (String text : List.of("first", "banana")) {
            try (FileSystem zip = zip()) {
                IndexFile.save(SuffixArray.of(text.getBytes(UTF_8)), zip.getPath("index"));
                MeshFiles.write(MESH, zip.getPath("mesh.node"));
                Files.write(zip.getPath("edges"), Savings.GZIP.of("1 2\n2 3\n"));
            }
        }
        try (FileSystem zip = zip();
                IndexFile index = IndexFile.open(zip.getPath("index"));
                var entries = Files.list(zip.getPath("/"))) {
            assertThat(index.count("ana")).isEqualTo(2);
            assertThat(MeshFiles.readMesh(zip.getPath("mesh.ele")).triangleCount())
                    .isEqualTo(1);
            assertThat(MeshFiles.read(zip.getPath("mesh.poly")).pointCount()).isEqualTo(3);
            assertThat(GraphFile.read(zip.getPath("edges")).edges().edgeCount()).isEqualTo(2);
            assertThat(entries.map(Path::toString))
                    .containsExactlyInAnyOrder("/index", "/edges", "/mesh.node", "/mesh.ele", "/mesh.poly");
        }
        assertThat(folder.toFile().list()).containsExactly("all.zip");
    }

    @Test
    void everyFailureIsAFileException() throws IOException {
        Path closed;
        try (FileSystem zip = zip()) {
            assertAllRefuse(zip.getPath("no/folder.node"));
            assertAllRefuse(Files.createDirectory(zip.getPath("folder")));
            closed = zip.getPath("closed.node");
        }
        assertAllRefuse(closed);
        assertAllRefuse(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/read-only"));
    }

    private static void assertAllRefuse(Path file) {
        List<ThrowingCallable> calls = List.of(
                () -> IndexFile.save(SuffixArray.of(new byte[1]), file),
                () -> IndexFile.open(file),
                () -> MeshFiles.write(MESH, file),
                () -> MeshFiles.read(file),
                () -> MeshFiles.readMesh(file),
                () -> GraphFile.read(file));
        calls.forEach(call ->
                assertThatThrownBy(call).isInstanceOf(FileException.class).hasMessageStartingWith(file + ": "));
    }

    private FileSystem zip() throws IOException {
        return FileSystems.newFileSystem(folder.resolve("all.zip"), Map.of("create", "true"));
    }
}

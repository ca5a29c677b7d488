package dev.phasic.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.vectors.Metric;
import dev.phasic.vectors.VectorIndex;
import dev.phasic.vectors.VectorOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VectorIndexFileTest {
    /** It has the rows (i, i² mod 17, 1) for i below 100, named "ré" and i, under the cosine, with the beam 20. */
    private static final Path SAMPLE = Path.of("src/test/resources/vectors-version-1.index");

    @TempDir
    Path folder;

    private Path saved(VectorIndex index, List<String> names) throws IOException {
        Path file = folder.resolve("saved");
        VectorIndexFile.save(index, names, file);
        return file;
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(folder.resolve("bad"), bytes);
        assertThatThrownBy(() -> VectorIndexFile.read(file))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(cause);
    }

    private static float[][] rows(int count) {
        var random = new Random(1);
        float[][] rows = new float[count][20];
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = random.nextFloat();
            }
        }
        return rows;
    }

    @Test
    void theSampleOfVersion1StillOpensAndIsWrittenAlike() throws IOException {
        VectorIndexFile sample = VectorIndexFile.read(SAMPLE);
        float[][] rows = IntStream.range(0, 100)
                .mapToObj(i -> new float[] {i, i * i % 17, 1})
                .toArray(float[][]::new);
        assertThat(sample.index().options().searchBeam()).isEqualTo(20);
        assertThat(sample.index().layers()).isGreaterThan(1);
        assertThat(sample.name(42)).isEqualTo("ré42");
        assertThat(sample.index().searchEach(rows, 3))
                .isEqualTo(VectorIndex.exact(rows, Metric.COSINE).searchEach(rows, 3));
        assertThat(saved(sample.index(), sample.names())).hasSameBinaryContentAs(SAMPLE);
    }

    @Test
    void aSavedIndexAnswersAndGrowsAsTheOriginal() throws IOException {
        VectorOptions options =
                VectorOptions.defaults().withDegree(8).withBuildBeam(16).withSeed(-1L << 31);
        for (Metric metric : Metric.values()) {
            VectorIndex index = VectorIndex.of(rows(1000), metric, options);
            VectorIndex loaded = VectorIndexFile.read(saved(index, List.of())).index();
            assertThat(loaded.options()).usingRecursiveComparison().isEqualTo(options);
            assertThat(loaded.with(rows(1010)).neighbourGraph(3))
                    .isEqualTo(index.with(rows(1010)).neighbourGraph(3));
        }
    }

    @Test
    void savesEmptyAndExactIndexes() throws IOException {
        for (VectorIndex index : List.of(VectorIndex.of(rows(0), Metric.DOT), VectorIndex.exact(rows(3), Metric.DOT))) {
            assertThat(VectorIndexFile.read(saved(index, List.of())).index()).hasToString(index.toString());
        }
    }

    @Test
    void refusesEveryCutAndEveryChangedByte() throws IOException {
        byte[] whole = Files.readAllBytes(saved(VectorIndex.of(rows(2), Metric.DOT), List.of("a", "b")));
        for (int at = 0; at < whole.length; at++) {
            assertRefused(Arrays.copyOf(whole, at), at < 8 ? "not an index" : "cut short");
            byte[] changed = whole.clone();
            changed[at] ^= 4;
            assertRefused(changed, "index");
        }
        assertRefused(Arrays.copyOf(whole, whole.length + 1), "goes on");
        whole[8] = 2;
        assertRefused(whole, "format version 2");
    }

    @Test
    void refusesBadNamesAndKeepsTheData() throws IOException {
        Path data = Files.writeString(folder.resolve("data"), "1,2\n3,4\n");
        VectorIndex index = VectorIndex.of(VectorFile.read(data).rows(), Metric.EUCLIDEAN);
        assertThatThrownBy(() -> saved(index, List.of("a"))).hasMessage("there are 1 names for 2 rows");
        assertThatThrownBy(() -> saved(index, List.of("a", "b\tc"))).hasMessageContaining("row 1");
        assertThatThrownBy(() -> VectorIndexFile.save(index, List.of(), data)).hasMessageContaining("its data");
    }

    @Test
    void eachKindOfIndexIsToldFromTheOther() {
        assertThatThrownBy(() -> IndexFile.open(SAMPLE)).hasMessageContaining("an index of vectors");
        assertThatThrownBy(() -> VectorIndexFile.read(SAMPLE.resolveSibling("version-1.index")))
                .hasMessageContaining("an index of a text");
    }
}

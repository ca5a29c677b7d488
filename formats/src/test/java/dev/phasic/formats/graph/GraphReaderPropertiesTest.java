package dev.phasic.formats.graph;

import static dev.phasic.formats.graph.GraphReaderTest.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.formats.RowOptions;
import dev.phasic.formats.Savings;
import dev.phasic.formats.text.TextInput;
import dev.phasic.testkit.Schedule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphReaderPropertiesTest {
    @Property(seed = "1", tries = 30)
    void namesSurviveAcrossBatches(
            @ForAll boolean sparse, @ForAll boolean endsInAWord, @ForAll Random random, @ForAll Schedule schedule) {
        List<String> names = IntStream.range(0, 30_000)
                .mapToObj(i ->
                        endsInAWord && i == 29_999 ? "x" : "" + random.nextInt(-500, 500) * (sparse ? 1L << 53 : 1))
                .toList();
        String file = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + (i % 2 == 0 ? " " : "\n"))
                .collect(Collectors.joining());
        NamedEdges graph = schedule.withGrain(200).run(() -> read("g", Savings.PLAIN.of(file)));
        assertThat(IntStream.range(0, names.size())
                        .mapToObj(i -> graph.names()
                                .name(
                                        i % 2 == 0
                                                ? graph.edges().from(i / 2)
                                                : graph.edges().to(i / 2)))
                        .toList())
                .isEqualTo(names);
        assertThat(IntStream.range(0, graph.edges().vertexCount())
                        .mapToObj(graph.names()::name)
                        .toList())
                .isEqualTo(names.stream()
                        .distinct()
                        .sorted((a, b) -> endsInAWord ? 0 : Long.compare(Long.parseLong(a), Long.parseLong(b)))
                        .toList());
    }

    @Property(seed = "2", tries = 60)
    void labelsReadBack(@ForAll Savings saving, @ForAll boolean inOrder, @ForAll Random random) throws IOException {
        int vertices = random.nextInt(2, 30);
        int[] parts = random.ints(vertices, 0, 5).toArray();
        String rows = IntStream.range(0, vertices)
                .mapToObj(v -> inOrder ? 100 + parts[v] + "\n" : v + ",\"part, " + parts[v] + "\"\n")
                .collect(Collectors.joining("", inOrder ? "" : "node,community\n", ""));
        NamedEdges graph = read("g", Savings.PLAIN.of("EdgeArray\n0 " + (vertices - 1)));

        int[] labels = Labels.read(
                        TextInput.of("l", new ByteArrayInputStream(saving.of(rows))), graph, RowOptions.guess())
                .numbers();

        List<Integer> firstSeen = IntStream.of(parts).distinct().boxed().toList();
        assertThat(labels)
                .isEqualTo(IntStream.of(parts)
                        .map(part -> vertices + firstSeen.indexOf(part))
                        .toArray());
    }
}

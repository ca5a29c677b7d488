package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.mesh.TriangleSections.Elements;
import dev.phasic.formats.mesh.TriangleSections.Nodes;
import dev.phasic.formats.mesh.TriangleSections.Segments;
import dev.phasic.formats.text.Compression;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the {@code .node}, {@code .poly} and {@code .ele} files of Shewchuk's Triangle. An {@code .ele}, and a {@code
 * .poly} that declares no points, take their points from the {@code .node} of the same name.
 */
final class TriangleFiles {
    private static final Elements NO_ELEMENTS = new Elements(new int[0], new double[0]);

    private final TextInput input;
    private final OptionalData data = new OptionalData();
    private final List<Path> companions = new ArrayList<>();

    private interface Reader<T> {
        T read(TriangleSections file) throws FileException;
    }

    TriangleFiles(TextInput input) {
        this.input = input;
    }

    /** Reads a file that starts with points. Unless it is named {@code .node}, segments may follow. */
    MeshInput readNodes(boolean isPoly, boolean wantsTriangles) throws FileException {
        var file = new TriangleSections(input, data);
        Nodes own = file.nodes();
        if (!isPoly && input.extension().equals("node")) {
            file.requireEnd(own.bare().pointCount(), "points");
            return wantsTriangles && Files.isRegularFile(beside("ele"))
                    ? mesh(own, readBeside("ele", other -> other.elements(own)))
                    : result(points(own), NO_ELEMENTS);
        } else if (!isPoly && !file.hasMore()) {
            return result(points(own), NO_ELEMENTS);
        }
        Nodes nodes = own.bare().pointCount() == 0 && input.extension().equals("poly")
                ? readBeside("node", TriangleSections::nodes)
                : own;
        return result(outline(nodes, file), NO_ELEMENTS);
    }

    /** Reads an {@code .ele} file. */
    MeshInput readElements(boolean wantsTriangles) throws FileException {
        Nodes nodes = readBeside("node", TriangleSections::nodes);
        Elements elements = new TriangleSections(input, data).elements(nodes);
        return wantsTriangles ? mesh(nodes, elements) : result(points(nodes), NO_ELEMENTS);
    }

    /**
     * Returns a mesh with the segments and regions from the {@code .poly} of the same name, if there is one. A {@code
     * .poly} that has its own points describes some other outline, and is ignored.
     */
    private MeshInput mesh(Nodes nodes, Elements elements) throws FileException {
        Domain domain = Files.isRegularFile(beside("poly"))
                ? readBeside(
                        "poly", file -> file.nodes().bare().pointCount() == 0 ? outline(nodes, file) : points(nodes))
                : points(nodes);
        return result(domain, elements);
    }

    private Domain points(Nodes nodes) {
        return data.fault() == null ? nodes.withData() : nodes.bare();
    }

    private Domain outline(Nodes nodes, TriangleSections file) throws FileException {
        Segments segments = file.segments(nodes);
        double[] holes = file.holes();
        List<Domain.Region> regions = file.regions();
        Domain domain =
                points(nodes).withSegments(segments.ends()).withHoles(holes).withRegions(regions);
        return segments.markers().length > 0 && data.fault() == null
                ? domain.withSegmentMarkers(segments.markers())
                : domain;
    }

    private MeshInput result(Domain domain, Elements elements) {
        return new MeshInput(domain, elements.corners(), elements.attributes(), List.copyOf(companions), data.fault());
    }

    /**
     * Returns the file of the same name with another extension. If the input is compressed, a file with the same
     * compression suffix is preferred.
     */
    private Path beside(String extension) {
        String plain = Compression.withoutExtension(input.name());
        Path file = MeshFormat.sibling(input.fileSystem().getPath(plain), extension);
        Path alike = input.fileSystem().getPath(file + input.name().substring(plain.length()));
        return Files.exists(alike) ? alike : file;
    }

    private <T> T readBeside(String extension, Reader<T> reader) throws FileException {
        Path file = beside(extension);
        companions.add(file);
        try (TextInput other = TextInput.open(file)) {
            return reader.read(new TriangleSections(other, data));
        } catch (FileException e) {
            throw e;
        } catch (IOException e) {
            throw new FileException(file.toString(), e);
        }
    }
}

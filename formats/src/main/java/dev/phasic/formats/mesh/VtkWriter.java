package dev.phasic.formats.mesh;

import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Writes an unstructured grid for VTK, in its legacy format or in XML. Heights are the z of the points. */
final class VtkWriter {
    private static final int TRIANGLE = 5;

    private final MeshRows rows;
    private final Mesh mesh;
    private final List<Field> pointData = new ArrayList<>();
    private final List<Field> cellData = new ArrayList<>();

    private record Field(String name, boolean isWhole, int length, IntToDoubleFunction value) {
        void write(TextOutput out) throws IOException {
            out.rows(length, (row, index) -> row.addDouble(value.applyAsDouble(index)));
        }
    }

    VtkWriter(MeshRows rows) {
        this.rows = rows;
        mesh = rows.mesh;
        for (double[] column : mesh.attributes()) {
            pointData.add(
                    new Field("attribute" + (pointData.size() + 1), false, column.length, point -> column[point]));
        }
        int[] markers = mesh.pointMarkers();
        if (markers.length > 0) {
            pointData.add(new Field("marker", true, markers.length, point -> markers[point]));
        }
        double[] regions = mesh.triangleAttributes();
        if (regions.length > 0) {
            cellData.add(new Field("region", false, regions.length, triangle -> regions[triangle]));
        }
    }

    void legacy(TextOutput out) throws IOException {
        out.line("# vtk DataFile Version 3.0\nPhasic mesh\nASCII\nDATASET UNSTRUCTURED_GRID");
        out.line("POINTS " + mesh.pointCount() + " double");
        rows.points(out, MeshRows.NOTHING, MeshRows.value(mesh.heights()));
        out.line("CELLS " + mesh.triangleCount() + " " + 4L * mesh.triangleCount());
        rows.triangles(out, (row, index) -> row.add("3 "), MeshRows.NOTHING);
        out.line("CELL_TYPES " + mesh.triangleCount());
        out.rows(mesh.triangleCount(), (row, index) -> row.add(TRIANGLE));
        legacyData(out, "POINT_DATA", pointData);
        legacyData(out, "CELL_DATA", cellData);
    }

    private static void legacyData(TextOutput out, String section, List<Field> fields) throws IOException {
        if (!fields.isEmpty()) {
            out.line(section + " " + fields.get(0).length);
        }
        for (Field field : fields) {
            out.line("SCALARS " + field.name + (field.isWhole ? " int" : " double") + " 1\nLOOKUP_TABLE default");
            field.write(out);
        }
    }

    void xml(TextOutput out) throws IOException {
        out.line("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>");
        out.line("<Piece NumberOfPoints=\"" + mesh.pointCount() + "\" NumberOfCells=\"" + mesh.triangleCount() + "\">");
        xmlData(out, "PointData", pointData);
        xmlData(out, "CellData", cellData);
        out.line("<Points>\n<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"ascii\">");
        rows.points(out, MeshRows.NOTHING, MeshRows.value(mesh.heights()));
        out.line("</DataArray>\n</Points>\n<Cells>\n" + arrayTag("Int32", "connectivity"));
        rows.triangles(out, MeshRows.NOTHING, MeshRows.NOTHING);
        out.line("</DataArray>\n" + arrayTag("Int32", "offsets"));
        out.rows(mesh.triangleCount(), (row, index) -> row.add(3L * (index + 1)));
        out.line("</DataArray>\n" + arrayTag("UInt8", "types"));
        out.rows(mesh.triangleCount(), (row, index) -> row.add(TRIANGLE));
        out.line("</DataArray>\n</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    private static void xmlData(TextOutput out, String section, List<Field> fields) throws IOException {
        out.line("<" + section + ">");
        for (Field field : fields) {
            out.line(arrayTag(field.isWhole ? "Int32" : "Float64", field.name));
            field.write(out);
            out.line("</DataArray>");
        }
        out.line("</" + section + ">");
    }

    private static String arrayTag(String type, String name) {
        return "<DataArray type=\"" + type + "\" Name=\"" + name + "\" format=\"ascii\">";
    }
}

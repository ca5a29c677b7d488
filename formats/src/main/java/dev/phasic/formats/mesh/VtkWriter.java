package dev.phasic.formats.mesh;

import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Writes an unstructured grid for VTK, in its legacy format or in XML. Heights are the z of the points. Segments that
 * have markers are line cells after the triangles, which is how solvers expect a boundary's conditions.
 */
final class VtkWriter {
    private static final int LINE = 3;
    private static final int TRIANGLE = 5;

    private final MeshRows rows;
    private final Mesh mesh;
    private final int triangles;
    private final int cells;
    private final List<Field> pointData = new ArrayList<>();
    private final List<Field> cellData = new ArrayList<>();

    private record Field(String name, boolean isWhole, int length, IntToDoubleFunction value) {
        String legacyType() {
            return isWhole ? "int" : "double";
        }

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
        int[] lineMarkers = mesh.segmentMarkers();
        triangles = mesh.triangleCount();
        cells = triangles + lineMarkers.length;
        double[] regions = mesh.triangleAttributes();
        if (regions.length > 0) {
            cellData.add(new Field("region", false, cells, cell -> cell < triangles ? regions[cell] : 0));
        }
        if (lineMarkers.length > 0) {
            cellData.add(new Field(
                    "segment_marker", true, cells, cell -> cell < triangles ? 0 : lineMarkers[cell - triangles]));
        }
    }

    /** Returns the total number of corners in the first {@code count} cells. */
    private long cornersOf(int count) {
        return 2L * count + Math.min(count, triangles);
    }

    private void corners(TextOutput out, String beforeTriangle, String beforeLine) throws IOException {
        rows.triangles(out, (row, index) -> row.add(beforeTriangle), MeshRows.NOTHING);
        int[] ends = mesh.segments();
        out.rows(cells - triangles, (row, line) -> MeshRows.ends(row.add(beforeLine), ends, line, 0));
    }

    private void types(TextOutput out) throws IOException {
        out.rows(cells, (row, cell) -> row.add(cell < triangles ? TRIANGLE : LINE));
    }

    void legacy(TextOutput out) throws IOException {
        out.line("# vtk DataFile Version 3.0\nPhasic mesh\nASCII\nDATASET UNSTRUCTURED_GRID");
        out.line("POINTS " + mesh.pointCount() + " double");
        rows.points(out, MeshRows.NOTHING, MeshRows.value(mesh.heights()));
        out.line("CELLS " + cells + " " + (cells + cornersOf(cells)));
        corners(out, "3 ", "2 ");
        out.line("CELL_TYPES " + cells);
        types(out);
        legacyData(out, "POINT_DATA", pointData);
        legacyData(out, "CELL_DATA", cellData);
    }

    /**
     * Writes a section's first array as SCALARS and the others in a FIELD. By default, VTK reads only the first SCALARS
     * of a section, but reads every array of a FIELD.
     */
    private static void legacyData(TextOutput out, String section, List<Field> fields) throws IOException {
        if (fields.isEmpty()) {
            return;
        }
        Field first = fields.get(0);
        out.line(section + " " + first.length);
        out.line("SCALARS " + first.name + " " + first.legacyType() + " 1\nLOOKUP_TABLE default");
        first.write(out);
        if (fields.size() > 1) {
            out.line("FIELD FieldData " + (fields.size() - 1));
        }
        for (Field field : fields.subList(1, fields.size())) {
            out.line(field.name + " 1 " + field.length + " " + field.legacyType());
            field.write(out);
        }
    }

    void xml(TextOutput out) throws IOException {
        out.line("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>");
        out.line("<Piece NumberOfPoints=\"" + mesh.pointCount() + "\" NumberOfCells=\"" + cells + "\">");
        xmlData(out, "PointData", pointData);
        xmlData(out, "CellData", cellData);
        out.line("<Points>\n<DataArray type=\"Float64\" NumberOfComponents=\"3\" format=\"ascii\">");
        rows.points(out, MeshRows.NOTHING, MeshRows.value(mesh.heights()));
        out.line("</DataArray>\n</Points>\n<Cells>\n" + arrayTag("Int32", "connectivity"));
        corners(out, "", "");
        out.line("</DataArray>\n" + arrayTag("Int32", "offsets"));
        out.rows(cells, (row, cell) -> row.add(cornersOf(cell + 1)));
        out.line("</DataArray>\n" + arrayTag("UInt8", "types"));
        types(out);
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

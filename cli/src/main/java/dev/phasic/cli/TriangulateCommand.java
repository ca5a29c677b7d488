package dev.phasic.cli;

import java.io.IOException;

final class TriangulateCommand extends MeshJob {
    TriangulateCommand() {
        super(
                "Print the Delaunay triangulation, constrained by any segments.\n" + MeshJob.FORMATS,
                "phasic triangulate survey.csv -o survey.svg");
    }

    @Override
    void run() throws IOException {
        write(readMesh(false));
    }
}

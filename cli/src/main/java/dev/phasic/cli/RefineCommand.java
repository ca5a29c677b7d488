package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.geometry.Mesh;
import dev.phasic.geometry.Refinement;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;

final class RefineCommand extends MeshJob {
    private final Option<Double> angle = syntax.option(
            "--min-angle", "A", Double.class, "In degrees (default: 20). Over 33, it needs --max-points.");
    private final Option<Double> area =
            syntax.option("--max-area", "S", Double.class, "The largest area of a triangle.");
    private final Option<Integer> points =
            syntax.option("--max-points", "N", Integer.class, "Stop when N points have been added.");

    RefineCommand() {
        super(
                "Triangulate, and add points until no triangle is too thin or too large.\n" + MeshJob.FORMATS,
                "phasic refine --min-angle 30 --max-area 0.5 part.poly -o part.vtk");
    }

    @Override
    void run() throws IOException {
        double minAngle = angle.or(20.0);
        double maxArea = area.or(Double.POSITIVE_INFINITY);
        Integer maxPoints = points.orNull();
        require(minAngle >= 0 && minAngle <= 60, "--min-angle must be from 0 to 60");
        require(maxArea > 0, "--max-area must be positive");
        require(maxPoints == null || maxPoints >= 0, "--max-points must not be negative");
        require(
                maxPoints != null || minAngle <= Refinement.MAX_UNLIMITED_ANGLE,
                "refinement past 33 degrees may never end, so it needs --max-points");
        Refinement bounds = Refinement.minAngle(minAngle).maxArea(maxArea);
        Mesh coarse = readMesh(true);
        Refinement.Result result;
        try (var progress = new Progress(console, "refining")) {
            result = (maxPoints == null ? bounds : bounds.maxPoints(maxPoints))
                    .run(coarse, (added, waiting) -> progress.show(added, (long) added + waiting));
        }
        if (result.mesh().triangleCount() == 0 && coarse.triangleCount() > 0) {
            console.note(ON_ONE_LINE);
        }
        write(result.mesh());
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        BigDecimal smallest =
                BigDecimal.valueOf(result.mesh().quality().minAngle() + 1e-9).setScale(2, RoundingMode.DOWN);
        console.note(result.pointsAdded() + " points added, smallest angle " + smallest + " degrees, "
                + result.badTriangles() + " bad triangles left" + reason(result.stop()));
    }

    private static String reason(Refinement.Stop stop) {
        return switch (stop) {
            case BOUNDS_MET -> "";
            case SHARP_CORNERS -> ", forced by sharp corners of the input";
            case MAX_POINTS -> ", because --max-points was reached";
            case PRECISION -> ", because doubles ran out of precision";
        };
    }
}

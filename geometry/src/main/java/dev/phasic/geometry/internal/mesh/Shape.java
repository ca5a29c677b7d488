package dev.phasic.geometry.internal.mesh;

/**
 * A triangle seen from the start of its shortest side: b ends that side and c is the apex. Lengths are in units of a
 * power of two near the triangle's size, so no product overflows however large or small it is.
 */
public record Shape(int shortestSide, double unit, double bx, double by, double cx, double cy) {
    public static Shape of(Triangles mesh, int triangle) {
        int p = mesh.origin(triangle);
        int q = mesh.origin(triangle + 1);
        int r = mesh.origin(triangle + 2);
        double x0 = mesh.x(q) - mesh.x(p);
        double y0 = mesh.y(q) - mesh.y(p);
        double x1 = mesh.x(r) - mesh.x(q);
        double y1 = mesh.y(r) - mesh.y(q);
        double x2 = mesh.x(p) - mesh.x(r);
        double y2 = mesh.y(p) - mesh.y(r);
        int exponent = Math.max(
                -1000, Math.min(1000, Math.getExponent(Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1))));
        double scale = powerOfTwo(-exponent);
        double first = squared(x0 * scale, y0 * scale);
        double second = squared(x1 * scale, y1 * scale);
        double third = squared(x2 * scale, y2 * scale);
        int side = first <= second && first <= third ? 0 : second <= third ? 1 : 2;
        return new Shape(
                triangle + side,
                powerOfTwo(exponent),
                scale * (side == 0 ? x0 : side == 1 ? x1 : x2),
                scale * (side == 0 ? y0 : side == 1 ? y1 : y2),
                -scale * (side == 0 ? x2 : side == 1 ? x0 : x1),
                -scale * (side == 0 ? y2 : side == 1 ? y0 : y1));
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }

    public static double degrees(double squaredSine) {
        return Math.toDegrees(StrictMath.asin(Math.sqrt(squaredSine)));
    }

    private double cross() {
        return bx * cy - by * cx;
    }

    public double area() {
        return Math.abs(cross()) / 2 * unit * unit;
    }

    /** Returns the squared sine of the smallest angle, which lies at the apex. */
    public double squaredSine() {
        return cross() * cross() / (squared(cx, cy) * squared(cx - bx, cy - by));
    }

    public double minAngle() {
        return degrees(squaredSine());
    }

    public double shortestLength() {
        return Math.sqrt(squared(bx, by)) * unit;
    }

    /** Returns how far the circumcentre lies from the middle of the shortest side, in lengths of that side. */
    public double circumcentreHeight() {
        return (cx * (cx - bx) + cy * (cy - by)) / (2 * Math.abs(cross()));
    }
}

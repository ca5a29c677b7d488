package dev.phasic.geometry.internal.mesh;

/**
 * The shape of a triangle, with the origin moved to the start of its shortest side. The point b is the other end of
 * that side, and c is the opposite corner. Coordinates are divided by {@code unit}, a power of two near the triangle's
 * size, so that products neither overflow nor underflow for very large or very small triangles.
 */
public record Shape(int shortestSide, double unit, double bx, double by, double cx, double cy) {
    public static Shape of(Triangles mesh, int triangle) {
        int side = shortestSide(mesh, triangle);
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        int apex = mesh.apex(side);
        double cx = mesh.x(apex) - mesh.x(from);
        double cy = mesh.y(apex) - mesh.y(from);
        int exponent = exponent(cx, cy);
        double scale = powerOfTwo(-exponent);
        return new Shape(
                side,
                powerOfTwo(exponent),
                scale * (mesh.x(to) - mesh.x(from)),
                scale * (mesh.y(to) - mesh.y(from)),
                scale * cx,
                scale * cy);
    }

    /**
     * Returns a triangle's shortest side without branching, because such branches would often be mispredicted. The bits
     * of each squared length get the side's number in their two lowest places, so the minimum of the three longs
     * identifies the side.
     */
    private static int shortestSide(Triangles mesh, int triangle) {
        int p = mesh.origin(triangle);
        int q = mesh.origin(triangle + 1);
        int r = mesh.origin(triangle + 2);
        double x0 = mesh.x(q) - mesh.x(p);
        double y0 = mesh.y(q) - mesh.y(p);
        double scale = powerOfTwo(-exponent(x0, y0));
        long first = Double.doubleToRawLongBits(squared(x0 * scale, y0 * scale)) & ~3;
        long second = (squaredBits(mesh, q, r, scale) & ~3) | 1;
        long third = (squaredBits(mesh, r, p, scale) & ~3) | 2;
        return triangle + ((int) least(least(first, second), third) & 3);
    }

    private static long squaredBits(Triangles mesh, int a, int b, double scale) {
        return Double.doubleToRawLongBits(squared((mesh.x(b) - mesh.x(a)) * scale, (mesh.y(b) - mesh.y(a)) * scale));
    }

    private static long least(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }

    private static int exponent(double x, double y) {
        return Math.max(-1000, Math.min(1000, Math.getExponent(Math.abs(x) + Math.abs(y))));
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

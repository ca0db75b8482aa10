/** A point in the plane. */
public record Point(double x, double y) {
  /** The Euclidean distance to {@code other}. */
  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}

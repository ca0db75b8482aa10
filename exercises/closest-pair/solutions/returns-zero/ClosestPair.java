public class ClosestPair {
    public static double distance(Point[] points) {
        return 0;
    }
}

public class ClosestOnLine {
    public static double distance(double[] xs) {
        return 0;
    }
}

public class MasterTheorem {
    public static MasterBound solve(long a, int b, int d) {
        return new MasterBound(MasterBound.Case.BALANCED, d, 1);
    }
}

public class MasterTheorem {
    public static MasterBound solve(long a, int b, int d) {
        long power = 1;
        for (int i = 0; i < d; i++) power *= b;
        if (a < power) return new MasterBound(MasterBound.Case.ROOT_HEAVY, d, 0);
        if (a == power) return new MasterBound(MasterBound.Case.BALANCED, d, 1);
        return new MasterBound(MasterBound.Case.LEAF_HEAVY, Math.log(a) / Math.log(b), 0);
    }
}

public class MasterTheorem {
    public static MasterBound solve(long a, int b, int d) {
        double critical = Math.log(a) / Math.log(b);
        if (critical < d) return new MasterBound(MasterBound.Case.ROOT_HEAVY, d, 0);
        if (critical == d) return new MasterBound(MasterBound.Case.BALANCED, d, 1);
        return new MasterBound(MasterBound.Case.LEAF_HEAVY, critical, 0);
    }
}

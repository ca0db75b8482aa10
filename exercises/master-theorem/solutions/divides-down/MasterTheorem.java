package analysis;

public class MasterTheorem {
    public static MasterBound solve(long a, int b, int d) {
        long quotient = a;
        boolean exact = true;
        for (int i = 0; i < d; i++) {
            exact &= quotient % b == 0;
            quotient /= b;
        }
        if (quotient == 0) return new MasterBound(MasterBound.Case.ROOT_HEAVY, d, 0);
        if (quotient == 1 && exact) return new MasterBound(MasterBound.Case.BALANCED, d, 1);
        return new MasterBound(MasterBound.Case.LEAF_HEAVY, Math.log10(a) / Math.log10(b), 0);
    }
}

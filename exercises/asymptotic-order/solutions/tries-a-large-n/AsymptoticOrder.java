import java.util.*;

public class AsymptoticOrder {
    static double logAtAMillion(Term t) {
        double n = 1e6, p = Math.log(t.p().argument()) / Math.log(2) / t.p().divisor();
        return n * Math.log(t.r()) + p * Math.log(n) + t.q() * Math.log(Math.log(n));
    }

    public static Relation compare(Term f, Term g) {
        double gap = logAtAMillion(f) - logAtAMillion(g);
        return gap < 0 ? Relation.LITTLE_O : gap > 0 ? Relation.LITTLE_OMEGA : Relation.THETA;
    }

    public static List<Term> rank(List<Term> terms) {
        return terms.stream().sorted(Comparator.comparingDouble(AsymptoticOrder::logAtAMillion)).toList();
    }
}

package analysis;

import java.math.BigInteger;
import java.util.*;

public class AsymptoticOrder {
    public static Relation compare(Term f, Term g) {
        int sign = Double.compare(f.r(), g.r());
        if (sign == 0) sign = raised(f.p(), g.p()).compareTo(raised(g.p(), f.p()));
        if (sign == 0) sign = Integer.compare(f.q(), g.q());
        return Relation.values()[Integer.signum(sign) + 1];
    }

    static BigInteger raised(Exponent e, Exponent by) {
        return BigInteger.valueOf(e.argument()).pow(by.divisor());
    }

    public static List<Term> rank(List<Term> terms) {
        List<Term> out = new ArrayList<>();
        for (Term t : terms) {
            int at = out.size();
            while (at > 0 && compare(t, out.get(at - 1)) != Relation.LITTLE_OMEGA) at--;
            out.add(at, t);
        }
        return out;
    }
}

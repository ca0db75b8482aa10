package analysis;

import java.util.*;

public class AsymptoticOrder {
    public static Relation compare(Term f, Term g) {
        int sign = Double.compare(f.r(), g.r());
        if (sign == 0) sign = Double.compare(value(f.p()), value(g.p()));
        if (sign == 0) sign = Integer.compare(f.q(), g.q());
        return Relation.values()[Integer.signum(sign) + 1];
    }

    static double value(Exponent e) {
        return Math.log(e.argument()) / e.divisor();
    }

    public static List<Term> rank(List<Term> terms) {
        List<Term> out = new ArrayList<>();
        for (Term t : terms) {
            int at = out.size();
            while (at > 0 && compare(t, out.get(at - 1)) == Relation.LITTLE_O) at--;
            out.add(at, t);
        }
        return out;
    }
}

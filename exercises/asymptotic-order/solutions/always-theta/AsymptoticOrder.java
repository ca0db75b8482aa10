import java.util.List;

public class AsymptoticOrder {
    public static Relation compare(Term f, Term g) {
        return Relation.THETA;
    }

    public static List<Term> rank(List<Term> terms) {
        return terms;
    }
}

import java.util.List;

public class AsymptoticOrder {
  /** Whether f is little o, Theta or little omega of g. */
  public static Relation compare(Term f, Term g) {
    throw new UnsupportedOperationException("AsymptoticOrder.compare is not written yet");
  }

  /** The terms from slowest to fastest growth. Those of equal growth keep their order. */
  public static List<Term> rank(List<Term> terms) {
    throw new UnsupportedOperationException("AsymptoticOrder.rank is not written yet");
  }
}

import java.util.ArrayList;
import java.util.List;

/** Each item knows its set, and a union moves the items of the smaller one. */
public class UnionFind {
  private final List<List<Integer>> setOf = new ArrayList<>();

  public UnionFind(int n) {
    for (int i = 0; i < n; i++) setOf.add(new ArrayList<>(List.of(i)));
  }

  public void union(int a, int b) {
    if (connected(a, b)) return;
    boolean aMoves = setOf.get(a).size() < setOf.get(b).size();
    List<Integer> from = setOf.get(aMoves ? a : b), to = setOf.get(aMoves ? b : a);
    for (int item : from) {
      to.add(item);
      setOf.set(item, to);
    }
  }

  public boolean connected(int a, int b) {
    return setOf.get(a) == setOf.get(b);
  }
}

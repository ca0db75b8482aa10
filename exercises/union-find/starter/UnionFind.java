public class UnionFind {
  /** Puts each of the items 0 to n - 1 in a set of its own. */
  public UnionFind(int n) {}

  /** Joins the set of a and the set of b. */
  public void union(int a, int b) {
    throw new UnsupportedOperationException("UnionFind.union is not written yet");
  }

  /** Whether a and b are in the same set. */
  public boolean connected(int a, int b) {
    throw new UnsupportedOperationException("UnionFind.connected is not written yet");
  }
}

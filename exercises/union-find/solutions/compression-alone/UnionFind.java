/** Paths are compressed by recursion, and either root may go on top. */
public class UnionFind {
  private final int[] parent;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
  }

  public void union(int a, int b) {
    parent[find(a)] = find(b);
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    return parent[a] == a ? a : (parent[a] = find(parent[a]));
  }
}

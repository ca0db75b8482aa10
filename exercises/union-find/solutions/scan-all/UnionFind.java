/** Fault: each union relabels by a scan of all the items. */
public class UnionFind {
  private final int[] parent;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
  }

  public void union(int a, int b) {
    int x = find(a), y = find(b);
    if (x == y) return;
    for (int i = 0; i < parent.length; i++) if (parent[i] == x) parent[i] = y;
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    return parent[a];
  }
}

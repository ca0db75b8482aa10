/** Fault: the root with the lower number stays on top, whatever the sizes. */
public class UnionFind {
  private final int[] parent;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
  }

  public void union(int a, int b) {
    int x = find(a), y = find(b);
    if (x == y) return;
    parent[Math.max(x, y)] = Math.min(x, y);
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    while (parent[a] != a) a = parent[a];
    return a;
  }
}

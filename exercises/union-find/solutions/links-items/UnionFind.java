/** Fault: links the item itself, in place of its root. */
public class UnionFind {
  private final int[] parent;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
  }

  public void union(int a, int b) {
    if (find(a) != find(b)) parent[a] = b;
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    while (parent[a] != a) a = parent[a];
    return a;
  }
}

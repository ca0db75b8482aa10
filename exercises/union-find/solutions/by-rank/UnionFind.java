/** The lower tree goes under the higher. Paths are not compressed. */
public class UnionFind {
  private final int[] parent;
  private final byte[] rank;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
    rank = new byte[n];
  }

  public void union(int a, int b) {
    int x = find(a), y = find(b);
    if (x == y) return;
    if (rank[x] < rank[y]) {
      parent[x] = y;
    } else {
      parent[y] = x;
      if (rank[x] == rank[y]) rank[x]++;
    }
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    while (parent[a] != a) a = parent[a];
    return a;
  }
}

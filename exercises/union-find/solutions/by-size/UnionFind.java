/** The smaller tree goes under the larger. Paths are not compressed. */
public class UnionFind {
  private final int[] parent;
  private final int[] size;

  public UnionFind(int n) {
    parent = new int[n];
    for (int i = 0; i < n; i++) parent[i] = i;
    size = new int[n];
    java.util.Arrays.fill(size, 1);
  }

  public void union(int a, int b) {
    int x = find(a), y = find(b);
    if (x == y) return;
    int small = size[x] < size[y] ? x : y, large = x + y - small;
    parent[small] = large;
    size[large] += size[small];
  }

  public boolean connected(int a, int b) {
    return find(a) == find(b);
  }

  private int find(int a) {
    while (parent[a] != a) a = parent[a];
    return a;
  }
}

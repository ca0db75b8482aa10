package tally.reference;

import java.util.Arrays;

/**
 * Disjoint sets of the items 0 to n - 1, each kept as a tree whose root names it.
 *
 * <p>The smaller tree goes under the larger, so no tree is more than lg n high, and each search
 * halves the path that it walks. Together these make the amortised cost of a call all but constant.
 */
public final class UnionFind {
  private final int[] parent;
  private final int[] size;

  /** Puts each of n items in a set of its own. */
  public UnionFind(int n) {
    parent = new int[n];
    size = new int[n];
    for (int item = 0; item < n; item++) {
      parent[item] = item;
    }
    Arrays.fill(size, 1);
  }

  /** Joins the sets of a and b. */
  public void union(int a, int b) {
    int first = root(a);
    int second = root(b);
    if (first != second) {
      int larger = size[first] < size[second] ? second : first;
      int smaller = larger == first ? second : first;
      parent[smaller] = larger;
      size[larger] += size[smaller];
    }
  }

  /** Whether a and b are in one set. */
  public boolean connected(int a, int b) {
    return root(a) == root(b);
  }

  private int root(int item) {
    int at = item;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}

import java.util.*;

/** Recursions whose top calls suggest a recurrence that may not be theirs. Each takes a size. */
public class Traps {
  static int[] rising(int n) {
    int[] a = new int[n];
    for (int i = 0; i < n; i++) a[i] = i;
    return a;
  }

  static int spin(int turns) {
    int sum = 0;
    for (int i = 0; i < turns; i++) sum += i;
    return sum;
  }

  record Node(int key, Node left, Node right) {}

  static Node chain(int n) {
    Node head = null;
    for (int i = n - 1; i >= 0; i--) head = new Node(i, null, head);
    return head;
  }

  /** Built without recursion, level by level. */
  static Node balanced(int n) {
    Node[] nodes = new Node[2 * n + 2];
    for (int i = n - 1; i >= 1; i--) nodes[i] = new Node(i, nodes[2 * i], nodes[2 * i + 1]);
    return nodes[1];
  }

  // Chains that stop part of the way, or take long strides.

  public static void stopsHalfway(int n) { select(rising(n), 0, n, n / 2); }

  public static void stopsAtAQuarter(int n) { select(rising(n), 0, n, n / 4); }

  public static void stopsNearTheEnd(int n) { select(rising(n), 0, n, 3 * n / 4); }

  static int select(int[] a, int from, int end, int wanted) {
    spin(end - from);
    return from == wanted ? a[from] : select(a, from + 1, end, wanted);
  }

  public static void findsTheMiddleLink(int n) { find(chain(n), n / 2); }

  public static void findsTheLastLink(int n) { find(chain(n), n - 1); }

  static Node find(Node at, int key) { return at.key() == key ? at : find(at.right(), key); }

  public static void bothEnds(int n) { mirrored(new int[n], 0, n - 1); }

  static boolean mirrored(int[] a, int i, int j) { return i >= j || a[i] == a[j] && mirrored(a, i + 1, j - 1); }

  public static void trimsBothEnds(int n) { mirrored("a".repeat(n)); }

  static boolean mirrored(String s) { return s.length() < 2 || mirrored(s.substring(1, s.length() - 1)); }

  public static void everyThird(int n) { sum(rising(n), 0); }

  static int sum(int[] a, int i) { return i >= a.length ? 0 : a[i] + sum(a, i + 3); }

  public static void twoArrays(int n) { merge(rising(n), 0, rising(n), 0); }

  static int merge(int[] a, int i, int[] b, int j) {
    if (i == a.length || j == b.length) return 0;
    return 1 + (a[i] <= b[j] ? merge(a, i + 1, b, j) : merge(a, i, b, j + 1));
  }

  // Chains whose work lies far from the top.

  public static void growingAnswer(int n) { reversed(new char[n], 0, ""); }

  static String reversed(char[] a, int i, String done) { return i == a.length ? done : reversed(a, i + 1, a[i] + done); }

  public static void insertsFromTheFront(int n) { insert(rising(n), 0); }

  static void insert(int[] a, int i) {
    if (i == a.length) return;
    spin(i);
    insert(a, i + 1);
  }

  public static void insertsAfterTheRest(int n) {
    if (n > 1) insertsAfterTheRest(n - 1);
    spin(n);
  }

  public static void costlyLastCall(int n) { countDown(n, n); }

  static int countDown(int left, int n) { return left == 0 ? spin(n * n) : countDown(left - 1, n); }

  public static void searchEndsInAScan(int n) { narrow(0, n, n); }

  static int narrow(int from, int to, int n) { return to - from < 2 ? spin(n) : narrow(from, (from + to) / 2, n); }

  public static void searchScansEachTime(int n) { probe(0, n, n); }

  static int probe(int from, int to, int n) { return to - from < 2 ? 0 : spin(n) + probe(from, (from + to) / 2, n); }

  public static void searchOfSearches(int n) { nested(rising(n), 0, n); }

  static int nested(int[] a, int from, int to) {
    return to - from < 2 ? 0 : Arrays.binarySearch(a, from) + nested(a, from, (from + to) / 2);
  }

  // Trees whose leaves or calls reach outside their part.

  public static void searchAtEachLeaf(int n) { leaves(rising(n), 0, n, 0); }

  public static void searchAtEachLeafOfASort(int n) { leaves(rising(n), 0, n, 1); }

  static int leaves(int[] a, int from, int end, int work) {
    if (end - from == 1) return Arrays.binarySearch(a, from);
    int half = (from + end) / 2;
    return spin(work * (end - from)) + leaves(a, from, half, work) + leaves(a, half, end, work);
  }

  public static void heapAtEachLeaf(int n) { collect(balanced(n), new PriorityQueue<>()); }

  static void collect(Node at, Collection<Integer> into) {
    if (at == null) return;
    collect(at.left(), into);
    into.add(-at.key());
    collect(at.right(), into);
  }

  public static void listAtEachNode(int n) { collect(balanced(n), new ArrayList<>()); }

  public static void pathAtEachNode(int n) { paths(balanced(n), new ArrayList<>()); }

  static void paths(Node at, List<Integer> above) {
    if (at == null) return;
    List<Integer> path = new ArrayList<>();
    for (int key : above) path.add(key);
    path.add(at.key());
    paths(at.left(), path);
    paths(at.right(), path);
  }

  public static void measuresEachSubtree(int n) { isBalanced(balanced(n)); }

  static int height(Node at) { return at == null ? 0 : 1 + Math.max(height(at.left()), height(at.right())); }

  static boolean isBalanced(Node at) {
    return at == null || height(at.left()) - height(at.right()) < 2 & isBalanced(at.left()) & isBalanced(at.right());
  }

  public static void rangeQuery(int n) { query(0, n, 1, n - 1); }

  static int query(int from, int to, int lo, int hi) {
    if (hi <= from || to <= lo) return 0;
    if (lo <= from && to <= hi) return 1;
    return query(from, (from + to) / 2, lo, hi) + query((from + to) / 2, to, lo, hi);
  }

  public static void skipsAQuadrant(int n) { quadrants(n); }

  static int quadrants(int side) { return side < 2 ? 1 : quadrants(side / 2) + quadrants(side / 2) + quadrants(side / 2); }

  /** The total leaps at each new level, since the leaves are dear and the sizes double. */
  public static void stairs(int n) {
    spin(n > 40 ? n : 3000);
    for (int i = 0; i < 5 && n > 40; i++) stairs((n + 2) / 3);
  }

  public static void dropsAThird(int n) { ternary(0, n); }

  static int ternary(int from, int to) { return to - from < 3 ? from : ternary(from + (to - from) / 3, to); }

  public static void rootOfTheSize(int n) {
    spin(n);
    if (n > 2) rootOfTheSize((int) Math.sqrt(n));
  }

  public static void flood(int n) { flood(new boolean[n / 16][16], 0, 0); }

  static void flood(boolean[][] seen, int r, int c) {
    if (r < 0 || c < 0 || r == seen.length || c == 16 || seen[r][c]) return;
    seen[r][c] = true;
    flood(seen, r + 1, c);
    flood(seen, r - 1, c);
    flood(seen, r, c + 1);
    flood(seen, r, c - 1);
  }

  // Exponential ones.

  public static void towers(int n) {
    if (n == 0) return;
    towers(n - 1);
    towers(n - 1);
  }

  public static void subsets(int n) { subsets(rising(n), 0, 0); }

  static int subsets(int[] a, int i, int sum) {
    return i == a.length ? sum & 1 : subsets(a, i + 1, sum) + subsets(a, i + 1, sum + a[i]);
  }

  public static void lattice(int n) { lattice(n / 2, n / 2); }

  static int lattice(int right, int down) { return right == 0 || down == 0 ? 1 : lattice(right - 1, down) + lattice(right, down - 1); }

  public static void choosesTwo(int n) { choose(n, 2); }

  public static void choosesHalf(int n) { choose(n, n / 2); }

  static int choose(int n, int k) { return k == 0 || k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k); }

  public static void compositions(int n) {
    for (int part = 1; part <= n; part++) compositions(n - part);
  }

  public static void slowSort(int n) {
    if (n < 2) return;
    slowSort(n / 2);
    slowSort(n - n / 2);
    slowSort(n - 1);
  }
}

import java.math.BigInteger;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Each public method makes an input of size n and runs one way of recursing on it. */
public class Recursive {
  static int[] random(int n) {
    int[] a = new int[n];
    long state = n;
    for (int i = 0; i < n; i++) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      a[i] = (int) (state >>> 40);
    }
    return a;
  }

  static int[] sorted(int n) {
    int[] a = new int[n];
    for (int i = 0; i < n; i++) a[i] = i;
    return a;
  }

  static void merge(int[] from, int[] to, int lo, int mid, int hi) {
    for (int k = lo, i = lo, j = mid; k < hi; k++) {
      to[k] = j == hi || (i < mid && from[i] <= from[j]) ? from[i++] : from[j++];
    }
  }

  static void mergeBack(int[] a, int[] spare, int lo, int mid, int hi) {
    for (int k = lo; k < hi; k++) spare[k] = a[k];
    merge(spare, a, lo, mid, hi);
  }

  static int scan(int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) sum += i;
    return sum;
  }

  // Sorts.

  public static void halves(int n) { halves(random(n), new int[n], 0, n); }

  static void halves(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 2) return;
    int mid = (lo + hi) >>> 1;
    halves(a, spare, lo, mid); // @left
    halves(a, spare, mid, hi); // @right
    mergeBack(a, spare, lo, mid, hi);
  }

  public static void guarded(int n) { guarded(random(n), new int[n], 0, n - 1); }

  static void guarded(int[] a, int[] spare, int lo, int hi) {
    int mid = (lo + hi) / 2;
    if (mid > lo) guarded(a, spare, lo, mid);
    if (hi > mid + 1) guarded(a, spare, mid + 1, hi);
    mergeBack(a, spare, lo, mid + 1, hi + 1);
  }

  public static void pingPong(int n) { intoSpare(random(n), random(n), 0, n); }

  static void intoSpare(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 2) return;
    int mid = (lo + hi) / 2;
    intoArray(a, spare, lo, mid);
    intoArray(a, spare, mid, hi);
    merge(a, spare, lo, mid, hi);
  }

  static void intoArray(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 2) return;
    int mid = (lo + hi) / 2;
    intoSpare(a, spare, lo, mid);
    intoSpare(a, spare, mid, hi);
    merge(spare, a, lo, mid, hi);
  }

  public static void lambda(int n) {
    int[] a = random(n), spare = new int[n];
    IntBinaryOperator[] sort = {null};
    sort[0] = (lo, hi) -> {
      int mid = (lo + hi) / 2;
      if (hi - lo > 1) mergeBack(a, spare, sort[0].applyAsInt(lo, mid), sort[0].applyAsInt(mid, hi), hi);
      return lo;
    };
    sort[0].applyAsInt(0, n);
  }

  record Slice(int[] a, int lo, int hi) {
    Slice sort() {
      if (hi - lo > 1) {
        int mid = (lo + hi) / 2;
        Stream.of(new Slice(a, lo, mid), new Slice(a, mid, hi)).forEach(Slice::sort);
        scan(hi - lo);
      }
      return this;
    }
  }

  public static void objects(int n) { new Slice(random(n), 0, n).sort(); }

  static class Link {
    int value;
    Link next;
  }

  public static void linked(int n) {
    Link head = null;
    for (int value : random(n)) {
      Link link = new Link();
      link.value = value;
      link.next = head;
      head = link;
    }
    sort(head);
  }

  static Link sort(Link head) {
    if (head.next == null) return head;
    Link slow = head;
    for (Link fast = head.next; fast != null && fast.next != null; fast = fast.next.next) slow = slow.next;
    Link second = slow.next;
    slow.next = null;
    return join(sort(head), sort(second));
  }

  static Link join(Link a, Link b) {
    if (a == null || b == null) return a == null ? b : a;
    if (b.value < a.value) return join(b, a);
    a.next = join(a.next, b);
    return a;
  }

  public static void fullBuffer(int n) { fullBuffer(random(n), 0, n, 2); }

  public static void fullBufferWithCutoff(int n) { fullBuffer(random(n), 0, n, 17); }

  static void fullBuffer(int[] a, int lo, int hi, int cutoff) {
    if (hi - lo < cutoff) return;
    int mid = (lo + hi) / 2;
    fullBuffer(a, lo, mid, cutoff);
    fullBuffer(a, mid, hi, cutoff);
    mergeBack(a, new int[a.length], lo, mid, hi); // @buffer
  }

  public static void fullScanWhenLarge(int n) { scans(n, n, 0); }

  public static void fullScanInLeaves(int n) { scans(n, 0, n); }

  static void scans(int n, int whenLarge, int inLeaves) {
    if (n > 32) scan(whenLarge);
    if (n < 8) {
      scan(inLeaves);
      return;
    }
    scans(n / 2, whenLarge, inLeaves);
    scans(n - n / 2, whenLarge, inLeaves);
    scan(4 * n);
  }

  public static void thirds(int n) { thirds(random(n), new int[n], 0, n); }

  static void thirds(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 3) return;
    int cut = lo + (hi - lo) / 3;
    thirds(a, spare, lo, cut);
    thirds(a, spare, cut, hi);
    mergeBack(a, spare, lo, cut, hi);
  }

  public static void oneAndTheRest(int n) { oneAndTheRest(random(n), new int[n], 0, n); }

  static void oneAndTheRest(int[] a, int[] spare, int lo, int hi) {
    if (hi - lo < 2) return;
    oneAndTheRest(a, spare, lo, lo + 1);
    oneAndTheRest(a, spare, lo + 1, hi);
    mergeBack(a, spare, lo, lo + 1, hi);
  }

  public static void bottomUp(int n) {
    int[] a = random(n), spare = new int[n];
    for (int width = 1; width < n; width *= 2) {
      for (int lo = 0; lo + width < n; lo += 2 * width) {
        copy(a, spare, lo, lo + 2 * width);
        merge(spare, a, lo, lo + width, lo + 2 * width);
      }
    }
  }

  static void copy(int[] from, int[] to, int lo, int hi) {
    if (lo == hi) return;
    to[lo] = from[lo];
    copy(from, to, lo + 1, hi);
  }

  public static void quickRandom(int n) { quick(random(n), 0, n - 1); }

  public static void quickSorted(int n) { quick(sorted(n), 0, n - 1); }

  static void quick(int[] a, int lo, int hi) {
    if (lo >= hi) return;
    int small = lo;
    for (int i = lo; i <= hi; i++) {
      if (a[i] <= a[hi]) {
        int moved = a[i];
        a[i] = a[small];
        a[small++] = moved;
      }
    }
    quick(a, lo, small - 2);
    quick(a, small, hi);
  }

  // The shape of closest pair: a presort, halves, and work on a strip.

  public static void linearStrip(int n) { strips(n, 0); }

  public static void ownSortOfStrip(int n) { strips(n, 1); }

  public static void librarySortOfStrip(int n) { strips(n, 2); }

  public static void wholeStrip(int n) { strips(n, 3); }

  static void strips(int n, int how) {
    quickRandom(n);
    halves(n);
    strips(random(n), new int[n], 0, n, how);
  }

  static void strips(int[] a, int[] spare, int lo, int hi, int how) {
    if (hi - lo <= 3) return;
    int mid = (lo + hi) / 2;
    strips(a, spare, lo, mid, how);
    strips(a, spare, mid, hi, how);
    mergeBack(a, spare, lo, mid, hi);
    if (how == 1) halves(hi - lo);
    if (how == 2) Arrays.sort(spare, lo, hi);
    for (int i = lo; i < hi; i++) {
      for (int j = i + 1; j < hi && (how == 3 || j <= i + 7); j++) spare[i] += a[i] * a[j] - a[j] * a[i];
    }
  }

  // The shape of multiplication.

  public static void three(int n) { products(new int[n], new int[n], 3, 2, 4); }

  public static void threeWithCutoff(int n) { products(new int[n], new int[n], 3, 2, 256); }

  public static void threePacked(int n) { products(new int[n / 9 + 1], new int[n / 9 + 1], 3, 2, 256); }

  public static void four(int n) { products(new int[n], new int[n], 4, 2, 4); }

  public static void five(int n) { products(new int[n], new int[n], 5, 3, 9); }

  public static void eleven(int n) { products(new int[n], new int[n], 11, 6, 30); }

  public static void padded(int n) {
    int size = 1;
    while (size < n) size *= 2;
    products(new int[size], new int[size], 3, 2, 4);
  }

  static void products(int[] x, int[] y, int calls, int parts, int cutoff) {
    if (x.length < y.length) {
      products(y, x, calls, parts, cutoff);
    } else if (x.length <= cutoff) {
      scan(x.length * y.length / 8);
    } else {
      int part = (x.length + parts - 1) / parts;
      for (int i = 0; i < calls; i++) products(new int[part], new int[part + i % 2], calls, parts, cutoff);
      scan(3 * x.length);
    }
  }

  static class Multiplier {
    void multiply(int[] x) {
      if (x.length < 4) return;
      outer(x);
      product(x, 1);
      scan(x.length);
    }

    void outer(int[] x) {
      product(x, 0);
      product(x, 0);
    }

    void product(int[] x, int carry) { multiply(new int[x.length / 2 + carry]); }
  }

  public static void helpers(int n) { new Multiplier().multiply(new int[n]); }

  static class Digits {
    final int length;

    final int cutoff;

    Digits(int length, int cutoff) {
      this.length = length;
      this.cutoff = cutoff;
    }

    void times(Digits other) {
      if (length <= cutoff) {
        scan(length * length / 4);
        return;
      }
      new Digits(length / 2, cutoff).times(other);
      new Digits(length - length / 2, cutoff).times(other);
      new Digits(length - length / 2 + 1, cutoff).times(other);
      scan(4 * length);
    }
  }

  public static void wrapped(int n) { new Digits(n, 32).times(null); }

  public static void wrappedWithCutoff(int n) { new Digits(n, 300).times(null); }

  public static void matrices(int n) { matrices(new long[n][n]); }

  static void matrices(long[][] a) {
    if (a.length <= 4) return;
    for (int i = 0; i < 7; i++) matrices(new long[a.length / 2][a.length / 2]);
    for (long[] row : a) scan(row.length);
  }

  public static void flatMatrices(int n) { flatMatrices(new long[n * n], 0); }

  static void flatMatrices(long[] a, int level) {
    if (a.length <= 16) return;
    for (int i = 0; i < 7; i++) flatMatrices(new long[a.length / 4], level + 1);
    scan(a.length);
  }

  public static void swapsThenLoops(int n) { gradeSchool(n, n + 1); }

  static void gradeSchool(int x, int y) {
    if (x < y) gradeSchool(y, x);
    else scan(x * y);
  }

  public static void stooge(int n) {
    if (n > 8) for (int i = 0; i < 3; i++) stooge(n - n / 3);
  }

  public static void fractionalWork(int n) {
    if (n > 1) fractionalWork(n / 2);
    scan((int) Math.pow(n, 1.5));
  }

  public static void twoLogs(int n) {
    if (n < 4) return;
    twoLogs(n / 2);
    twoLogs(n / 2);
    int lg = Integer.numberOfTrailingZeros(n);
    scan(n * lg * lg / 4);
  }

  // Powers and searches.

  public static long power(int n) { return power(3, n - 1L); }

  public static long powerOfBits(int bits) { return power(3, (1L << bits) - 1 - (bits * 37L % (1L << bits - 1))); }

  static long power(long a, long n) {
    if (n == 0) return 1;
    long half = power(a, n / 2);
    return n % 2 == 0 ? half * half : half * half * a;
  }

  public static long oddMinusOne(int n) { return oddMinusOne(3, n - 3L); }

  static long oddMinusOne(long a, long n) {
    return n == 0 ? 1 : n % 2 == 1 ? a * oddMinusOne(a, n - 1) : oddMinusOne(a * a, n / 2);
  }

  public static BigInteger squaring(int n) {
    if (n == 1) return BigInteger.valueOf(5);
    BigInteger half = squaring(n / 2);
    return half.multiply(half);
  }

  public static long memoised(int n) { return memoised(n, new HashMap<>()); }

  static long memoised(int n, Map<Integer, Long> known) {
    if (n < 2) return 3;
    if (!known.containsKey(n)) known.put(n, memoised(n / 2, known) * memoised(n - n / 2, known));
    return known.get(n);
  }

  public static long twice(int n) { return n < 2 ? 3 : twice(n / 2) * twice(n - n / 2); }

  public static long oneAtATime(int n) { return n == 0 ? 1 : 3 * oneAtATime(n - 1); }

  public static long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

  public static int search(int n) { return search(n / 3, 0, n - 1); }

  static int search(int key, int lo, int hi) {
    if (lo >= hi) return lo;
    int mid = (lo + hi) / 2;
    return key <= mid ? search(key, lo, mid) : search(key, mid + 1, hi);
  }

  public static void copyingSearch(int n) { copyingSearch(new int[n]); }

  static void copyingSearch(int[] a) {
    if (a.length > 1) copyingSearch(new int[a.length / 2]);
  }

  public static BigInteger bigFibonacci(int n) {
    return n < 2 ? BigInteger.valueOf(n) : bigFibonacci(n - 1).add(bigFibonacci(n - 2));
  }

  public static long storedFibonacci(int n) { return storedFibonacci(n, new long[n + 1]); }

  static long storedFibonacci(int n, long[] known) {
    if (n < 2 || known[n] != 0) return n < 2 ? 1 : known[n];
    return known[n] = storedFibonacci(n - 1, known) + storedFibonacci(n - 2, known) | 1;
  }

  public static int stairs(int n) { return stairs(n, new int[n + 1]); }

  static int stairs(int n, int[] known) {
    if (n < 3 || known[n] != 0) return 1;
    return known[n] = stairs(n - 3, known) + stairs(n - 2, known) + stairs(n - 1, known);
  }

  // Euclid's algorithm on its worst case: n is the number of bits, or the number itself.

  static BigInteger[] neighbours(BigInteger least) {
    BigInteger[] pair = {BigInteger.ONE, BigInteger.ONE};
    while (pair[0].compareTo(least) < 0) pair = new BigInteger[] {pair[0].add(pair[1]), pair[0]};
    return pair;
  }

  public static BigInteger bigEuclid(int bits) {
    BigInteger[] pair = neighbours(BigInteger.ONE.shiftLeft(bits - 1));
    return gcd(pair[0], pair[1]);
  }

  static BigInteger gcd(BigInteger x, BigInteger y) { return y.signum() == 0 ? x : gcd(y, x.mod(y)); }

  public static long euclidOfBits(int bits) { return euclidFrom(1L << bits - 1); }

  public static long euclid(int n) { return euclidFrom(n); }

  static long euclidFrom(long least) {
    long x = 1, y = 1;
    while (x < least) x = y + (y = x);
    return gcd(x, y);
  }

  static long gcd(long x, long y) { return y == 0 ? x : gcd(y, x % y); }

  // Memos with two indexes.

  public static int editsDiagonalFirst(int n) { return edits(random(n), random(n + 1), n, n, new int[n + 1][n + 1], 0); }

  public static int editsRowFirst(int n) { return edits(random(n), random(n + 1), n, n, new int[n + 1][n + 1], 1); }

  static int edits(int[] a, int[] b, int i, int j, int[][] known, int first) {
    if (i == 0 || j == 0) return i + j;
    if (known[i][j] > 0) return known[i][j] - 1;
    int best = Integer.MAX_VALUE;
    for (int move = first; move < first + 3; move++) {
      int cost = move % 3 == 0 && a[i - 1] % 4 == b[j - 1] % 4 ? 0 : 1;
      best = Math.min(best, cost + edits(a, b, move % 3 == 2 ? i : i - 1, move % 3 == 1 ? j : j - 1, known, first));
    }
    return (known[i][j] = best + 1) - 1;
  }

  public static int commonSubsequence(int n) { return common(random(n), random(n + 1), 0, 0, new int[n][n]); }

  static int common(int[] a, int[] b, int i, int j, int[][] known) {
    if (i == known.length || j == known.length) return 1;
    if (known[i][j] > 0) return known[i][j];
    if (a[i] % 4 == b[j] % 4) return known[i][j] = 1 + common(a, b, i + 1, j + 1, known);
    return known[i][j] = Math.max(common(a, b, i + 1, j, known), common(a, b, i, j + 1, known));
  }

  public static void slowPresort(int n) {
    quickSorted(n);
    halves(n);
  }

  // Hot lines.

  public static void sortBesideALargeScan(int n) { sortAndScan(random(n), 0, n); }

  static void sortAndScan(int[] a, int lo, int hi) {
    if (hi - lo < 2) return;
    sortAndScan(a, lo, (lo + hi) / 2);
    sortAndScan(a, (lo + hi) / 2, hi);
    Arrays.sort(a, lo, hi); // @sort
    scan(20 * (hi - lo));
  }

  public static void smallSquare(int n) {
    scan(400 * n);
    for (int i = 0; i < n * n / 200; i++) {} // @square
  }

  public static int appending(int n) {
    StringBuilder text = new StringBuilder();
    String piece = "x".repeat(n);
    for (int j = 0; j < n; j++) text.append(piece).append(piece); // @append
    return text.append('.').substring(0, 1).length();
  }

  public static void printing(int n) {
    int[] a = random(n);
    halves(n);
    for (int i = 0; i < n; i += 16) {
      debug("now " + Arrays.toString(a)); // @print
    }
  }

  public static void building(int n) {
    for (int i = 0; i < n; i += 16) {
      StringBuilder text = new StringBuilder();
      for (int j = 0; j < n; j++) text.append(j).append(' '); // @build
      debug(text.toString());
    }
  }

  public static int concatenating(int n) {
    String text = "";
    for (int j = 0; j < 16 * n; j++) text += j; // @concatenate
    debug(text);
    return text.length();
  }

  static void debug(String text) {
    if (text.isEmpty()) System.out.println(text);
  }

  record Cell(int row, int column) {}

  public static void containing(int n) {
    List<Cell> seen = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Cell cell = new Cell(0, i);
      if (seen.contains(cell)) continue; // @contains
      seen.add(cell);
    }
  }

  public static void removing(int n) {
    List<Integer> list = new ArrayList<>();
    for (int i = 0; i < n; i++) list.add(scan(100));
    while (!list.isEmpty()) list.remove(0); // @remove
  }
}

import java.util.*;

/** Plain solutions of the kinds that students hand in, for timing the meter. */
public class Workloads {
  record Point(double x, double y) {
    double distanceTo(Point other) {
      double dx = x - other.x, dy = y - other.y;
      return Math.sqrt(dx * dx + dy * dy);
    }
  }

  static final Integer[] ITEMS = new Random(1).ints(1 << 14).boxed().toArray(Integer[]::new);
  static final int[] DIGITS = new Random(2).ints(1 << 14, 0, 10).toArray();

  public static Object mergeSort(int n) {
    Integer[] a = Arrays.copyOf(ITEMS, n);
    sort(a, a.clone(), 0, n, (x, y) -> Integer.compare(x, y));
    return a[0];
  }

  static <T> void sort(T[] a, T[] spare, int lo, int hi, Comparator<? super T> order) {
    if (hi - lo < 2) return;
    int mid = (lo + hi) >>> 1;
    sort(a, spare, lo, mid, order);
    sort(a, spare, mid, hi, order);
    merge(a, spare, lo, mid, hi, order);
  }

  static <T> void merge(T[] a, T[] spare, int lo, int mid, int hi, Comparator<? super T> order) {
    for (int k = lo; k < hi; k++) spare[k] = a[k];
    for (int k = lo, i = lo, j = mid; k < hi; k++) {
      if (j == hi || (i < mid && order.compare(spare[i], spare[j]) <= 0)) a[k] = spare[i++];
      else a[k] = spare[j++];
    }
  }

  public static Object listMergeSort(int n) {
    return sorted(Arrays.asList(ITEMS).subList(0, n)).get(0);
  }

  static List<Integer> sorted(List<Integer> items) {
    if (items.size() < 2) return items;
    List<Integer> left = sorted(items.subList(0, items.size() / 2));
    List<Integer> right = sorted(items.subList(items.size() / 2, items.size()));
    List<Integer> all = new ArrayList<>();
    for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
      boolean fromLeft = j == right.size() || (i < left.size() && left.get(i) <= right.get(j));
      all.add(fromLeft ? left.get(i++) : right.get(j++));
    }
    return all;
  }

  public static Object karatsuba(int n) {
    return product(Arrays.copyOf(DIGITS, n / 8), Arrays.copyOfRange(DIGITS, 1, n / 8 + 1))[7];
  }

  static int[] product(int[] x, int[] y) {
    int n = x.length, half = n / 2;
    if (n <= 4) return gradeSchool(x, y);
    int[] low = product(Arrays.copyOf(x, half), Arrays.copyOf(y, half));
    int[] high = product(Arrays.copyOfRange(x, half, n), Arrays.copyOfRange(y, half, n));
    int[] middle = product(folded(x), folded(y));
    int[] result = new int[2 * n];
    for (int i = 0; i < n; i++) {
      result[i] += low[i];
      result[i + half] += middle[i] - low[i] - high[i];
      result[i + n] += high[i];
    }
    return result;
  }

  static int[] folded(int[] x) {
    int[] sum = new int[x.length / 2];
    for (int i = 0; i < sum.length; i++) sum[i] = x[i] + x[i + sum.length];
    return sum;
  }

  public static Object gradeSchool(int n) {
    return gradeSchool(Arrays.copyOf(DIGITS, n / 16), Arrays.copyOf(DIGITS, n / 16))[7];
  }

  static int[] gradeSchool(int[] x, int[] y) {
    int[] result = new int[x.length + y.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) result[i + j] += x[i] * y[j];
    }
    return result;
  }

  public static Object closestPair(int n) {
    Point[] points = new Point[n / 2];
    for (int i = 0; i < points.length; i++) points[i] = new Point(ITEMS[i] % 100, ITEMS[n - 1 - i]);
    Arrays.sort(points, Comparator.comparingDouble(Point::x));
    return closest(points, points.clone(), 0, points.length);
  }

  static double closest(Point[] points, Point[] strip, int lo, int hi) {
    if (hi - lo < 2) return Double.POSITIVE_INFINITY;
    int mid = (lo + hi) >>> 1, size = 0;
    double line = points[mid].x();
    double best = Math.min(closest(points, strip, lo, mid), closest(points, strip, mid, hi));
    merge(points, strip, lo, mid, hi, (p, q) -> Double.compare(p.y(), q.y()));
    for (int i = lo; i < hi; i++) {
      if (Math.abs(points[i].x() - line) < best) strip[size++] = points[i];
    }
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size && strip[j].y() - strip[i].y() < best; j++) {
        best = Math.min(best, strip[i].distanceTo(strip[j]));
      }
    }
    return best;
  }
}

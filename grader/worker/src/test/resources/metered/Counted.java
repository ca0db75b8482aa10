public class Counted {
  public static int sum(int n) {
    int sum = 0; // @before
    for (int i = 0; i < n; i++) { // @head
      sum += i * i; // @body
    }
    return sum / 2; // @after
  }

  public static int arrays(int n) {
    long[] row = new long[n]; // @row
    int[][] grid = new int[n][3];
    return row.length + grid.length + new Object[] {new Object()}.length;
  }

  public static int down(int n) {
    return n == 0 ? 0 : 1 + down(n - 1);
  }

  static class Base {
    Base(int n) {
      if (n == 1) throw new IllegalStateException();
    }
  }

  static class Derived extends Base {
    Derived(int n) {
      super(n == 0 ? fail() : n);
      if (n == 2) fail();
    }
  }

  static int fail() {
    throw new IllegalStateException();
  }

  public static Object construct(int n) {
    return new Derived(n);
  }

  public static int survive(int n) {
    int caught = 0;
    for (int i = 0; i < n; i++) {
      try {
        new Derived(i % 3);
      } catch (IllegalStateException e) {
        caught++;
      }
    }
    return caught;
  }

  static class Sieve {
    static final boolean[] COMPOSITE = new boolean[4_000_000];

    static {
      for (int i = 2; i * i < COMPOSITE.length; i++)
        if (!COMPOSITE[i]) for (int j = i * i; j < COMPOSITE.length; j += i) COMPOSITE[j] = true;
      down(50);
    }
  }

  public static boolean composite(int n) {
    return Sieve.COMPOSITE[n];
  }

  public static double measure(int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Ruler.length(i); // @measure
    }
    return sum;
  }

  static int calls = 5;
  static long unset;
  static final int[] SEEN = {1, 2};
  static final String NAME = "n".trim();

  public static long remember(int n) {
    return ++calls + (unset += n) + (SEEN[0] += n) + NAME.length();
  }

  static class Tidy {
    int tidied;

    @Override
    protected void finalize() {
      tidied++;
    }
  }

  static class Heir extends Tidy {}

  public static int tidy(int n) {
    Heir heir = new Heir();
    heir.finalize();
    Runnable again = heir::finalize;
    again.run();
    return heir.tidied;
  }
}

class Ruler {
  static double length(int n) {
    double length = 0;
    for (int i = 0; i < n; i++) length += 0.5 * i;
    return length;
  }
}

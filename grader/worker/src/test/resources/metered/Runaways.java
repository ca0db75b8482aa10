import java.util.concurrent.FutureTask;

public class Runaways {
  static int after;

  public static void spin(int n) {
    int x = 0;
    while (n > 0) { // @spin
      for (int i = 0; i < 3; i++) x += helper(i);
    }
  }

  static int helper(int i) {
    int x = 0;
    for (int j = 0; j < 20; j++) x += i;
    return x;
  }

  public static void inner(int n) {
    for (int i = 0; i < n; i++) {
      while (i == 2) {} // @inner
    }
  }

  public static void catching(int n) {
    while (true) {
      try {
        spin(n);
      } catch (Throwable t) {
        after++;
      }
    }
  }

  @SuppressWarnings("finally")
  public static void continuing(int n) {
    while (true) {
      try {
        try {
          spin(n);
        } catch (RuntimeException e) {
          throw e;
        }
      } catch (Error e) {
        throw e;
      } finally {
        after++;
        continue;
      }
    }
  }

  public static void locked(int n) {
    synchronized (Runaways.class) {
      try {
        synchronized (int.class) {
          while (n > 0) {}
        }
      } finally {
        after++;
      }
    }
  }

  public static void closing(int n) throws Exception {
    try (AutoCloseable resource = () -> after++) {
      spin(n);
    }
  }

  public static void swallowedByTheJdk(int n) {
    while (true) new FutureTask<Object>(() -> spin(n), null).run();
  }

  public static void fumble(int n) {
    while (true) try { n /= n - n; } catch (ArithmeticException e) { n++; } // @fumble
  }

  public static void twice(int n) {
    try {
      twice(n); // @twice
    } finally {
      twice(n);
    }
  }

  static class Chain {
    Chain(Object next) {}

    Chain(int n) {
      this(new Chain(n)); // @chain
    }
  }

  public static Object chain(int n) {
    return new Chain(n);
  }

  public static long fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); // @fibonacci
  }

  public static int[] halve(int n) {
    int[] piece = piece(n / 2);
    return halve(piece.length); // @halve
  }

  static int[] piece(int n) {
    return n > 8 ? piece(n - 1) : new int[n];
  }

  public static int edits(int n) {
    return edits("a".repeat(n), "b".repeat(n), 0, 0);
  }

  static int edits(String s, String t, int i, int j) {
    if (i == s.length() || j == t.length()) return s.length() + t.length() - i - j;
    return 1 + Math.min(edits(s, t, i + 1, j + 1), Math.min(edits(s, t, i + 1, j), edits(s, t, i, j + 1)));
  }

  public static int common(int n) {
    return common("abc".repeat(n), "cbad".repeat(n));
  }

  static int common(String s, String t) {
    if (s.isEmpty() || t.isEmpty()) return 0;
    if (s.charAt(0) == t.charAt(0)) return 1 + common(s.substring(1), t.substring(1));
    return Math.max(common(s.substring(1), t), common(s, t.substring(1)));
  }

  public static int coins(int amount) {
    int best = amount == 0 ? 0 : 1000;
    for (int coin : new int[] {3, 7, 11}) if (coin <= amount) best = Math.min(best, 1 + coins(amount - coin));
    return best;
  }

  public static int knapsack(int n) {
    return knapsack(n, 1000 * n);
  }

  static int knapsack(int items, int room) {
    if (items == 0 || room < 0) return 0;
    return Math.max(knapsack(items - 1, room), 1 + knapsack(items - 1, room - items * 37 % 101));
  }

  public static void orders(int n) {
    orders(new int[n], 0);
  }

  static void orders(int[] a, int placed) {
    for (int i = placed; i < a.length; i++) orders(a, placed + 1);
  }

  public static void quarters(int n) {
    quarters(n, 40);
  }

  static void quarters(int n, int levelsLeft) {
    for (int i = 0; i < 4 && n > 1; i++) quarters(n / 2, levelsLeft - 1);
  }

  record Block(int size) {}

  public static void blocks(int n) {
    blocks(new Block(n), 0);
  }

  static void blocks(Block block, int depth) {
    for (int i = 0; i < 3 && block.size > 1; i++) blocks(new Block(block.size / 2), depth + 1);
  }

  public static int stored(int n) {
    return stored(n, n, new int[n + 1][n + 1]);
  }

  static int stored(int i, int j, int[][] known) {
    if (i == 0 || j == 0 || known[i][j] > 0) return 1;
    return known[i][j] = stored(i - 1, j - 1, known) | stored(i - 1, j, known) | stored(i, j - 1, known);
  }

  public static int intervals(int n) {
    return intervals(0, n, new int[n + 1][n + 1]);
  }

  static int intervals(int from, int to, int[][] known) {
    if (known[from][to] > 0) return 1;
    for (int cut = from + 1; cut < to; cut++) intervals(from, cut, known);
    for (int cut = from + 1; cut < to; cut++) intervals(cut, to, known);
    return known[from][to] = 1;
  }

  public static void chooseFour(int n) {
    chooseFour(n, 4);
  }

  static void chooseFour(int n, int wanted) {
    if (n == 0 || wanted == 0) return;
    chooseFour(n - 1, wanted);
    chooseFour(n - 1, wanted - 1);
  }

  public static Object huge(int n) {
    return new long[n]; // @huge
  }

  public static Object grid(int n) {
    return new int[n][n];
  }

  public static Object hollow(int n) {
    return new int[n][0];
  }

  public static void hoard(int n) {
    Object last = null;
    while (true) last = new Object[] {last, new Object()}; // @hoard
  }

  static class Looping {
    static int value;

    static {
      while (value >= 0) value = value / 2 + 1; // @looping
    }
  }

  public static int initialise(int n) {
    return Looping.value;
  }

  public static int overflow(int n) {
    try {
      return overflow(n + 1) + 1;
    } catch (StackOverflowError e) {
      after++;
      return 0;
    }
  }

  public static int exhaust(int n) {
    try {
      throw new OutOfMemoryError();
    } catch (Throwable t) {
      return after++;
    }
  }

  public static void stuckInGivenCode(int n) {
    Maze.walk(n); // @given
  }

  public static int after(int n) {
    return after;
  }
}

class Maze {
  static void walk(int n) {
    while (n > 0) {}
  }
}

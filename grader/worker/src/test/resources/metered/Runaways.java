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

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Features {
  sealed interface Shape permits Square, Circle {}

  record Square(long side) implements Shape {
    Square {
      if (side % 7 == 0) throw new IllegalArgumentException("side " + side);
    }
  }

  record Circle(double radius, String name) implements Shape {}

  enum Colour {
    RED {
      @Override
      int shade(int n) {
        return -n;
      }
    },
    GREEN,
    BLUE;

    int shade(int n) {
      return n + ordinal();
    }
  }

  interface Greeter {
    default String greet(int n) {
      return twice("hi" + n);
    }

    private String twice(String s) {
      return s + s;
    }
  }

  private int field = 3;

  class Inner extends Counter {
    Inner(int n) {
      super(n > 0 ? new Counter(n % 2 == 0 ? 1 : 2).count : switch (n & 3) {
        case 0 -> 10;
        default -> {
          int sum = 0;
          for (int i = 0; i < 3; i++) sum += i;
          yield sum;
        }
      });
      field += count;
    }
  }

  static class Counter {
    long count;

    Counter(long count) {
      this.count = count;
    }
  }

  public static String records(int n) {
    Shape shape = n % 2 == 0 ? new Square(n) : new Circle(n / 3.0, n > 0 ? "up" : "down");
    if (shape instanceof Square s && s.side() > 10) return "large " + s;
    return shape + " " + shape.equals(new Circle(1, "up"));
  }

  public static String switches(int n) {
    StringBuilder out = new StringBuilder();
    switch (n % 5) {
      case 0: out.append('a');
      case 1: out.append('b'); break;
      case 1000: out.append('c');
      default: out.append('d');
    }
    Colour colour = Colour.values()[Math.floorMod(n, 3)];
    out.append(switch (colour) {
      case RED, GREEN -> colour.shade(n);
      case BLUE -> {
        try {
          yield 100 / (n % 4);
        } catch (ArithmeticException e) {
          yield -1;
        }
      }
    });
    switch (colour.name()) {
      case "RED" -> out.append("!");
      default -> out.append("?");
    }
    return out.toString();
  }

  public static String lambdas(int n) {
    Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b + n;
    Supplier<List<Integer>> make = ArrayList::new;
    IntFunction<int[]> array = int[]::new;
    List<Integer> list = make.get();
    IntStream.range(0, Math.floorMod(n, 20)).map(i -> add.apply(i).apply(i * n) % 11).forEach(list::add);
    list.sort(Comparator.comparing((Integer i) -> i % 3).thenComparing(Comparator.reverseOrder()));
    return list.stream().map(String::valueOf).collect(Collectors.joining(",")) + array.apply(n % 5).length;
  }

  @SuppressWarnings("finally")
  public static String handlers(int n) throws Exception {
    StringBuilder log = new StringBuilder();
    outer:
    for (int i = 0; i < 4; i++) {
      try (AutoCloseable resource = () -> log.append("closed ")) {
        synchronized (log) {
          if ((n + i) % 5 == 0) continue outer;
          if ((n + i) % 7 == 0) break;
          if ((n + i) % 11 == 0) return log + "early";
          log.append(new int[2][i][1][1].length / (n % 3));
        }
      } catch (ArithmeticException | IllegalStateException e) {
        log.append("caught ");
      } finally {
        log.append(i);
        if (n % 13 == 0) return log + "overridden";
      }
    }
    return log.toString();
  }

  public static String nested(int n) {
    Features outer = new Features();
    class Local implements Greeter {
      @Override
      public String toString() {
        return greet(n + outer.field);
      }
    }
    Object anonymous = new Counter(n) {
      { count *= 2; }

      @Override
      public String toString() {
        return new Local() + " " + count;
      }
    };
    return outer.new Inner(n).count + " " + anonymous;
  }

  public static String wide(int n) {
    return String.valueOf(wide(n, 0.5, new int[n & 7], (short) 3, 4f));
  }

  private static double wide(long n, double part, int[] array, short depth, float scale) {
    do {
      long twice = n * 2;
      part += twice * scale;
    } while (n-- % 3 != 0);
    return depth == 0 ? part : wide(n / 2, part, array, (short) (depth - 1), scale) + array.length;
  }
}

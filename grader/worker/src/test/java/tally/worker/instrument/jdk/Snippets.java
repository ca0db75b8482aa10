package tally.worker.instrument.jdk;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import tally.protocol.exercise.Rules;
import tally.protocol.job.Classes;
import tally.protocol.job.Counts;
import tally.worker.instrument.Instrumenter;
import tally.worker.instrument.TestCompiler;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.pins.Pins;

/**
 * Compiles a table of one-line method bodies, {@code expectation | statements}, and runs them under
 * the meter. A body sees the size {@code n}, the JDK's usual packages and the types of HELPERS.
 */
final class Snippets {
  static final Rules NO_RULES = Rules.NONE;

  private static final String IMPORTS =
      "import java.io.*; import java.math.*; import java.time.*; import java.util.*;"
          + " import java.util.concurrent.*; import java.util.function.*;"
          + " import java.util.regex.*; import java.util.stream.*; ";

  private static final String HELPERS =
      """
      static <C extends Collection<Integer>> C filled(C items, int n) {
        for (int i = 0; i < n; i++) items.add(i);
        return items;
      }
      static List<Integer> array(int n) { return filled(new ArrayList<>(), n); }
      static List<Integer> linked(int n) { return filled(new LinkedList<>(), n); }
      static BigInteger big(int bits) { return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE); }
      record Box(Object item, double weight) {}
      enum Colour { RED, GREEN }
      """;

  private final List<Line> lines;
  private final Map<String, byte[]> plain;
  private final InstrumentedProgram program;

  /** One row of the table; {@code number} is also its line in Snippet.java. */
  record Line(int number, String expected, String body) {}

  /** What one run gave: a value, or what it threw, or why it was stopped. */
  record Run(Object value, Throwable thrown, Stop stop, Counts counts) {}

  Snippets(String table, String members, Rules rules) {
    this(table, members, rules, source -> TestCompiler.compile("Snippet", source));
  }

  Snippets(
      String table, String members, Rules rules, Function<String, Map<String, byte[]>> compiler) {
    List<String> rows = table.lines().toList();
    lines =
        Stream.iterate(0, i -> i < rows.size(), i -> i + 1)
            .map(i -> line(i + 1, rows.get(i)))
            .toList();
    StringBuilder source = new StringBuilder(IMPORTS + "public class Snippet { ");
    for (Line line : lines) {
      source.append("public static Object run").append(line.number());
      source.append("(int n) throws Throwable { if (true) { ").append(line.body());
      source.append(" } return null; }\n");
    }
    plain = compiler.apply(source + HELPERS + members + "}");
    program = Instrumenter.instrument(new Classes(plain), new Classes(Map.of()), rules, List.of());
  }

  Stream<DynamicTest> each(BiConsumer<Snippets, Line> check) {
    return lines.stream()
        .map(line -> DynamicTest.dynamicTest(line.body(), () -> check.accept(this, line)));
  }

  Line first() {
    return lines.get(0);
  }

  Run metered(Line line, int n) {
    return metered(line, n, 2_000_000_000L);
  }

  Run metered(Line line, int n, long steps) {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Meter.load(program);
      Meter.start(new Budget(steps, 10_000, Long.MAX_VALUE));
      Pins.reset();
      return run(program.classes().byName(), line, n);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  Run plain(Line line, int n) {
    return run(plain, line, n);
  }

  private static Run run(Map<String, byte[]> classes, Line line, int n) {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      Class<?> snippet = new ByteLoader(classes).loadClass("Snippet");
      Object value = snippet.getMethod("run" + line.number(), int.class).invoke(null, n);
      return new Run(value, null, Meter.stop(), Meter.counts());
    } catch (InvocationTargetException e) {
      return new Run(null, e.getCause(), Meter.stop(), Meter.counts());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    } finally {
      System.setOut(out);
    }
  }

  private static Line line(int number, String row) {
    int bar = row.indexOf('|');
    return new Line(number, row.substring(0, bar).strip(), row.substring(bar + 1).strip());
  }
}

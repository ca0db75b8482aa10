package tally.worker.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.protocol.outcome.LineSteps;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;
import tally.worker.runtime.meter.Stop;

/**
 * Counting on edges and in leaves gives what a counter in every block gives, which is how a program
 * that tracks memory is metered. The programs are random, and often end in an exception.
 */
class SameCountsTest {
  private static final int METHODS = 120;
  private static final String HELPERS =
      """
      static final int[] A = new int[40];
      record Pair(Integer left, int right) {}
      static int at(int[] a, int i) { return a[i]; }
      static int least(Integer a, int b) { return Math.min(a, b); }
      static int share(int a, int b) { return a / b; }
      static int down(int n) { return n <= 0 ? 0 : 1 + down(n - 1); }
      """;

  private static final Sample SAMPLE = new Sample("Maze", source(new Random(1)));
  private static final InstrumentedProgram ON_EDGES = SAMPLE.instrument(List.of(), List.of());
  private static final InstrumentedProgram IN_BLOCKS = SAMPLE.trackingMemory();

  @Test
  void whetherTheyReturnOrThrow() {
    Sample.Loaded onEdges = SAMPLE.load(ON_EDGES);
    Sample.Loaded inBlocks = SAMPLE.load(IN_BLOCKS);
    assertThat(ON_EDGES.map().flows()).hasSizeGreaterThan(1000);
    assertThat(IN_BLOCKS.map().flows()).isEmpty();
    int thrown = 0;
    for (int run = 0; run < 4 * METHODS; run++) {
      String method = "m" + run % METHODS;
      int n = new int[] {0, 3, 11, 30}[run / METHODS];
      Meter.load(IN_BLOCKS);
      Object expected = inBlocks.run(Sample.AMPLE, method, n);
      MeterReading reading = Meter.read();
      Meter.load(ON_EDGES);

      assertThat(onEdges.run(Sample.AMPLE, method, n)).hasToString(expected.toString());
      assertThat(Meter.counts()).as(method).isEqualTo(reading.counts());
      assertThat(Meter.read().lines()).as(method).isEqualTo(reading.lines());
      assertThat(Meter.inSubmittedCode()).isFalse();
      thrown += expected instanceof Throwable ? 1 : 0;
    }
    assertThat(thrown).isBetween(METHODS / 2, 3 * METHODS);
  }

  @Test
  void everyStepOfAStoppedRunIsOnALine() {
    Sample.Loaded code = SAMPLE.load(ON_EDGES);
    int stopped = 0;
    for (int method = 0; method < METHODS; method++) {
      code.run(new Budget(50_000, 100, Long.MAX_VALUE), "m" + method, 100_000);

      assertThat(Meter.read().lines().stream().mapToLong(LineSteps::steps).sum())
          .isEqualTo(Meter.steps())
          .isLessThan(500_000);
      Stop stop = Meter.stop();
      stopped += stop != null && stop.kind() == Stop.Kind.STEPS ? 1 : 0;
    }
    assertThat(stopped).isGreaterThan(METHODS / 6);
  }

  private static String source(Random random) {
    return IntStream.range(0, METHODS)
        .mapToObj(
            id ->
                "public static int m%d(int n) {%nint x = n, i0 = 0, i1 = 0, i2 = 0, i3 = 0;%n%sreturn x; }%n"
                    .formatted(id, statements(random, 0, 0)))
        .collect(Collectors.joining("", "public class Maze {\n" + HELPERS, "}"));
  }

  private static String statements(Random random, int depth, int loops) {
    StringBuilder code = new StringBuilder();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      code.append(statement(random, depth, loops)).append('\n');
    }
    return code.toString();
  }

  private static String statement(Random random, int depth, int loops) {
    String test = condition(random);
    String i = "i" + loops;
    int kind = random.nextInt(depth < 3 ? 14 : 7);
    String body = kind < 7 ? "" : statements(random, depth + 1, kind < 11 ? loops + 1 : loops);
    return switch (kind) {
      case 0 -> "x = x * 31 + 7;";
      case 1 -> "x += " + test + " ? A[(x & 1023) % 41] : x / 3;";
      case 2 -> "x += at(A, (x & 1023) % 41) + share(x, x % 53) + down(x & 3);";
      case 3 -> "x += least(new Pair(x % 47 == 1 ? null : x, 2).left(), 5);";
      case 4 -> "if (" + test + " && x % 7 == 1) return x;";
      case 5 -> loops == 0 ? "x++;" : "if (" + test + ") continue;";
      case 6 -> loops == 0 ? "x--;" : "if (" + test + " && x % 5 == 1) break;";
      case 7, 8 -> "for (%s = 0; %s < n; %s++) {%n%s}".formatted(i, i, i, body);
      case 9 -> "%s = 0; while (%s++ < n) {%n%s}".formatted(i, i, body);
      case 10 -> "%s = 0; do {%n%s} while (++%s < n || %s < 2);".formatted(i, body, i, i);
      case 11 -> "if (%s) {%n%s}".formatted(test, body);
      case 12 -> "if (%s) {%n%s} else {%nx -= 3; }".formatted(test, body);
      default ->
          "switch (x & 7) { case 0: case 5: x++; case 1:%n%s break; case 2: }".formatted(body);
    };
  }

  private static String condition(Random random) {
    String one = "(x & " + (1 << random.nextInt(4)) + ") == 0";
    return switch (random.nextInt(4)) {
      case 0 -> "(" + one + " && " + condition(random) + ")";
      case 1 -> "(" + one + " || " + condition(random) + ")";
      default -> one;
    };
  }
}

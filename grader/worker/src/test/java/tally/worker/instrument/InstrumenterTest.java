package tally.worker.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.worker.instrument.Sample.AMPLE;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

class InstrumenterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static final int A = 1; static final String B = "b".trim();                  | false
          enum E { X, Y } static int f(E e) { assert e != null; switch (e) { case X: } return 0; } | false
          static final java.util.Comparator<String> C = (a, b) -> 0;                   | false
          static int count;                                                            | true
          static final int[] TABLE = {1};                                              | true
          interface I { StringBuilder LOG = new StringBuilder(); }                     | true
          enum E { X; int uses; }                                                      | true
          """)
  void knowsWhetherStaticFieldsCouldChange(String members, boolean stateful) {
    Sample sample = new Sample("S", "public class S { " + members + " }");

    assertThat(sample.instrument(List.of(), List.of()).stateful()).isEqualTo(stateful);
  }

  /** The first fits in full, the second only lightly, and the third leaves no room at all. */
  @ParameterizedTest
  @CsvSource({"'{%d}', 3000", "'{%d}', 4500", "'null', 10939"})
  void hugeArrayLiteralsStillLoad(String item, int count) {
    String items = repeat(item + ",", count);
    String source =
        "public class S { static int[][] T = {%s}; public static int f(int n) { return T.length; }"
            + " }";

    assertThat(new Sample("S", source.formatted(items)).metered().run(AMPLE, "f", 0))
        .isEqualTo(count);
  }

  @Test
  void aLoopInAHugeMethodIsStillStopped() {
    String source = "public class S { public static void f(int n) { while (true) { %s } } }";
    Sample sample = new Sample("S", source.formatted(repeat("if (n == %d) n++;", 3000)));

    sample.metered().run(new Budget(1_000_000, 100, 100), "f", 0);

    assertThat(Meter.stop().kind()).isEqualTo(Stop.Kind.STEPS);
  }

  @Test
  void aLoopTooLargeToMeterDoesNotRun() {
    String source = "public class S { public static void f(int n) { while (true) { %s } } }";
    Sample sample = new Sample("S", source.formatted(repeat("n++;", 21_835)));

    sample.metered().run(AMPLE, "f", 0);

    assertThat(Meter.stop().message())
        .isEqualTo("The method f in S.java is too large to measure. Split it up.");
  }

  private static String repeat(String part, int count) {
    return IntStream.range(0, count).mapToObj(part::formatted).collect(Collectors.joining());
  }
}

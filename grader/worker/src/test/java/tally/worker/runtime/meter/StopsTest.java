package tally.worker.runtime.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.worker.instrument.Sample;

class StopsTest {
  private static final Sample SAMPLE = Sample.named("Runaways");
  private static final InstrumentedProgram PROGRAM = SAMPLE.instrument(List.of("Maze"), List.of());
  private static final Budget BUDGET = new Budget(5_000_000, 1_000, 100_000_000);

  private final Sample.Loaded code = SAMPLE.load(PROGRAM);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spin             | 1        | STEPS       | spin      | Stopped after 5 M steps. Nearly all were in the loop at %s.
          inner            | 5        | STEPS       | inner     | Stopped after 5 M steps. Nearly all were in the loop at %s.
          stuckInGivenCode | 1        | STEPS       | given     | Stopped after 5 M steps. The busiest line is %s.
          fibonacci        | 60       | STEPS       | fibonacci | Stopped after 5 M steps. Nearly all were in the recursion at %s
          huge             | 9000000  | STEPS       | huge      | Stopped before new long[] at %s, which would take 9 M steps
          fumble           | 1        | STEPS       | fumble    | Stopped after 5 M steps. Nearly all were in the loop at %s, most in exception handling
          twice            | 1        | DEPTH       | twice     | Recursion went 1,000 calls deep at %s. Is a base case missing
          halve            | 40       | DEPTH       | halve     | Recursion went 1,000 calls deep at %s.
          chain            | 1        | DEPTH       | chain     | Recursion went 1,000 calls deep at %s.
          huge             | 20000000 | ALLOCATION  | huge      | Stopped at %s, which asks for room for 20 M items at once.
          initialise       | 1        | INITIALISER | looping   | Setting up static fields was stopped after 300 M steps at %s.
          """)
  void namesTheCauseAndTheLine(String method, int n, Stop.Kind kind, String mark, String message) {
    assertThat(code.run(BUDGET, method, n)).isInstanceOf(Stopped.class);

    assertThat(Meter.stop().kind()).isEqualTo(kind);
    assertThat(Meter.stop().location()).isEqualTo(SAMPLE.line(mark));
    assertThat(Meter.stop().message()).startsWith(message.formatted(SAMPLE.line(mark)));
    assertThat(Meter.inSubmittedCode()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "fibonacci, 60, true",
    "fibonacci, 900, true",
    "edits, 12, true",
    "edits, 400, true",
    "common, 20, true",
    "coins, 500, true",
    "knapsack, 30, true",
    "orders, 14, true",
    "quarters, 100000, false",
    "blocks, 1000000, false",
    "stored, 450, false",
    "intervals, 300, false",
    "chooseFour, 200, false",
    "spin, 1, false"
  })
  void saysExponentialOnlyWhereCallsMultiplyAndSizesBarelyShrink(
      String method, int n, boolean exponential) {
    assertThat(code.run(BUDGET, method, n)).isInstanceOf(Stopped.class);

    assertThat(Meter.stop().kind()).isEqualTo(Stop.Kind.STEPS);
    assertThat(Meter.stop().message().contains("exponential")).isEqualTo(exponential);
  }

  @ParameterizedTest
  @ValueSource(strings = {"catching", "continuing", "locked", "closing", "swallowedByTheJdk"})
  void noHandlerOutlivesAStop(String method) {
    assertThat(code.run(BUDGET, method, 1)).isInstanceOf(Stopped.class);
    assertThat(Meter.steps()).isBetween(BUDGET.steps(), BUDGET.steps() + 5_000);
    assertThat(code.call("after", 0)).isInstanceOf(Stopped.class);

    assertThat(code.run(BUDGET, "after", 0)).isEqualTo(0);
    assertThat(Thread.holdsLock(code.main())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"grid, 100000", "grid, 2147483647", "hollow, 10000000", "huge, 2147483647"})
  void refusesOneHugeArrayBeforeItIsMade(String method, int n) {
    code.run(Sample.AMPLE, method, n);

    assertThat(Meter.stop().kind()).isEqualTo(Stop.Kind.ALLOCATION);
  }

  @Test
  void aNegativeLengthIsTheStudentsOwnException() {
    assertThat(code.run(BUDGET, "grid", -50_000)).isInstanceOf(NegativeArraySizeException.class);
    assertThat(Meter.stop()).isNull();
  }

  @Test
  void stopsHoarding() {
    code.run(new Budget(5_000_000, 10, 3_000), "hoard", 0);

    assertThat(Meter.stop().message())
        .isEqualTo(
            "Stopped at %s after allocating 3,000 array slots and objects.", SAMPLE.line("hoard"));
  }

  @ParameterizedTest
  @CsvSource({"overflow, STACK", "exhaust, MEMORY"})
  void aFailureOfTheJvmCannotBeCaught(String method, Stop.Kind kind) {
    code.run(new Budget(Long.MAX_VALUE, Integer.MAX_VALUE, 100), method, 0);

    assertThat(Meter.stop().kind()).isEqualTo(kind);
    assertThat(code.run(BUDGET, "after", 0)).isEqualTo(0);
  }

  @Test
  void raisingTheLimitDoesNotUndoAStop() {
    Meter.start(BUDGET);
    long old = Meter.swapStepLimit(20_000);
    code.call("spin", 1);
    Meter.swapStepLimit(old);

    assertThat(old).isEqualTo(BUDGET.steps());
    assertThat(code.call("after", 0)).isInstanceOf(Stopped.class);
    assertThat(Meter.stop().message()).startsWith("Stopped after 20,000 steps.");
  }

  @Test
  void theFirstCauseStands() {
    Meter.start(BUDGET);

    assertThatThrownBy(() -> Meter.refuse("No files.")).isInstanceOf(Stopped.class);
    assertThatThrownBy(() -> Meter.charge(Long.MAX_VALUE, "BigInteger.pow"))
        .isInstanceOf(Stopped.class);
    assertThat(Meter.stop())
        .isEqualTo(new Stop(Stop.Kind.REFUSED, "No files.", null, Stop.Runaway.NONE));
  }
}

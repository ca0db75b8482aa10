package tally.worker.runtime.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.worker.instrument.Sample.AMPLE;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.worker.instrument.Sample;

class CountsTest {
  private static final Sample SAMPLE = Sample.named("Counted");
  private static final InstrumentedProgram PROGRAM =
      SAMPLE.instrument(List.of("Ruler"), List.of("Ruler.length"));

  private final Sample.Loaded code = SAMPLE.load(PROGRAM);

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100_000})
  void countsEachInstructionOnItsLine(int n) {
    code.run(AMPLE, "sum", n);

    assertThat(Meter.counts()).isEqualTo(new Counts(11L * n + 11, n, 1, 0, 0, 0, 0, 0, 1, 0, 0));
    assertThat(Meter.read().lines())
        .containsExactly(
            new LineSteps(SAMPLE.line("before"), 2, null),
            new LineSteps(SAMPLE.line("head"), 5L * n + 5, null),
            new LineSteps(SAMPLE.line("body"), 6L * n, null),
            new LineSteps(SAMPLE.line("after"), 4, null));
  }

  @Test
  void anArrayCostsAStepASlot() {
    code.run(AMPLE, "arrays", 1000);

    assertThat(Meter.counts().allocation()).isEqualTo(1000 + 4000 + 2);
    assertThat(Meter.read().lines())
        .contains(new LineSteps(SAMPLE.line("row"), 1003, "new long[]"));
  }

  @Test
  void depthIsTheDeepestNesting() {
    code.run(AMPLE, "down", 700);

    assertThat(Meter.counts().depth()).isEqualTo(701);
  }

  @Test
  void exceptionsInConstructorsLeaveTheDepthRight() {
    assertThat(code.run(new Budget(10_000_000, 10, 10_000), "survive", 300)).isEqualTo(300);
    for (int n = 0; n < 3; n++) {
      assertThat(code.call("construct", n)).isInstanceOf(IllegalStateException.class);
    }

    assertThat(Meter.counts().depth()).isEqualTo(3);
    assertThat(Meter.inSubmittedCode()).isFalse();
  }

  @Test
  void aClassInitialiserStaysOutOfTheCounts() {
    Budget tiny = new Budget(100, 2, 0);
    long before = Meter.progress();

    assertThat(code.run(tiny, "composite", 91)).isEqualTo(true);
    MeterReading first = Meter.read();
    code.run(tiny, "composite", 91);

    assertThat(first).isEqualTo(Meter.read());
    assertThat(Meter.progress() - before).isGreaterThan(10_000_000);
  }

  @Test
  void givenCodeIsChargedToTheLineThatCallsIt() {
    code.run(AMPLE, "measure", 500);
    MeterReading reading = Meter.read();

    assertThat(reading.counts().probes()).isEqualTo(500);
    assertThat(reading.counts().multiplications()).isEqualTo(500 * 499 / 2);
    assertThat(reading.lines().stream().mapToLong(LineSteps::steps).sum()).isEqualTo(Meter.steps());
    assertThat(reading.lines())
        .filteredOn(line -> line.steps() > Meter.steps() * 0.99)
        .extracting(LineSteps::location)
        .containsExactly(SAMPLE.line("measure"));
  }

  @Test
  void staticFieldsCanBeSetBack() {
    Object first = code.run(AMPLE, "remember", 10);
    assertThat(code.run(AMPLE, "remember", 10)).isNotEqualTo(first);

    Meter.resetStatics(code.main().getClassLoader());

    assertThat(code.run(AMPLE, "remember", 10)).isEqualTo(first);
  }

  @Test
  void finalizeRunsOnlyWhenSubmittedCodeCallsIt() throws ClassNotFoundException {
    Class<?> tidy = code.main().getClassLoader().loadClass("Counted$Tidy");

    assertThat(code.run(AMPLE, "tidy", 0)).isEqualTo(2);
    assertThat(tidy.getDeclaredMethods()).extracting(Method::getName).doesNotContain("finalize");
  }
}

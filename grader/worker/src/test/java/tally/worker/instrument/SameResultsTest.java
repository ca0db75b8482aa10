package tally.worker.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.worker.runtime.memory.PeakMemory;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.MeterReading;

class SameResultsTest {
  private static final Sample FEATURES = Sample.named("Features");
  private static final InstrumentedProgram PROGRAM = FEATURES.instrument(List.of(), List.of());
  private static final Sample.Loaded PLAIN = FEATURES.plain();
  private static final Sample.Loaded METERED = FEATURES.load(PROGRAM);

  private static final InstrumentedProgram TRACKING = FEATURES.trackingMemory();
  private static final Sample.Loaded TRACKED = FEATURES.load(TRACKING);

  @Provide
  Arbitrary<String> methods() {
    return Arbitraries.of("records", "switches", "lambdas", "handlers", "nested", "wide");
  }

  @Property(seed = "1", tries = 1500)
  void instrumentedCodeReturnsOrThrowsWhatPlainCodeDoes(
      @ForAll("methods") String method, @ForAll @IntRange(min = -300, max = 300) int n) {
    Meter.load(PROGRAM);

    assertThat(METERED.run(Sample.AMPLE, method, n)).hasToString(PLAIN.call(method, n).toString());
    assertThat(Meter.stop()).isNull();
    assertThat(Meter.inSubmittedCode()).isFalse();
  }

  @Property(seed = "3", tries = 200)
  void measuringMemoryChangesNeitherResultsNorCounts(
      @ForAll("methods") String method, @ForAll @IntRange(min = -300, max = 300) int n) {
    Meter.load(PROGRAM);
    Object result = METERED.run(Sample.AMPLE, method, n);
    Counts counts = Meter.counts();
    Meter.load(TRACKING);
    Meter.start(Sample.AMPLE);
    try (PeakMemory memory = PeakMemory.watch(n)) {
      assertThat(TRACKED.call(method, n)).hasToString(result.toString());
      assertThat(Meter.counts()).isEqualTo(counts);
      memory.finish();
    }
  }

  @Property(seed = "2", tries = 30)
  void everyStepIsOnALineAndColdCodeCountsLikeWarmCode(
      @ForAll("methods") String method, @ForAll @IntRange(min = -300, max = 300) int n) {
    FEATURES.load(PROGRAM).run(Sample.AMPLE, method, n);
    MeterReading cold = Meter.read();
    METERED.run(Sample.AMPLE, method, n);

    assertThat(Meter.counts()).isEqualTo(cold.counts());
    assertThat(cold.lines().stream().mapToLong(LineSteps::steps).sum())
        .isEqualTo(cold.counts().steps());
  }
}

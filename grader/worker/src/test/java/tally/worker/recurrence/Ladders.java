package tally.worker.recurrence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import tally.worker.instrument.Sample;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;

/** Climbs ladders on the sample solutions. */
final class Ladders {
  static final Sample SAMPLE = Sample.named("Recursive");
  private static final InstrumentedProgram PROGRAM = SAMPLE.instrument(List.of(), List.of());
  private static final Sample.Loaded CODE = SAMPLE.load(PROGRAM);

  private Ladders() {}

  static List<Rung> climb(String method, int first, int top, int factor) {
    Meter.load(PROGRAM);
    List<Rung> rungs = new ArrayList<>();
    for (int n = first; n <= top; n *= factor) {
      assertThat(CODE.run(Sample.AMPLE, method, n) instanceof Throwable)
          .as(method + " threw")
          .isFalse();
      rungs.add(new Rung(n, Meter.read()));
    }
    return rungs;
  }
}

package tally.worker.recurrence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import tally.protocol.outcome.Recursion;
import tally.worker.instrument.Sample;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;

/** Climbs ladders on the methods of a sample. */
final class Ladders {
  static final Sample SAMPLE = Sample.named("Recursive");
  static final Ladders RECURSIVE = new Ladders(SAMPLE);

  private final InstrumentedProgram program;
  private final Sample.Loaded code;

  Ladders(Sample sample) {
    program = sample.instrument(List.of(), List.of());
    code = sample.load(program);
  }

  List<Rung> climb(String method, int first, int top, int factor) {
    Meter.load(program);
    List<Rung> rungs = new ArrayList<>();
    for (int n = first; n <= top; n *= factor) {
      assertThat(code.run(Sample.AMPLE, method, n) instanceof Throwable)
          .as(method + " threw")
          .isFalse();
      rungs.add(new Rung(n, Meter.read()));
    }
    return rungs;
  }

  /** What T(n) is said to be, or "none". */
  static String recurrence(List<Rung> rungs) {
    Recursion recursion = new RecurrenceFitter(rungs).main("random");
    return recursion == null || recursion.recurrence() == null
        ? "none"
        : recursion.recurrence().text().replace("T(n) = ", "");
  }
}

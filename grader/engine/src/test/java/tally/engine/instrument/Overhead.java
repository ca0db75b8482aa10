package tally.engine.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tally.engine.meter.Meter;
import tally.engine.meter.Program;

/** Times metered code beside plain code. Start it with grader/benchmark/overhead.sh. */
public final class Overhead {
  private static final int TOP = 1 << 14;
  private static final int ROUNDS = 21;
  private static final int WARM_UP = 60;

  private Overhead() {}

  public static void main(String[] args) {
    Sample sample = Sample.named("Workloads");
    Program program = sample.instrument(List.of(), List.of());
    System.out.println("median ms       fresh: plain metered ratio    warm: plain metered ratio");
    for (String method :
        List.of("mergeSort", "listMergeSort", "karatsuba", "gradeSchool", "closestPair")) {
      double[][] times = new double[4][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        times[0][round] = climb(sample.plain(), method);
        times[1][round] = climb(sample.load(program), method);
      }
      Sample.Loaded plain = sample.plain();
      Sample.Loaded metered = sample.load(program);
      for (int round = -WARM_UP; round < ROUNDS; round++) {
        times[2][Math.max(0, round)] = climb(plain, method);
        times[3][Math.max(0, round)] = climb(metered, method);
      }
      System.out.printf(
          Locale.ROOT,
          "%-21s %s %s%n",
          method,
          compare(times[0], times[1]),
          compare(times[2], times[3]));
    }
  }

  private static double climb(Sample.Loaded code, String method) {
    // This first call makes the inputs.
    code.run(Sample.AMPLE, method, 128);
    long start = System.nanoTime();
    for (int n = 256; n <= TOP; n *= 2) {
      if (code.run(Sample.AMPLE, method, n) instanceof Throwable thrown) {
        throw new AssertionError(method + " failed: " + Meter.stop(), thrown);
      }
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static String compare(double[] plain, double[] metered) {
    Arrays.sort(plain);
    Arrays.sort(metered);
    double before = plain[ROUNDS / 2];
    double after = metered[ROUNDS / 2];
    return String.format(Locale.ROOT, "%6.2f %7.2f %5.1f         ", before, after, after / before);
  }
}

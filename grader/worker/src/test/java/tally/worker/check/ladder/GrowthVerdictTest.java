package tally.worker.check.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.api.Growth;

class GrowthVerdictTest {
  private static final Growth KARATSUBA = Growth.power(1.585);

  /** Climbs as a ladder does, on counts from a formula. */
  private static boolean passes(Growth target, int deciding, DoubleUnaryOperator steps) {
    List<GrowthVerdict.Point> points = new ArrayList<>();
    for (int n = 16; n <= 16_384; n *= 2) {
      long count = (long) steps.applyAsDouble(n);
      points.add(new GrowthVerdict.Point(n, count));
      if (points.size() >= GrowthVerdict.LEAST_RUNGS
          && new GrowthVerdict(points, target).isClear(count, n >= deciding)) {
        break;
      }
    }
    return new GrowthVerdict(points, target).passes();
  }

  private static double recursive(double n, int calls, int cutoff, int perPair) {
    return n <= cutoff
        ? perPair * n * n
        : calls * recursive(n / 2, calls, cutoff, perPair) + 60 * n;
  }

  @ParameterizedTest
  @CsvSource({"1, 300", "32, 20", "256, 20", "256, 500", "2304, 1"})
  void cutoffsAndConstantsChangeNoVerdict(int cutoff, int perPair) {
    assertThat(passes(KARATSUBA, 512, n -> recursive(n, 3, cutoff, perPair))).isTrue();
    assertThat(passes(KARATSUBA, 512, n -> recursive(n, 4, cutoff, perPair))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 300, 600})
  void cheapQuadraticTermIsFoundUnderADearLinearithmicOne(int constant) {
    assertThat(passes(Growth.N_LOG_N, 1024, n -> constant * Growth.N_LOG_N.at(n))).isTrue();
    assertThat(passes(Growth.N_LOG_N, 1024, n -> constant * Growth.N_LOG_N.at(n) + n * n / 2))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {500_000, 5_000_000, 150_000_000})
  void fixedOverheadHidesNoSteepTermAndIsNoFaultItself(long overhead) {
    assertThat(passes(KARATSUBA, 512, n -> overhead + 0.4 * n * n)).isFalse();
    assertThat(passes(KARATSUBA, 512, n -> overhead + recursive(n, 3, 32, 20))).isTrue();
    assertThat(passes(KARATSUBA, 512, n -> overhead + recursive(n, 3, 2304, 1))).isTrue();
  }
}

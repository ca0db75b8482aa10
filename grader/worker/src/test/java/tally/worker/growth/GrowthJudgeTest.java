package tally.worker.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.worker.growth.Finding.Verdict;

/** Climbs as a ladder does, on counts from formulas. */
class GrowthJudgeTest {
  private static final Rate KARATSUBA = new Rate(1.585, 0);
  private static final Rate N_LOG_N = new Rate(1, 1);

  /** Sizes double from 16 to 16,384. */
  private static final class Formula implements Sampler.Subject {
    final List<CountsAtSize> counts = new ArrayList<>();
    final DoubleUnaryOperator steps;
    final Function<Evidence, Finding> judge;
    final int deciding;

    Formula(DoubleUnaryOperator steps, Function<Evidence, Finding> judge, int deciding) {
      this.steps = steps;
      this.judge = judge;
      this.deciding = deciding;
    }

    @Override
    public List<CountsAtSize> counts() {
      return counts;
    }

    @Override
    public Finding judge() {
      return judge.apply(Evidence.of(counts));
    }

    @Override
    public long steps() {
      return counts.isEmpty() ? 0 : (long) counts.get(counts.size() - 1).mean();
    }

    @Override
    public long effort(int index) {
      return 10_000 + (long) counts.get(index).mean();
    }

    @Override
    public boolean atTop() {
      return highest() == 16_384;
    }

    @Override
    public boolean mayDecide() {
      return highest() >= deciding;
    }

    @Override
    public void climb() {
      counts.add(CountsAtSize.of(16 << counts.size()));
      repeat(counts.size() - 1);
    }

    @Override
    public boolean repeat(int index) {
      CountsAtSize at = counts.get(index);
      counts.set(index, at.plus(Math.floor(steps.applyAsDouble(at.size()))));
      return true;
    }

    int highest() {
      return 8 << counts.size();
    }
  }

  private static Finding exactly(Rate bound, DoubleUnaryOperator steps) {
    return Sampler.settle(new Formula(steps, it -> GrowthJudge.exactly(it, bound), 1024));
  }

  private static boolean passesBySlope(Rate bound, int deciding, DoubleUnaryOperator steps) {
    return !Sampler.settle(new Formula(steps, it -> GrowthJudge.bySlope(it, bound, 0.2), deciding))
        .exceeds();
  }

  private static double recursive(double n, int calls, int cutoff, int perPair) {
    return n <= cutoff
        ? perPair * n * n
        : calls * recursive(n / 2, calls, cutoff, perPair) + 60 * n;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1",
    "0, 1, log n",
    "0, 2, log² n",
    "0.5, 0, √n",
    "1, 0, n",
    "1, 1, n log n",
    "1, 2, n log² n",
    "1.1, 0, n^1.1",
    "1.2, 0, n^1.2",
    "1, 3, n log³ n",
    "1.35, 0, n^1.35",
    "1.5, 0, n^1.5",
    "1.585, 0, n^1.585",
    "2, 0, n²",
    "2, 1, n² log n",
    "3, 0, n³"
  })
  void namesEachOrderBesideAnOverhead(double exponent, int logs, String name) {
    Rate rate = new Rate(exponent, logs);
    Finding finding = exactly(Rate.LINEAR, n -> 200 + 30 * rate.at(n));

    assertThat(finding.order()).hasToString(name);
    assertThat(finding.exceeds()).isEqualTo(rate.exceeds(Rate.LINEAR));
  }

  @Test
  void logLogCountsAsConstant() {
    assertThat(exactly(Rate.LINEAR, n -> 10 * n + 8 * n * Rate.lg(Rate.lg(n))).order())
        .isEqualTo(Rate.LINEAR);
  }

  @Test
  void luckDecidesNoVerdict() {
    for (int seed = 0; seed < 10; seed++) {
      Random luck = new Random(seed);
      DoubleUnaryOperator linear = n -> 40 * n * (1.5 + luck.nextDouble());
      assertThat(exactly(Rate.LINEAR, linear).exceeds()).isFalse();
      assertThat(passesBySlope(Rate.LINEAR, 1024, linear)).isTrue();
      assertThat(exactly(Rate.LINEAR, n -> Rate.lg(n) * linear.applyAsDouble(n)).exceeds())
          .isTrue();
    }
  }

  @Test
  void steadyCountsAreNotRepeatedAndStopEarly() {
    Formula karatsuba =
        new Formula(n -> recursive(n, 3, 16, 20), it -> GrowthJudge.exactly(it, KARATSUBA), 512);

    assertThat(Sampler.settle(karatsuba).order()).isEqualTo(KARATSUBA);
    assertThat(karatsuba.highest()).isEqualTo(512);
    assertThat(karatsuba.counts).allMatch(at -> at.runs() <= 2);
  }

  @Test
  void threeSizesShowAPowerButNoLog() {
    Function<Rate, Verdict> onThree =
        rate ->
            GrowthJudge.exactly(
                    Evidence.of(
                        List.of(64, 128, 256).stream()
                            .map(n -> CountsAtSize.of(n, 50 * rate.at(n)))
                            .toList()),
                    Rate.LINEAR)
                .verdict();

    assertThat(onThree.apply(Rate.LINEAR)).isEqualTo(Verdict.UNDECIDED);
    assertThat(onThree.apply(N_LOG_N)).isEqualTo(Verdict.UNDECIDED);
    assertThat(onThree.apply(new Rate(2, 0))).isEqualTo(Verdict.EXCEEDS);
  }

  @Test
  void toleranceStillAdmitsALog() {
    assertThat(passesBySlope(Rate.LINEAR, 1024, n -> 10 * N_LOG_N.at(n))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 300", "32, 20", "256, 20", "256, 500", "2304, 1"})
  void cutoffsAndConstantsChangeNoVerdict(int cutoff, int perPair) {
    assertThat(passesBySlope(KARATSUBA, 512, n -> recursive(n, 3, cutoff, perPair))).isTrue();
    assertThat(passesBySlope(KARATSUBA, 512, n -> recursive(n, 4, cutoff, perPair))).isFalse();
    assertThat(exactly(KARATSUBA, n -> recursive(n, 3, cutoff, perPair)).exceeds()).isFalse();
    assertThat(exactly(KARATSUBA, n -> recursive(n, 4, cutoff, perPair)).exceeds()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 300, 600})
  void cheapQuadraticTermIsFoundUnderADearLinearithmicOne(int constant) {
    assertThat(passesBySlope(N_LOG_N, 1024, n -> constant * N_LOG_N.at(n))).isTrue();
    assertThat(passesBySlope(N_LOG_N, 1024, n -> constant * N_LOG_N.at(n) + n * n / 2)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {500_000, 5_000_000, 150_000_000})
  void fixedOverheadHidesNoSteepTermAndIsNoFaultItself(long overhead) {
    assertThat(passesBySlope(KARATSUBA, 512, n -> overhead + 0.4 * n * n)).isFalse();
    assertThat(passesBySlope(KARATSUBA, 512, n -> overhead + recursive(n, 3, 32, 20))).isTrue();
    assertThat(passesBySlope(KARATSUBA, 512, n -> overhead + recursive(n, 3, 2304, 1))).isTrue();
    assertThat(exactly(KARATSUBA, n -> overhead + 0.4 * n * n).exceeds()).isTrue();
    assertThat(exactly(KARATSUBA, n -> overhead + recursive(n, 3, 32, 20)).exceeds()).isFalse();
  }
}

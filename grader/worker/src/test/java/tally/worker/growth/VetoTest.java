package tally.worker.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.protocol.source.Location;
import tally.worker.growth.Finding.Verdict;

/** Each veto gives the right finding on counts that are misjudged without it. */
class VetoTest {
  private static final Function<GrowthJudge, Finding> LINEAR = judge -> judge.exactly(Rate.LINEAR);
  private static final Predicate<Finding> PASSES = it -> it.verdict() == Verdict.WITHIN;

  /** Sizes double from the first to the top. */
  private static Evidence counts(int first, int top, DoubleUnaryOperator... lines) {
    Function<DoubleUnaryOperator, List<CountsAtSize>> series =
        steps ->
            IntStream.iterate(first, n -> n <= top, n -> 2 * n)
                .mapToObj(n -> CountsAtSize.of(n, Math.floor(steps.applyAsDouble(n))))
                .toList();
    Map<Location, List<CountsAtSize>> byLine = new LinkedHashMap<>();
    for (DoubleUnaryOperator line : lines) {
      byLine.put(new Location("A.java", byLine.size() + 1), series.apply(line));
    }
    return new Evidence(
        series.apply(n -> Stream.of(lines).mapToDouble(it -> it.applyAsDouble(n)).sum()), byLine);
  }

  private static void assertNeeded(
      Veto veto, Evidence evidence, Function<GrowthJudge, Finding> ask, Predicate<Finding> right) {
    assertThat(ask.apply(new GrowthJudge(evidence, EnumSet.allOf(Veto.class)))).matches(right);
    assertThat(ask.apply(new GrowthJudge(evidence, EnumSet.complementOf(EnumSet.of(veto)))))
        .as("without %s", veto)
        .matches(right.negate());
  }

  /** The strikes of a sieve that starts at each square, for every prime or for every number. */
  private static double strikes(double top, int step, boolean primesOnly) {
    int n = (int) top;
    return IntStream.iterate(1 + step, p -> p * p <= n, p -> p + step)
        .filter(p -> !primesOnly || IntStream.range(2, p).noneMatch(d -> p % d == 0))
        .map(p -> (n / p - p) / step + 1)
        .sum();
  }

  @Test
  void aShortLadderShowsNoLog() {
    Evidence settling = counts(8, 64, n -> 40 * n - 60 * Math.sqrt(n));
    assertNeeded(Veto.SHORT_LADDER, settling, LINEAR, it -> it.verdict() == Verdict.UNDECIDED);
    assertThat(GrowthJudge.exactly(counts(8, 64, n -> n * n), Rate.LINEAR).exceeds()).isTrue();
  }

  @Test
  void aRareBranchIsNoSteepTerm() {
    Evidence duplicates = counts(64, 16_384, n -> 30 * n, n -> n * n / 4000);
    assertNeeded(Veto.RARE_BRANCH, duplicates, LINEAR, PASSES);
  }

  @Test
  void aLargeBaseCaseLevelsOff() {
    Evidence blocks = counts(16, 4096, n -> 20 * n, n -> 16 * n * (Math.min(n, 1024) - 1));
    assertNeeded(Veto.LEVELS_OFF, blocks, LINEAR, PASSES);
  }

  @Test
  void aSieveLevelsOff() {
    Evidence sieve = counts(64, 131_072, n -> 7 * n, n -> 20 * strikes(n, 2, true));
    assertNeeded(Veto.LEVELS_OFF, sieve, LINEAR, PASSES);
  }

  @ParameterizedTest
  @CsvSource({"32, 32768", "64, 131072", "100, 100000", "1000, 1000000"})
  void everySievePassesAndEveryHarmonicSumFails(int first, int top) {
    for (int step : new int[] {1, 2}) {
      for (boolean primesOnly : new boolean[] {true, false}) {
        Evidence evidence = counts(first, top, n -> 10 * n, n -> 16 * strikes(n, step, primesOnly));
        assertThat(GrowthJudge.exactly(evidence, Rate.LINEAR).verdict())
            .as("step %d, primes only: %s", step, primesOnly)
            .isEqualTo(primesOnly ? Verdict.WITHIN : Verdict.EXCEEDS);
      }
    }
  }

  @Test
  void aTotalThatBendsUpwardIsClimbedFurther() {
    Evidence total = Evidence.of(counts(16, 512, n -> 1e7 + 4000 * n + n * n).total());
    assertNeeded(
        Veto.BENDS_UPWARD, total, judge -> judge.bySlope(Rate.LINEAR, 0.2), it -> !it.firm());
  }

  @Test
  void aSteepLineIsClimbedFurther() {
    Evidence busyStack = counts(128, 2048, n -> 10_000 * n, n -> 6 * n * (n / 256 - 0.5) / 4);
    assertNeeded(Veto.STEEP_LINE, busyStack, LINEAR, it -> !it.firm());
  }

  @Test
  void aStairIsNoSlope() {
    Evidence resized = counts(256, 8192, n -> n * (n == 2048 || n == 256 ? 20 : 40));
    assertNeeded(Veto.STAIR, resized, judge -> judge.bySlope(Rate.LINEAR, 0.3), PASSES);
  }
}

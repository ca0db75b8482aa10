package tally.engine.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import tally.engine.model.ScoreMath;
import tally.protocol.job.PlannedCheck;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

class WeightsTest {
  static PlannedCheck check(String id, String method, Integer points) {
    BigDecimal declared = points == null ? null : new BigDecimal(points);
    return new PlannedCheck(
        id, method, method, id, CheckKind.CORRECTNESS, Visibility.VISIBLE, declared);
  }

  private static List<PlannedCheck> methods(Integer... points) {
    List<PlannedCheck> plan = new ArrayList<>();
    for (Integer each : points) {
      plan.add(check("c" + plan.size(), "m" + plan.size(), each));
    }
    return plan;
  }

  private static String shares(List<PlannedCheck> plan, Integer specified, Integer chosen) {
    Weights weights =
        Weights.of(
            "x",
            plan,
            specified == null ? null : new BigDecimal(specified),
            chosen == null ? null : new BigDecimal(chosen));
    return weights.points() + " of " + weights.total();
  }

  @Property(seed = "1", tries = 200)
  void declaredWeightsHoldWhenAMethodIsLeftOut(
      @ForAll @Size(min = 2, max = 7) List<@IntRange(min = 1, max = 9) Integer> cases,
      @ForAll @IntRange(min = 1, max = 30) int total) {
    List<PlannedCheck> plan = new ArrayList<>();
    for (int method = 0; method < cases.size(); method++) {
      for (int i = 0; i < cases.get(method); i++) {
        plan.add(check("c" + plan.size(), "m" + method, null));
      }
    }
    Weights whole = Weights.of("x", plan, null, new BigDecimal(total));

    List<PlannedCheck> rest = whole.declaredIn(plan).subList(cases.get(0), plan.size());

    assertThat(Weights.of("x", rest, null, null).points())
        .isEqualTo(whole.points().subList(cases.get(0), plan.size()));
  }

  @Test
  void plainTestsShareTenPoints() {
    assertThat(shares(methods(null, null, null), null, null))
        .isEqualTo("[3.3333, 3.3334, 3.3333] of 10.0");
  }

  @Test
  void methodsWithoutPointsShareTheRest() {
    assertThat(shares(methods(4, null, null), 20, null)).isEqualTo("[4.0, 8.0, 8.0] of 20.0");
  }

  @Test
  void declaredPointsAreTheTotalUnlessTheSpecOrTheUserScalesThem() {
    assertThat(shares(methods(1, 3), null, null)).isEqualTo("[1.0, 3.0] of 4.0");
    assertThat(shares(methods(1, 3), 10, null)).isEqualTo("[2.5, 7.5] of 10.0");
    assertThat(shares(methods(1, 3), 10, 100)).isEqualTo("[25.0, 75.0] of 100.0");
    assertThat(shares(methods(4, null), null, 5)).isEqualTo("[2.0, 3.0] of 5.0");
  }

  @Test
  void theCasesOfAMethodSplitItsShare() {
    List<PlannedCheck> plan =
        List.of(check("a", "m", null), check("b", "m", null), check("c", "other", null));
    assertThat(shares(plan, null, null)).isEqualTo("[2.5, 2.5, 5.0] of 10.0");
  }

  @Test
  void refusesAPlanThatLeavesChecksNothing() {
    assertThatThrownBy(() -> shares(methods(10, null), null, null))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("add up to 10 of 10");
    assertThatThrownBy(() -> shares(methods(), null, null)).hasMessageContaining("no checks");
    assertThatThrownBy(() -> shares(methods(0), 10, null)).hasMessageContaining("no points");
  }

  @Property(tries = 100, seed = "1")
  void pointsAddUpExactlyAndEveryFailureCostsSomething(
      @ForAll @Size(min = 1, max = 7) List<@IntRange(min = 1, max = 300) Integer> cases,
      @ForAll @IntRange(min = 1, max = 5000) int thousandths) {
    List<PlannedCheck> plan = new ArrayList<>();
    for (int method = 0; method < cases.size(); method++) {
      for (int i = 0; i < cases.get(method); i++) {
        plan.add(check("c" + plan.size(), "m" + method, null));
      }
    }
    BigDecimal total = BigDecimal.valueOf(thousandths, 3);
    Weights weights = Weights.of("x", plan, null, total);

    assertThat(ScoreMath.sum(weights.points(), points -> points)).isEqualByComparingTo(total);
    for (int i = 0; i < plan.size(); i++) {
      assertThat(weights.partial(i, 0.99999999))
          .isNotNegative()
          .isLessThan(weights.points().get(i));
    }
  }
}

package tally.engine.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Visibility;

class PlotTest {
  private static CheckResult measured(Profile profile, Measurement... rungs) {
    return new CheckResult(
        "cost",
        CheckKind.COST,
        CheckStatus.PASSED,
        BigDecimal.ONE,
        BigDecimal.ONE,
        null,
        List.of(rungs),
        Visibility.VISIBLE,
        null,
        "",
        List.of(),
        profile,
        List.of(),
        null,
        false);
  }

  @Test
  void plotsWhatTheCheckAskedAboutAndNotItsSteps() {
    CheckResult check =
        measured(
            null,
            new Measurement("steps", "random", 8, 800, 700),
            new Measurement("steps", "random", 16, 1600, 1400),
            new Measurement("probes", "random", 8, 17, 17),
            new Measurement("probes", "random", 16, 49, 49));
    assertThat(Plot.of(check)).extracting(Plot::metric).containsExactly("counted calls");
  }

  @Test
  void marksTheFamilyThatGrowsFastestAndNotTheHighest() {
    CheckResult check =
        measured(
            null,
            new Measurement("steps", "high", 8, 8000, 80),
            new Measurement("steps", "high", 16, 16000, 160),
            new Measurement("steps", "steep", 8, 64, 80),
            new Measurement("steps", "steep", 16, 256, 160));
    assertThat(Plot.of(check).get(0).top().family()).isEqualTo("steep");
  }

  @Test
  void aLogFactorClimbsInEqualStepsWhenDividedByTheBound() {
    List<CountsOverBound.Point> points =
        List.of(
            new CountsOverBound.Point(16, 1, 16 * 4, 16, null),
            new CountsOverBound.Point(64, 1, 64 * 6, 64, null),
            new CountsOverBound.Point(256, 1, 256 * 8, 256, null));
    CheckResult check =
        measured(
            new Profile(
                null,
                null,
                null,
                List.of(),
                null,
                new CountsOverBound("steps", "any", "n", points, false, null)),
            new Measurement("steps", "any", 16, 64, 16),
            new Measurement("steps", "any", 64, 384, 64),
            new Measurement("steps", "any", 256, 2048, 256));
    RatioPlot ratio = Plot.of(check).get(0).ratio();
    assertThat(ratio.line()).isEqualTo("70,80 230,45 390,10");
    assertThat(ratio.ticks())
        .extracting(LogAxis.Tick::label)
        .containsExactly("0", "2", "4", "6", "8");
  }

  @Test
  void oneRungMakesNoPlot() {
    assertThat(Plot.of(measured(null, new Measurement("steps", "random", 8, 80, 80)))).isEmpty();
  }

  @Test
  void extremeCountsStayWithinTheAxes() {
    CheckResult check =
        measured(
            new Profile(
                new GrowthTarget("steps", 1, 1, "n log n"), null, null, List.of(), null, null),
            new Measurement("steps", "random", 0, 5, 5),
            new Measurement("steps", "random", 1, 0, 0),
            new Measurement("steps", "random", Integer.MAX_VALUE, Long.MAX_VALUE, 0));
    Plot plot = Plot.of(check).get(0);
    assertThat(plot.ownLine(plot.worst())).isEqualTo("70,230 390,10.4");
    assertThat(plot.y().decadeTicks()).last().extracting(LogAxis.Tick::label).isEqualTo("1 E");
    assertThat(plot.targetLine(plot.target())).matches("70,230 390,[\\d.]+");
  }
}

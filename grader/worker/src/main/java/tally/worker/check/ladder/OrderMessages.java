package tally.worker.check.ladder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckFailure;
import tally.worker.check.Metrics;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Finding;
import tally.worker.growth.Rate;
import tally.worker.growth.Slope;
import tally.worker.recurrence.LineCause;

/** Words what was found about an order of growth. */
final class OrderMessages {
  private OrderMessages() {}

  /** The two orders, then the counts that show it, then the cause. */
  static <I> CheckFailure tooSlow(
      FamilyClimb<I, ?> family,
      Metric metric,
      GrowthRule<I> rule,
      Finding finding,
      @Nullable Complexity yours,
      boolean nameFamily) {
    int top = family.rungs().size() - 1;
    long count = Metrics.of(family.highest().reading().counts(), metric);
    long reference = family.referenceCount(metric, family.highest().n());
    String counts =
        Amounts.of(count)
            + " "
            + (metric == Metric.BYTES ? "bytes" : Metrics.unit(metric))
            + " at "
            + size(family, rule, top)
            + ", the reference "
            + Amounts.of(reference)
            + ".";
    String text = headline(family, metric, rule, yours, nameFamily) + "\n";
    if (rule instanceof RuleInN<I> inN && !inN.exact()) {
      double slope = Slope.steepestAtTop(family.runs().total(metric));
      text +=
          String.format(
              Locale.ROOT, "Yours grow like n^%.2f%s: %s", slope, on(family, nameFamily), counts);
    } else {
      text +=
          (metric == Metric.BYTES ? "Yours holds " : "Yours takes ")
              + counts
              + (finding.line() == null ? rise(family, metric, rule) : "");
    }
    if (count < reference) {
      text += "\nIt is the growth that is graded: on larger inputs yours would fall behind.";
    }
    Location line = finding.line();
    return line == null
        ? CostMessages.withCause(text, family, metric)
        : new CheckFailure(
            text + CostMessages.recurrences(family) + "\n" + culprit(family, rule, line), line);
  }

  static <I> CheckFailure stopped(
      CheckFailure stop,
      FamilyClimb<I, ?> family,
      Metric metric,
      GrowthRule<I> rule,
      Complexity yours,
      boolean nameFamily) {
    return new CheckFailure(
        headline(family, metric, rule, yours, nameFamily) + "\n" + stop.getMessage(),
        stop.location());
  }

  /** For the TA, and for the instructor when the counts are the reference's. */
  static <I> String undecided(
      FamilyClimb<I, ?> family, Metric metric, GrowthRule<I> rule, boolean nameFamily) {
    return "The counts could not decide whether the "
        + Metrics.unit(metric)
        + " grow faster than "
        + rule.text()
        + on(family, nameFamily)
        + ", so the check passed. The ladder may be too short to decide: it needs 6 sizes or more,"
        + " up to 8 times any base case.";
  }

  private static <I> String headline(
      FamilyClimb<I, ?> family,
      Metric metric,
      GrowthRule<I> rule,
      @Nullable Complexity yours,
      boolean nameFamily) {
    return "Yours is "
        + (yours == null ? "more than " + rule.text() : yours.text())
        + "; this needs "
        + rule.text()
        + (metric == Metric.STEPS ? "" : ", in " + Metrics.unit(metric))
        + (nameFamily ? "," + on(family, true) : "")
        + ".";
  }

  /** The count divided by the bound, which makes a log factor plain. */
  private static <I> String rise(FamilyClimb<I, ?> family, Metric metric, GrowthRule<I> rule) {
    List<CountsAtSize> counts = family.runs().total(metric);
    List<Double> bound = rule.values(family.runs());
    int top = counts.size() - 1;
    int least = 0;
    double[] ratios = new double[top + 1];
    for (int i = 0; i <= top; i++) {
      ratios[i] = counts.get(i).mean() / Math.max(1, bound.get(i));
      least = ratios[i] < ratios[least] ? i : least;
    }
    if (ratios[top] < 1.15 * ratios[least]) {
      return "";
    }
    boolean constant = rule.text().equals(Rate.CONSTANT.toString());
    return "\n"
        + (constant ? "That" : "Divided by " + rule.text() + ", that")
        + " should level off, but it rises from "
        + rounded(ratios[least])
        + " at "
        + size(family, rule, least)
        + " to "
        + rounded(ratios[top])
        + " at "
        + size(family, rule, top)
        + ".";
  }

  private static <I> String culprit(FamilyClimb<I, ?> family, GrowthRule<I> rule, Location line) {
    int top = family.rungs().size() - 1;
    LineCause cause = LineCause.of(family.highest().reading(), line);
    long steps =
        family.highest().reading().lines().stream()
            .filter(each -> each.location().equals(line))
            .mapToLong(each -> each.steps())
            .sum();
    long percent = Math.round(100.0 * steps / Math.max(1, family.steps()));
    return "The work that grows too fast is at "
        + line
        + cause.inCall()
        + ": "
        + (percent < 1 ? "under 1" : String.valueOf(percent))
        + "% of the steps at "
        + size(family, rule, top)
        + "."
        + cause.advice();
  }

  private static <I> String size(FamilyClimb<I, ?> family, GrowthRule<I> rule, int rung) {
    return rule.size(rung, family.rungs().get(rung).n(), family.runs());
  }

  private static String rounded(double ratio) {
    return ratio >= 100
        ? Amounts.of(Math.round(ratio))
        : new BigDecimal(ratio, new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  private static String on(FamilyClimb<?, ?> family, boolean nameFamily) {
    return nameFamily ? " on \"" + family.family() + "\" inputs" : "";
  }
}

package tally.worker.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Scores how well an order explains a series of counts.
 *
 * <p>The order is fitted with its lower terms, as in a n lg n + b n + c. Four things are unknown
 * and are averaged over: the coefficients; how rough the counts are beyond their measured spread,
 * as with a table that resizes; whether they settle slowly, as those of median of medians do; and
 * how many of the smallest sizes lie below a cutoff.
 */
final class CurveFit {
  /** How far counts may stray from any smooth curve, as a share of the count. */
  private static final double[] ROUGHNESS = {0.0002, 0.002, 0.01, 0.035, 0.1, 0.28};

  /** Large stairs are rare. */
  private static final double[] CHANCE_OF_ROUGHNESS = {1, 1, 1, 1, 0.5, 0.25};

  /** A slow term shows only in smooth counts, so it is tried with this many of the roughnesses. */
  private static final int SMOOTH = 3;

  /** Counts that settle slowly have a term this far below the leading power. */
  private static final double SLOW_POWER = 0.4;

  private static final double SLOW_SHARE = 0.45;
  private static final double CHANCE_OF_SLOW_POWER = 0.1;

  /** How far the leading term's share of the counts' rise may be from 1. */
  private static final double LEAD_SPREAD = 0.42;

  /** A rise smaller than this share of the count is no growth. */
  private static final double LEAST_RISE = 0.25;

  /** Counts are whole numbers, so even a perfect curve is missed by about this. */
  private static final double ROUNDING = 0.2;

  private static final int FEWEST_FITTED = 4;
  private static final double CHANCE_OF_A_CUTOFF = 0.02;

  private final double leastLead;
  private final int top;
  private final double[] sizes;
  private final double[] lg;
  private final double[] counts;
  private final double[] errors;

  /** At i, the log of the chance of the i smallest counts, if they follow some other curve. */
  private final double[] belowCutoff;

  /** A leading term must explain {@code leastLead} of the counts' rise to give them its name. */
  CurveFit(List<CountsAtSize> series, double leastLead) {
    this.leastLead = leastLead;
    top = series.size() - 1;
    sizes = column(i -> series.get(i).size());
    lg = column(i -> Rate.lg(sizes[i]));
    counts = column(i -> Math.max(1, series.get(i).mean()));
    // An error is a share of the mean that was seen, so a lucky low mean would look too precise.
    errors = Arrays.stream(CountsAtSize.relativeErrors(series)).map(e -> e + 1.5 * e * e).toArray();
    belowCutoff = new double[series.size()];
    for (int i = 0; i < top; i++) {
      belowCutoff[i + 1] =
          belowCutoff[i] + StrictMath.log(anyCurveDensity(i) * (i == 0 ? CHANCE_OF_A_CUTOFF : 1));
    }
  }

  /** The log of the probability density of the counts, if the hypothesis is true. */
  double logEvidence(Hypothesis hypothesis) {
    Rate rate = hypothesis.rate();
    List<double[]> terms = new ArrayList<>();
    double[] power = power(rate.exponent());
    double[] lead = power;
    for (int logs = 0; logs < rate.logs() + (hypothesis.logLog() ? 1 : 0); logs++) {
      double[] lower = lead;
      boolean last = logs == rate.logs();
      terms.add(scaled(lower, hypothesis.logLog() ? 1 : 0.5));
      lead = column(i -> lower[i] * (last ? Rate.lg(lg[i]) : lg[i]));
    }
    double whole = Math.ceil(rate.exponent()) - 1;
    for (double lower = whole; lower > 0 && lower > whole - 2; lower--) {
      terms.add(scaled(power(lower), 0.7));
    }
    if (whole == 0) {
      terms.add(scaled(lg, 0.3));
    }
    // A log with a constant still has a little to settle, as a constant has.
    terms.add(rate.exponent() > 0 ? scaled(power(0), 1) : scaled(power(-1), 0.2));
    boolean constant = rate.equals(Rate.CONSTANT) && !hypothesis.logLog();
    double spread = constant ? 0 : LEAD_SPREAD * Math.max(1, rate.logs());
    double plain = logEvidence(terms, lead, spread, ROUGHNESS.length);
    if (constant || rate.logs() > 0) {
      return plain;
    }
    terms.add(scaled(power(rate.exponent() - SLOW_POWER), SLOW_SHARE));
    double slow = logEvidence(terms, lead, spread, SMOOTH);
    return logOfSum(plain, slow + StrictMath.log(CHANCE_OF_SLOW_POWER));
  }

  /** A spread of 0 stands for a leading term that does not grow. */
  private double logEvidence(List<double[]> terms, double[] lead, double spread, int roughnesses) {
    double[][] rows = rows(terms, lead, spread);
    int fewest = Math.min(FEWEST_FITTED, top + 1);
    double[] scores = new double[roughnesses * (top + 2 - fewest)];
    int scored = 0;
    for (int level = 0; level < roughnesses; level++) {
      double roughness = ROUGHNESS[level];
      double logChance = StrictMath.log(CHANCE_OF_ROUGHNESS[level]);
      Regression regression = new Regression(terms.size() + 1);
      for (int i = top; i >= 0; i--) {
        double rounding = ROUNDING / counts[i];
        regression.observe(
            rows[i],
            Math.sqrt(errors[i] * errors[i] + roughness * roughness + rounding * rounding));
        if (top - i + 1 >= fewest) {
          scores[scored++] =
              regression.logEvidence()
                  + belowCutoff[i]
                  + logChance
                  + (spread == 0 ? 0 : regression.logChanceLastIsAbove((leastLead - 1) / spread));
        }
      }
    }
    return logOfSum(scores);
  }

  static double logOfSum(double... logs) {
    double most = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      most = Math.max(most, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += log < most - 12 ? 0 : StrictMath.exp(log - most);
    }
    return most + StrictMath.log(sum);
  }

  /** For each size, the terms and then what is left for them to explain, as shares of the count. */
  private double[][] rows(List<double[]> terms, double[] lead, double spread) {
    double rise = Math.max(counts[top] - counts[0], LEAST_RISE * counts[top]);
    double expected = spread == 0 ? counts[top] : rise / Math.max(1e-9, lead[top] - lead[0]);
    double[][] rows = new double[top + 1][terms.size() + 2];
    for (int i = 0; i <= top; i++) {
      for (int term = 0; term < terms.size(); term++) {
        rows[i][term] = terms.get(term)[i] / counts[i];
      }
      rows[i][terms.size()] = (spread == 0 ? LEAD_SPREAD : spread) * expected * lead[i] / counts[i];
      rows[i][terms.size() + 1] = 1 - expected * lead[i] / counts[i];
    }
    return rows;
  }

  /**
   * Scales a lower term to be at most this share of the count from a sixteenth of the top up, and
   * three times that below.
   */
  private double[] scaled(double[] term, double share) {
    double scale = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= top; i++) {
      scale = Math.min(scale, (16 * sizes[i] >= sizes[top] ? 1 : 3) * counts[i] / term[i]);
    }
    double factor = share * scale;
    return column(i -> factor * term[i]);
  }

  /** A wide guess at a count from the two below it, which any power of n would satisfy. */
  private double anyCurveDensity(int i) {
    if (i < 2) {
      return 0.5;
    }
    double bend = StrictMath.log(counts[i] * counts[i - 2] / (counts[i - 1] * counts[i - 1]));
    double width = 0.1;
    return width / (Math.PI * (width * width + bend * bend));
  }

  private double[] power(double exponent) {
    return column(i -> StrictMath.pow(sizes[i], exponent));
  }

  private double[] column(IntToDoubleFunction value) {
    double[] column = new double[top + 1];
    Arrays.setAll(column, value);
    return column;
  }
}

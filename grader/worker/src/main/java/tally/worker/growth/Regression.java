package tally.worker.growth;

/**
 * Bayesian linear regression that takes one observation at a time. Each coefficient starts as a
 * standard normal. The update uses Givens rotations, which stay exact when the terms differ by many
 * powers of ten.
 */
final class Regression {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private final int terms;

  /** An upper triangle, with the right-hand side as its last column. */
  private final double[][] triangle;

  private double logEvidence;

  Regression(int terms) {
    this.terms = terms;
    triangle = new double[terms][terms + 1];
    for (int i = 0; i < terms; i++) {
      triangle[i][i] = 1;
    }
  }

  /** Adds an observation: the value of each term, then the value seen, give or take the noise. */
  void observe(double[] termsAndValue, double noise) {
    double[] row = new double[terms + 1];
    for (int j = 0; j <= terms; j++) {
      row[j] = termsAndValue[j] / noise;
    }
    double spread = noise * ROOT_TWO_PI;
    for (int i = 0; i < terms; i++) {
      double[] upper = triangle[i];
      double length = Math.sqrt(upper[i] * upper[i] + row[i] * row[i]);
      double cos = upper[i] / length;
      double sin = row[i] / length;
      spread /= cos;
      for (int j = i; j <= terms; j++) {
        double kept = upper[j];
        upper[j] = cos * kept + sin * row[j];
        row[j] = cos * row[j] - sin * kept;
      }
    }
    logEvidence -= StrictMath.log(spread) + row[terms] * row[terms] / 2;
  }

  /** The log of the probability density of all that was observed. */
  double logEvidence() {
    return logEvidence;
  }

  /** The log of the chance that the last coefficient is above this, by the logistic curve. */
  double logChanceLastIsAbove(double least) {
    double[] last = triangle[terms - 1];
    double odds = 1.7 * (last[terms] - least * last[terms - 1]);
    return odds > 8 ? 0 : odds < -8 ? odds : -StrictMath.log1p(StrictMath.exp(-odds));
  }
}

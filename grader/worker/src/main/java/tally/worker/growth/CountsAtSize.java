package tally.worker.growth;

import java.util.List;

/** The counts of one or more runs at one size, kept as sums. */
public record CountsAtSize(double size, int runs, double sum, double sumOfSquares) {
  /** How many runs' worth of weight the spread of the size below has at this size. */
  private static final int BORROWED_RUNS = 3;

  public static CountsAtSize of(double size, double... counts) {
    CountsAtSize all = new CountsAtSize(size, 0, 0, 0);
    for (double count : counts) {
      all = all.plus(count);
    }
    return all;
  }

  public CountsAtSize plus(double count) {
    return new CountsAtSize(size, runs + 1, sum + count, sumOfSquares + count * count);
  }

  /** Gives a run that was counted as 0 its real count. */
  public CountsAtSize replacingAZero(double count) {
    return new CountsAtSize(size, runs, sum + count, sumOfSquares + count * count);
  }

  /** These counts less a part of them, with the same relative spread. */
  CountsAtSize without(CountsAtSize part) {
    double kept = sum == 0 ? 1 : 1 - part.sum / sum;
    return new CountsAtSize(size, runs, kept * sum, kept * kept * sumOfSquares);
  }

  public double mean() {
    return sum / runs;
  }

  /** The mean divided by an order's value at this size. */
  double over(Rate order) {
    return mean() / order.at(size);
  }

  static CountsAtSize top(List<CountsAtSize> series) {
    return series.get(series.size() - 1);
  }

  /** Drops the sizes below a cutoff under which nearly nothing was counted. */
  static List<CountsAtSize> sinceItBegan(List<CountsAtSize> series) {
    for (int i = series.size() - 3; i > 0; i--) {
      CountsAtSize below = series.get(i - 1);
      double factor = series.get(i).size / below.size;
      double steepest = factor * factor * factor * factor * factor;
      boolean next = series.get(i + 1).mean() < steepest * series.get(i).mean();
      if (next && series.get(i).mean() > steepest * Math.max(below.mean(), 0.1)) {
        return series.subList(i, series.size());
      }
    }
    return series;
  }

  /**
   * The standard error of each size's mean, as a share of that mean. A size with few runs borrows
   * its spread from the sizes below it.
   */
  static double[] relativeErrors(List<CountsAtSize> series) {
    double scatter = series.stream().mapToDouble(CountsAtSize::scatter).sum();
    double spare = series.stream().mapToInt(counts -> counts.runs - 1).sum();
    double variance = spare == 0 ? 0 : scatter / spare;
    double[] errors = new double[series.size()];
    for (int i = 0; i < errors.length; i++) {
      CountsAtSize counts = series.get(i);
      variance = (counts.scatter() + BORROWED_RUNS * variance) / (counts.runs - 1 + BORROWED_RUNS);
      errors[i] = Math.sqrt(variance / counts.runs);
    }
    return errors;
  }

  /** The sum of squared deviations, in units of the mean. */
  private double scatter() {
    double mean = Math.max(1, mean());
    return Math.max(0, sumOfSquares - sum * sum / runs) / (mean * mean);
  }
}

package tally.protocol.outcome;

import java.util.List;

/**
 * One family's counts beside the bound that they were held to. Their ratio is level for a solution
 * of the bound's order, and climbs for one with a further log.
 */
public record CountsOverBound(String metric, String family, String bound, List<Point> points) {
  /** The mean count of the runs at one size, and the bound's value there. */
  public record Point(int n, int runs, double count, double bound) {}
}

package tally.worker.growth;

import java.util.ArrayList;
import java.util.List;

/**
 * An order that counts might have, with how common it is in solutions.
 *
 * @param logLog whether it has a further factor of log log n, which counts as constant
 */
record Hypothesis(Rate rate, boolean logLog, double weight) {
  private static final double COMMON = 1;
  private static final double UNCOMMON = 0.2;
  private static final double RARE = 0.02;
  private static final double UNHEARD_OF = 0.001;

  /** Other powers are tried in steps of a twentieth. */
  private static final int STEPS_PER_POWER = 20;

  private static final int HIGHEST_POWER = 6;
  static final List<Hypothesis> USUAL = usual();

  /** The usual orders, and the bound itself with and without a further log. */
  static List<Hypothesis> around(Rate bound) {
    List<Hypothesis> all = new ArrayList<>(USUAL);
    for (Rate own : List.of(bound, bound.timesLog())) {
      if (all.stream().noneMatch(usual -> usual.is(own) && usual.weight >= UNCOMMON)) {
        all.removeIf(usual -> usual.rate.isLike(own) && usual.weight < UNCOMMON && !usual.logLog);
        all.add(new Hypothesis(own, false, own.equals(bound) ? COMMON : UNCOMMON));
      }
    }
    if (bound.equals(Rate.LINEAR)) {
      // A sieve lies between n and n log n, and doubt goes to the solution.
      all.replaceAll(it -> it.logLog && it.is(bound) ? new Hypothesis(bound, true, UNCOMMON) : it);
    }
    // The bound's own power is far likelier than a famous one that lies next to it.
    all.replaceAll(
        other ->
            other.rate.isLike(new Rate(bound.exponent(), other.rate.logs()))
                    && !other.is(new Rate(bound.exponent(), other.rate.logs()))
                ? new Hypothesis(other.rate, other.logLog, UNHEARD_OF)
                : other);
    return all;
  }

  boolean isUsual() {
    return weight >= RARE;
  }

  private boolean is(Rate other) {
    return rate.logs() == other.logs() && Math.abs(rate.exponent() - other.exponent()) < 0.001;
  }

  private static List<Hypothesis> usual() {
    List<Hypothesis> all = new ArrayList<>();
    add(all, 0, COMMON, COMMON, UNCOMMON, RARE);
    add(all, 1, COMMON, COMMON, UNCOMMON, RARE);
    add(all, 2, COMMON, UNCOMMON / 2, RARE / 2);
    add(all, 3, COMMON, RARE);
    add(all, 4, UNCOMMON);
    add(all, 0.5, UNCOMMON, RARE);
    add(all, 1.5, UNCOMMON, RARE);
    add(all, 2.5, RARE);
    // Cube roots, Toom-3, Karatsuba and Strassen.
    for (double power : new double[] {0.333, 0.667, 1.465, 1.585, 2.807}) {
      add(all, power, RARE);
    }
    all.add(new Hypothesis(Rate.CONSTANT, true, RARE / 4));
    all.add(new Hypothesis(Rate.LINEAR, true, RARE));
    List<Hypothesis> named = List.copyOf(all);
    for (int step = 1; step <= HIGHEST_POWER * STEPS_PER_POWER; step++) {
      Rate power = new Rate((double) step / STEPS_PER_POWER, 0);
      if (named.stream().noneMatch(known -> known.rate.isLike(power))) {
        // Just above a whole power, only exact counts tell another power from a logarithm.
        add(all, power.exponent(), power.exponent() % 1 < 0.24 ? UNHEARD_OF / 10 : UNHEARD_OF);
      }
    }
    return List.copyOf(all);
  }

  private static void add(List<Hypothesis> all, double exponent, double... weightByLogs) {
    for (int logs = 0; logs < weightByLogs.length; logs++) {
      all.add(new Hypothesis(new Rate(exponent, logs), false, weightByLogs[logs]));
    }
  }
}

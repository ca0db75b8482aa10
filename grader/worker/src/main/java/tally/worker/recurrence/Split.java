package tally.worker.recurrence;

import java.util.Collections;
import java.util.List;

/** How a call divides its problem among the calls that it makes. */
sealed interface Split {
  int calls();

  /** Whether a call is nearly as large as its caller, so that there are about n levels. */
  default boolean subtracts() {
    return this instanceof Subtractive || this == Irregular.LOSES_SOME;
  }

  /** The share of n that each call gets, where that is fixed. */
  default List<Fraction> parts() {
    return List.of();
  }

  /** Each call gets n / shrink. */
  record Even(int calls, int shrink) implements Split {
    @Override
    public List<Fraction> parts() {
      return Collections.nCopies(calls, new Fraction(1, shrink));
    }
  }

  /** The calls get fixed parts of n that are not all one over the same whole number. */
  record Parts(List<Fraction> parts) implements Split {
    @Override
    public int calls() {
      return parts.size();
    }
  }

  /** Each call gets n less a constant. */
  record Subtractive(List<Integer> amounts) implements Split {
    @Override
    public int calls() {
      return amounts.size();
    }
  }

  /** The calls' sizes depend on the input. */
  enum Irregular implements Split {
    /** One call gets n less an amount that varies about a constant. */
    LOSES_SOME,
    /** One call gets a share of n that varies about a constant. */
    LOSES_A_SHARE,
    /** Two calls share n. */
    UNEVEN;

    List<String> sizes() {
      return this == UNEVEN ? List.of("k", "n - k") : List.of(subtracts() ? "n - c" : "n/c");
    }

    @Override
    public int calls() {
      return sizes().size();
    }
  }

  /** A part of n. */
  record Fraction(int numerator, int denominator) {
    double value() {
      return (double) numerator / denominator;
    }
  }
}

package tally.worker.recurrence;

import java.util.List;

/** How a call divides its problem among the calls that it makes. */
sealed interface Split {
  int calls();

  /** Whether a call is nearly as large as its caller, so that there are about n levels. */
  default boolean subtracts() {
    return this instanceof Subtractive || this instanceof LosesSome;
  }

  /** Each call gets n / shrink. */
  record Even(int calls, int shrink) implements Split {}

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

  /** One call gets n less an amount that varies about a constant. */
  record LosesSome() implements Split {
    @Override
    public int calls() {
      return 1;
    }
  }

  /** One call gets a share of n that varies about a constant. */
  record LosesAShare() implements Split {
    @Override
    public int calls() {
      return 1;
    }
  }

  /** Two calls share n, at a point that depends on the input. */
  record Uneven() implements Split {
    @Override
    public int calls() {
      return 2;
    }
  }

  /** A part of n. */
  record Fraction(int numerator, int denominator) {
    double value() {
      return (double) numerator / denominator;
    }
  }
}

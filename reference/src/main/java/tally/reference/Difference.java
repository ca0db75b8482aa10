package tally.reference;

/** A difference of two numbers in digits, which may be negative. */
record Difference(int[] magnitude, boolean negative) {
  static Difference of(int[] x, int[] y) {
    return Digits.compare(x, y) >= 0
        ? new Difference(Addition.subtract(x, y), false)
        : new Difference(Addition.subtract(y, x), true);
  }

  /** x - this, which must not be negative. */
  int[] takenFrom(int[] x) {
    return negative ? Addition.add(x, magnitude) : Addition.subtract(x, magnitude);
  }
}

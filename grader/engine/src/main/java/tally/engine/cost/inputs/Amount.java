package tally.engine.cost.inputs;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * A whole number, which may depend on the size n.
 *
 * @param java an expression in {@code n}
 */
record Amount(String java, DoubleUnaryOperator value) {
  static final Amount N = new Amount("n", n -> n);
  static final Amount ZERO = of(0);
  static final Amount ONE = of(1);
  static final Amount LAST = N.plus(-1);

  static Amount of(long number) {
    String digits =
        Math.abs(number) < 10_000
            ? Long.toString(number)
            : String.format(Locale.ROOT, "%,d", number).replace(',', '_');
    return new Amount(digits + (number == (int) number ? "" : "L"), n -> (double) number);
  }

  boolean isFixed() {
    return !java.contains("n");
  }

  long at(int n) {
    return isFixed() ? Long.parseLong(java.replaceAll("[_L]", "")) : (long) value.applyAsDouble(n);
  }

  Amount plus(long more) {
    if (isFixed()) {
      return of(at(0) + more);
    }
    String undone = (more < 0 ? " + " : " - ") + Math.abs(more);
    return new Amount(
        java.endsWith(undone)
            ? java.substring(0, java.length() - undone.length())
            : java + (more < 0 ? " - " : " + ") + Math.abs(more),
        n -> value.applyAsDouble(n) + more);
  }

  Amount times(long factor) {
    return isFixed()
        ? of(at(0) * factor)
        : new Amount(factor + " * " + bracketed(), n -> factor * value.applyAsDouble(n));
  }

  String bracketed() {
    return java.contains(" ") ? "(" + java + ")" : java;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Amount amount && java.equals(amount.java);
  }

  @Override
  public int hashCode() {
    return java.hashCode();
  }

  @Override
  public String toString() {
    return java.replace('_', ',').replace("L", "").replace("n * n", "n²").replace(" * n", "n");
  }
}

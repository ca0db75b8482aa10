package tally.reference;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Random terms. Their parts come from short lists, so that two terms often share some. */
final class Terms {
  private static final List<Double> CONSTANTS = List.of(0.001, 1.0, 3.0, 100.0, 1e9);
  private static final List<Double> BASES = List.of(1.0, 1.0, 1.0, 1.0, 1.0001, 1.5, 2.0);
  private static final List<Exponent> EXPONENTS =
      List.of(
          Exponent.of(0),
          Exponent.fraction(1, 64),
          Exponent.fraction(1, 2),
          Exponent.of(1),
          Exponent.fraction(3, 2),
          Exponent.lg(3),
          Exponent.of(2),
          Exponent.lg(7),
          Exponent.of(20));
  private static final List<Integer> LOGS = List.of(-1, 0, 0, 1, 2, 9);

  private Terms() {}

  static Term any(Random random) {
    return new Term(
        pick(random, CONSTANTS), pick(random, BASES), pick(random, EXPONENTS), pick(random, LOGS));
  }

  /** A term that takes each of r, p and q from the model more often than not. */
  static Term like(Term model, Random random) {
    Term other = any(random);
    return new Term(
        other.c(),
        random.nextInt(4) > 0 ? model.r() : other.r(),
        random.nextInt(3) > 0 ? model.p() : other.p(),
        random.nextBoolean() ? model.q() : other.q());
  }

  /** n terms, of which no two differ in the constant alone. */
  static List<Term> untied(Random random, int n) {
    Set<Term> seen = new HashSet<>();
    return Stream.generate(() -> any(random))
        .filter(term -> seen.add(new Term(1, term.r(), term.p(), term.q())))
        .limit(n)
        .toList();
  }

  static List<Term> tied(Random random, int n) {
    Term model = any(random);
    return Stream.generate(() -> like(model, random)).limit(n).toList();
  }

  /** n^p for p = lg(base^k + offset) / k, which is lg base, or only just misses it. */
  static Term nearLg(int base, int k, int offset) {
    long argument = BigInteger.valueOf(base).pow(k).longValueExact() + offset;
    return new Term(1, 1, new Exponent(argument, k), 0);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

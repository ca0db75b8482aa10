package tally.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.valueOf;
import static tally.api.Metric.BIG_MULTIPLICATIONS;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Cost;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class ModPowerChecks {
  record Raise(BigInteger a, BigInteger n, BigInteger modulus) {
    static Raise of(long a, long n, long modulus) {
      return new Raise(valueOf(a), valueOf(n), valueOf(modulus));
    }

    boolean isNoEdgeCase() {
      return Stream.of(a, n, modulus).allMatch(value -> value.compareTo(TWO) >= 0);
    }
  }

  private static final Call<Raise, BigInteger> POWER =
      Call.of((Raise r) -> ModPower.power(r.a(), r.n(), r.modulus()))
          .oracle(r -> r.a().modPow(r.n(), r.modulus()))
          .shownAs(r -> Source.call("ModPower.power", r.a(), r.n(), r.modulus()));

  private static final Call<Raise, BigInteger> FEW_PRODUCTS =
      POWER.atMost(BIG_MULTIPLICATIONS, "products", r -> 2L * r.n().bitLength(), "2 a bit of n");

  private static final Generator<Raise> SMALL_EXPONENTS =
      Generator.<Raise>of("small", (random, n) -> withExponent(valueOf(n), random, 5, 10))
          .and("a past the modulus", (random, n) -> withExponent(valueOf(n), random, 12, 6))
          .and("past 64 bits", (random, n) -> withExponent(valueOf(n), random, 70, 80))
          .shrinkingWhere(Raise::isNoEdgeCase);

  @Test
  @Points(3.5)
  void raisesToSmallExponents(Inputs inputs) {
    inputs.sizes(2, 100).count(200).forAll(SMALL_EXPONENTS, POWER);
  }

  @Test
  @Points(1.5)
  @DisplayName("handles the exponents 0 and 1, a = 0 and modulus 1")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            Raise.of(7, 0, 5),
            Raise.of(7, 0, 1),
            Raise.of(7, 1, 1),
            Raise.of(7, 6, 1),
            Raise.of(12, 1, 5),
            Raise.of(0, 0, 5),
            Raise.of(0, 3, 5),
            Raise.of(10, 3, 5)),
        POWER);
  }

  @Test
  @Cost
  @Points(1.5)
  @DisplayName("makes at most 2 products a bit of n")
  void products(Inputs inputs) {
    inputs.sizes(2, 64).count(63).forAll(SMALL_EXPONENTS.only("small"), FEW_PRODUCTS);
    inputs.sizes(65, 1023).count(30).forAll(SMALL_EXPONENTS.only("small"), FEW_PRODUCTS);
  }

  @Test
  @Points(3.5)
  @DisplayName("reduces each product, and so manages numbers of 1,024 bits")
  void largeNumbers(Ladder ladder) {
    Generator<Raise> large =
        Generator.<Raise>of("random", (random, k) -> withExponent(ofBits(random, k), random, k, k))
            .and("all ones", (random, k) -> withExponent(TWO.pow(k).subtract(ONE), random, k, k))
            .and("power of two", (random, k) -> withExponent(TWO.pow(k - 1), random, k, k));
    ladder.sizes(64, 1024, 4).climb(large, FEW_PRODUCTS).assertBounds();
  }

  private static Raise withExponent(BigInteger n, Random random, int baseBits, int modulusBits) {
    return new Raise(ofBits(random, baseBits), n, ofBits(random, modulusBits));
  }

  private static BigInteger ofBits(Random random, int bits) {
    return new BigInteger(bits, random).setBit(bits - 1);
  }
}

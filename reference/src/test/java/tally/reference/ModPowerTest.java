package tally.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;

class ModPowerTest {
  @Property(seed = "1", tries = 200)
  void agreesWithModPow(
      @ForAll @BigRange(min = "0") BigInteger a,
      @ForAll @BigRange(min = "0") BigInteger n,
      @ForAll @BigRange(min = "1") BigInteger modulus) {
    assertThat(ModPower.power(a, n, modulus)).isEqualTo(a.modPow(n, modulus));
  }

  @Property(seed = "2", tries = 20)
  void makesUnderTwoReducedProductsABit(
      @ForAll @IntRange(min = 1, max = 1024) int bits, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger n = new BigInteger(bits, random).setBit(bits - 1);
    BigInteger modulus = new BigInteger(256, random).add(TEN);
    List<Watched.Operation> log = new ArrayList<>();
    ModPower.power(new Watched(new BigInteger(300, random), log), n, modulus);
    assertThat(log)
        .filteredOn(operation -> operation.name().equals("multiply"))
        .hasSize(bits - 1 + n.bitCount() - 1)
        .allMatch(product -> product.left().max(product.right()).compareTo(modulus) < 0);
  }

  @Example
  void everythingIsZeroModuloOne() {
    assertThat(ModPower.power(TEN, ZERO, ONE)).isZero();
  }

  @Example
  void refusesANegativeExponent() {
    assertThatIllegalArgumentException().isThrownBy(() -> ModPower.power(TEN, ONE.negate(), TEN));
  }
}

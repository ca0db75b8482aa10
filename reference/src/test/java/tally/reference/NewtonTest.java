package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class NewtonTest {
  @Provide
  Arbitrary<BigInteger> naturals() {
    return Numbers.naturals(2, 3000);
  }

  @Property(seed = "1", tries = 400)
  void divisionAgreesWithTheJdk(
      @ForAll("naturals") BigInteger a, @ForAll("naturals") BigInteger natural) {
    BigInteger b = natural.max(BigInteger.ONE);
    BigInteger multiple = a.multiply(b);
    for (BigInteger x : new BigInteger[] {a, multiple, multiple.add(b).subtract(BigInteger.ONE)}) {
      assertThat(Division.divide(x, b)).isEqualTo(x.divideAndRemainder(b));
    }
  }

  @Property(seed = "2", tries = 400)
  void theRootLiesBetweenSquares(@ForAll("naturals") BigInteger a) {
    BigInteger root = SquareRoot.floor(a);
    assertThat(root.pow(2)).isLessThanOrEqualTo(a);
    assertThat(root.add(BigInteger.ONE).pow(2)).isGreaterThan(a);
  }

  @Property(seed = "3", tries = 300)
  void theRootStepsUpAtEachSquare(
      @ForAll("naturals") BigInteger natural, @ForAll @IntRange(min = 1, max = 70) int bits) {
    BigInteger top = natural.shiftRight(Math.max(0, natural.bitLength() - bits));
    for (BigInteger root : new BigInteger[] {natural, top}) {
      BigInteger nextSquare = root.add(BigInteger.ONE).pow(2);
      assertThat(SquareRoot.floor(root.pow(2))).isEqualTo(root);
      assertThat(SquareRoot.floor(nextSquare.subtract(BigInteger.ONE))).isEqualTo(root);
    }
  }

  @Example
  void argumentsOutsideTheDomainAreRefused() {
    BigInteger ten = BigInteger.TEN;
    assertThatIllegalArgumentException().isThrownBy(() -> Division.divide(ten, BigInteger.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> Division.divide(ten.negate(), ten));
    assertThatIllegalArgumentException().isThrownBy(() -> SquareRoot.floor(ten.negate()));
  }
}

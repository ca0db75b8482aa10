package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static tally.reference.Numbers.digits;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.BinaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DigitArithmeticTest {
  private static final Map<String, BinaryOperator<int[]>> PRODUCTS =
      Map.of(
          "grade school", GradeSchool::multiply,
          "four products", FourWay::multiply,
          "Karatsuba by sums", Karatsuba::multiply,
          "Karatsuba by differences", Karatsuba::multiplyByDifferences,
          "Toom-3", Toom3::multiply,
          "FFT", FftMultiply::multiply);

  @Provide
  Arbitrary<BigInteger> naturals() {
    return Numbers.naturals(10, 700);
  }

  @Property(seed = "1", tries = 200)
  void sumsAndDifferencesAreExact(
      @ForAll("naturals") BigInteger x, @ForAll("naturals") BigInteger y) {
    assertThat(Addition.add(digits(x), digits(y))).isEqualTo(digits(x.add(y)));
    assertThat(Addition.subtract(digits(x.add(y)), digits(y))).isEqualTo(digits(x));
    assertThat(Addition.subtract(digits(x), digits(x))).containsExactly(0);
  }

  @Property(seed = "2", tries = 200)
  void productsAreExactAndLeaveTheirFactorsAlone(
      @ForAll("naturals") BigInteger x, @ForAll("naturals") BigInteger y) {
    int[] left = digits(x);
    int[] right = digits(y);
    int[] expected = digits(x.multiply(y));
    PRODUCTS.forEach(
        (name, product) -> assertThat(product.apply(left, right)).as(name).isEqualTo(expected));
    assertThat(left).isEqualTo(digits(x));
    assertThat(right).isEqualTo(digits(y));
  }

  @Example
  void theTransformIsExactOnManyNines() {
    BigInteger nines = BigInteger.TEN.pow(20_000).subtract(BigInteger.ONE);
    assertThat(FftMultiply.multiply(digits(nines), digits(nines))).isEqualTo(digits(nines.pow(2)));
  }

  @Example
  void theTransformRefusesAProductLongerThanItsRootsAllow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FftMultiply.multiply(new int[1 << 23], new int[] {1}));
  }

  @Example
  void subtractionRefusesANegativeResult() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Addition.subtract(new int[] {9}, new int[] {0, 1}));
  }
}

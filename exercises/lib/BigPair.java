package tally.checks;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import tally.api.Call;
import tally.api.Source;

/** The two operands of a product or a division. */
public record BigPair(BigInteger x, BigInteger y) {
  public static BigPair of(long x, long y) {
    return new BigPair(BigInteger.valueOf(x), BigInteger.valueOf(y));
  }

  /** Calls a method that must return x × y. {@code more} shows its other arguments. */
  public static Call<BigPair, BigInteger> product(
      String method, BinaryOperator<BigInteger> solution, Object... more) {
    return Call.of((BigPair p) -> solution.apply(p.x, p.y))
        .oracle(p -> p.x.multiply(p.y))
        .shownAs(p -> p.shownIn(method, more));
  }

  /** A call of the method on this pair, as Java. */
  public String shownIn(String method, Object... more) {
    Stream<Object> operands = Stream.of(x, y).map(BigNumbers::shown);
    return Source.call(method, Stream.concat(operands, Arrays.stream(more)).toArray());
  }

  public boolean isPositive() {
    return x.signum() > 0 && y.signum() > 0;
  }
}

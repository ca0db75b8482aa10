package tally.reference;

import java.math.BigInteger;
import java.util.List;

/** A number that logs the products and remainders taken of it, and of all that comes from them. */
final class Watched extends BigInteger {
  private static final long serialVersionUID = 1L;

  record Operation(String name, BigInteger left, BigInteger right) {}

  private final transient List<Operation> log;

  Watched(BigInteger value, List<Operation> log) {
    super(value.toByteArray());
    this.log = log;
  }

  @Override
  public BigInteger multiply(BigInteger other) {
    log.add(new Operation("multiply", this, other));
    return new Watched(super.multiply(other), log);
  }

  @Override
  public BigInteger mod(BigInteger other) {
    log.add(new Operation("mod", this, other));
    return new Watched(super.mod(other), log);
  }
}

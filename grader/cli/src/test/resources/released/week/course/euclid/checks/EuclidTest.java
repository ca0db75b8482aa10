import static java.math.BigInteger.valueOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import tally.reference.Euclid;

class EuclidTest {
  @Test
  void twelveAndEighteen() {
    assertEquals(valueOf(6), Euclid.gcd(valueOf(12), valueOf(18)));
  }
}

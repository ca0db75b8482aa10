import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

abstract class Contract {
  abstract long[] totalsOf(int... values);

  @Test
  void solvesTheExample() {
    assertArrayEquals(new long[] {1, 3}, totalsOf(1, 2));
  }
}

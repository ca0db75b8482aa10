import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static traps.Traps.NAME;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shared.*;
import tally.api.*;
import traps.*;

/** Every word that a student must not see is marked SECRET. */
class TotalsChecks extends Contract {
  private static final Call<int[], long[]> TOTALS = Call.of(Totals::of);
  private static final String URL = "http://visible/*", HINT = "SECRET in a shared declaration";
  private static final String LABEL;

  static {
    LABEL = "SECRET set in a block";
  }

  private int one;

  @BeforeEach
  void setUp() {
    one = 1;
  }

  @Test
  @Points(4)
  void growsLinearly(Ladder ladder) {
    ladder.sizes(64, 4096).climb(Samples.arrays(), TOTALS).assertGrowth(Metric.STEPS, Growth.LINEAR);
  }

  @Test
  @Hidden
  @DisplayName("SECRET name")
  void survivesOverflow(Inputs inputs) throws IOException {
    assertTrue(trap().startsWith("SECRET"), HINT + LABEL + NAME + Traps.NAME);
    inputs.count(5).forAll(Samples.arrays(number(2)), TOTALS);
  }

  @Test
  void agreesWithTheReference(Inputs inputs) {
    inputs.count(20).forAll(Samples.arrays(), TOTALS);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void keepsTheLength(int length) throws IOException {
    String trap = URL; // SECRET in a comment; this local is named like the hidden helper.
    assertEquals(length, Totals.of(new int[length]).length, trap);
    assertArrayEquals(new long[] {7, 8}, Totals.of(new int[] {number(1), one}));
  }

  @ParameterizedTest
  @MethodSource
  @AfterDueDate
  void late(String name) {
    assertEquals(0, Totals.of(new int[0]).length, name);
  }

  @Test
  @Disabled
  void oldSECRET() {}

  @Nested
  @Hidden
  class NestedSECRET {
    @Test
    void large() {
      assertEquals(3, Totals.of(new int[] {3})[0]);
    }
  }

  static IntStream lengths() {
    return IntStream.of(0, 1, 5);
  }

  static String[] late() {
    return new String[] {"SECRET case"};
  }

  private static String trap() {
    return "SECRET helper";
  }

  private static int number(int index) throws IOException {
    try (InputStream in = TotalsChecks.class.getResourceAsStream("case" + index + ".txt")) {
      return Integer.parseInt(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s")[0]);
    }
  }

  @Override
  long[] totalsOf(int... values) {
    return Totals.of(values);
  }
}

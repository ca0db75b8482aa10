package tally.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class StrassenChecks {
  record Factors(long[][] a, long[][] b) {
    boolean areSquare() {
      return a.length >= 2
          && a.length == b.length
          && Stream.of(a, b).flatMap(Arrays::stream).allMatch(row -> row.length == a.length);
    }
  }

  private static final Call<Factors, long[][]> MULTIPLY =
      Call.of((Factors f) -> Strassen.multiply(f.a(), f.b()))
          .acceptedBy(StrassenChecks::judge)
          .shownAs(f -> Source.call("Strassen.multiply", f.a(), f.b()));

  private static final Generator<Factors> MATRICES =
      Generator.<Factors>of("small entries", (random, n) -> factors(random, n, 9))
          .and("random", (random, n) -> factors(random, n, 1_000_000))
          .shrinkingWhere(Factors::areSquare);

  @Test
  @Points(2)
  @DisplayName("multiplies matrices whose size is a power of two")
  void powersOfTwo(Inputs inputs) {
    for (int n = 2; n <= 16; n *= 2) {
      inputs.sizes(n, n).count(2).forAll(MATRICES, MULTIPLY);
    }
    pastTheCutoff(inputs, 64);
  }

  @Test
  @Points(2)
  void multipliesMatricesOfOtherSizes(Inputs inputs) {
    inputs.sizes(3, 14).count(12).forAll(MATRICES, MULTIPLY);
    pastTheCutoff(inputs, 35);
    // Even, with odd halves.
    pastTheCutoff(inputs, 66);
  }

  @Test
  @Points(0.5)
  void leavesItsInputsUnchanged(Inputs inputs) {
    inputs.sizes(4, 4).count(2).forAll(MATRICES, MULTIPLY.keepingInput());
  }

  @Test
  @Points(0.5)
  @DisplayName("handles 0 × 0 and 1 × 1 matrices")
  void edgeCases(Inputs inputs) {
    Factors empty = new Factors(new long[0][0], new long[0][0]);
    inputs.forEach(List.of(empty, new Factors(new long[][] {{3}}, new long[][] {{-4}})), MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("recurses as T(n) = 7 T(n/2) + Θ(n^2)")
  void recurrence(Ladder ladder) {
    ladder
        .sizes(4, 256)
        .decidingFrom(128)
        .climb(MATRICES.only("random"), MULTIPLY)
        .assertRecurrence(7, 2, 2);
  }

  /**
   * Code with a cutoff first recurses here. Code with none is too slow here, and needs no trial.
   */
  private static void pastTheCutoff(Inputs inputs, int n) {
    Generator<Factors> unshrunk = Generator.of("large", (random, size) -> factors(random, size, 9));
    inputs.sizes(n, n).count(1).excusedAfter(20_000_000).forAll(unshrunk, MULTIPLY);
  }

  private static Factors factors(Random random, int n, int most) {
    return new Factors(matrix(random, n, most), matrix(random, n, most));
  }

  private static long[][] matrix(Random random, int n, int most) {
    long[][] matrix = new long[n][n];
    for (long[] row : matrix) {
      Arrays.setAll(row, j -> random.nextInt(2 * most + 1) - most);
    }
    return matrix;
  }

  /** Names a wrong entry, since a matrix past a cutoff is too large to show. */
  private static void judge(Factors factors, long[][] answer) {
    int n = factors.a().length;
    if (answer == null || Arrays.asList(answer).contains(null)) {
      throw new AssertionError("it returned null, or a matrix with a null row.");
    }
    int width =
        Stream.of(answer).mapToInt(row -> row.length).filter(w -> w != n).findFirst().orElse(n);
    if (answer.length != n || width != n) {
      throw new AssertionError(
          "it returned a "
              + answer.length
              + " × "
              + width
              + " matrix; expected "
              + n
              + " × "
              + n
              + ".");
    }
    long[][] product = byDefinition(factors);
    for (int i = 0; i < n; i++) {
      int j = Arrays.mismatch(answer[i], product[i]);
      if (j >= 0) {
        throw new AssertionError(
            "the first wrong entry is ["
                + i
                + "]["
                + j
                + "], which is "
                + answer[i][j]
                + "; expected "
                + product[i][j]
                + ".");
      }
    }
  }

  private static long[][] byDefinition(Factors factors) {
    int n = factors.a().length;
    long[][] product = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        for (int j = 0; j < n; j++) {
          product[i][j] += factors.a()[i][k] * factors.b()[k][j];
        }
      }
    }
    return product;
  }
}

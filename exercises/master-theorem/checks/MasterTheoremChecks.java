package tally.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Points;
import tally.api.Source;

/** No oracle here: it would be the solution. */
class MasterTheoremChecks {
  record Problem(long a, int b, int d) {}

  private static final Call<Problem, MasterBound> SOLVE =
      Call.of((Problem p) -> rounded(MasterTheorem.solve(p.a(), p.b(), p.d())))
          .shownAs(p -> Source.call("MasterTheorem.solve", p.a(), p.b(), p.d()));

  @Test
  @Points(2)
  @DisplayName("solves the recurrences of well-known algorithms")
  void wellKnown(Inputs inputs) {
    inputs.forEach(
        List.of(
            new Problem(2, 2, 1),
            new Problem(3, 2, 1),
            new Problem(4, 2, 1),
            new Problem(5, 3, 1),
            new Problem(7, 2, 2),
            new Problem(2, 2, 2)),
        SOLVE);
  }

  @Test
  @Points(2)
  @DisplayName("solves recurrences in which a and b^d differ")
  void unbalanced(Inputs inputs) {
    inputs.sizes(2, 200).count(200).forAll(Generator.of("random", this::unbalanced), SOLVE);
  }

  @Test
  @Points(3)
  @DisplayName("tells a = b^d from its neighbours")
  void balanced(Inputs inputs) {
    inputs.forEach(aroundPowers(3, 1_000_000_000), SOLVE);
  }

  @Test
  @Points(2)
  @DisplayName("stays exact when a is past 2^53, or b^d past 2^63")
  void huge(Inputs inputs) {
    inputs.forEach(
        List.of(
            new Problem(2, 2, 64),
            new Problem(2, 10, 19),
            new Problem(Long.MAX_VALUE, 2, 63),
            new Problem(Long.MAX_VALUE, 1000, 100)),
        SOLVE);
    inputs.forEach(aroundPowers(1L << 53, Long.MAX_VALUE - 1), SOLVE);
  }

  @Test
  @Points(1)
  @DisplayName("handles a = 1 and d = 0")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(new Problem(1, 2, 0), new Problem(1, 2, 1), new Problem(2, 2, 0)), SOLVE);
  }

  /** No power of b is one more than a multiple of b, but for b^0. */
  private Problem unbalanced(Random random, int n) {
    int b = 2 + random.nextInt(8);
    return new Problem(n % b == 0 ? n + 1 : n, b, 1 + random.nextInt(4));
  }

  /** Each b^d in the range, with the number before it and the number after. */
  private static List<Problem> aroundPowers(long least, long most) {
    List<Problem> problems = new ArrayList<>();
    for (int b : new int[] {5, 2, 3, 6, 7, 10, 12, 1000}) {
      long power = 1;
      for (int d = 1; power <= most / b; d++) {
        power *= b;
        for (int offset = -1; offset <= 1 && power >= least; offset++) {
          problems.add(new Problem(power + offset, b, d));
        }
      }
    }
    return problems;
  }

  private static MasterBound rounded(MasterBound bound) {
    if (bound == null || !Double.isFinite(bound.exponent())) {
      return bound;
    }
    return new MasterBound(bound.which(), Math.round(bound.exponent() * 1e6) / 1e6, bound.logs());
  }
}

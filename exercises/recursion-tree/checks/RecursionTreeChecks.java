package tally.reference;

import java.math.BigInteger;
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
class RecursionTreeChecks {
  record Tree(Recurrence recurrence, int k) {
    static Tree of(int a, int b, int c, int d, int k) {
      return new Tree(new Recurrence(a, b, c, d), k);
    }
  }

  private static final Call<Tree, List<Level>> LEVELS =
      Call.of((Tree t) -> RecursionTree.levels(t.recurrence(), t.k()))
          .shownAs(t -> Source.call("RecursionTree.levels", t.recurrence(), t.k()));

  private static final Call<Tree, BigInteger> TOTAL =
      Call.of((Tree t) -> RecursionTree.total(t.recurrence(), t.k()))
          .shownAs(t -> Source.call("RecursionTree.total", t.recurrence(), t.k()));

  private static final Generator<Tree> TREES =
      Generator.<Tree>of("leaf heavy", (random, k) -> tree(random, k, 1))
          .and("root heavy", (random, k) -> tree(random, k, -1))
          .and("balanced", (random, k) -> tree(random, k, 0));

  @Test
  @Points(3)
  void listsTheLevelsOfSmallTrees(Inputs inputs) {
    inputs.sizes(1, 3).count(45).forAll(TREES, LEVELS);
    inputs.forEach(List.of(Tree.of(3, 2, 5, 1, 6)), LEVELS);
  }

  @Test
  @Points(2)
  void totalsLevelsThatGrowOrShrink(Inputs inputs) {
    inputs.sizes(1, 3).count(30).forAll(TREES.only("leaf heavy", "root heavy"), TOTAL);
    inputs.forEach(List.of(Tree.of(3, 2, 5, 1, 6)), TOTAL);
  }

  @Test
  @Points(1.5)
  void totalsLevelsThatAllDoTheSameWork(Inputs inputs) {
    inputs.sizes(1, 3).count(15).forAll(TREES.only("balanced"), TOTAL);
  }

  @Test
  @Points(2.5)
  @DisplayName("stays exact on deep trees, where numbers pass 2^63")
  void deepTrees(Inputs inputs) {
    Generator<Tree> uneven = TREES.only("leaf heavy", "root heavy");
    inputs.sizes(10, 64).count(20).forAll(uneven, TOTAL);
    inputs.sizes(10, 64).count(20).forAll(uneven, LEVELS);
    // Here b^d alone passes 2^63, and then a times c passes 2^31.
    List<Tree> wide = List.of(Tree.of(3, 11, 2, 19, 3), Tree.of(1_000_003, 2, 1_000_033, 1, 5));
    inputs.forEach(wide, TOTAL);
    inputs.forEach(wide, LEVELS);
  }

  @Test
  @Points(1)
  @DisplayName("handles k = 0, a = 1 and d = 0")
  void edgeCases(Inputs inputs) {
    List<Tree> trees =
        List.of(Tree.of(3, 2, 5, 1, 0), Tree.of(1, 2, 5, 1, 3), Tree.of(2, 2, 5, 0, 3));
    inputs.forEach(trees, LEVELS);
    inputs.forEach(trees, TOTAL);
  }

  /** A tree in which a lies on the given side of b^d. */
  private static Tree tree(Random random, int k, int side) {
    int b = 2 + random.nextInt(3);
    int d = b == 2 && side < 0 ? 2 : 1 + random.nextInt(2);
    int balanced = d == 1 ? b : b * b;
    int a = Math.max(2, balanced + side * (1 + random.nextInt(3)));
    return Tree.of(a, b, 1 + random.nextInt(9), d, k);
  }
}

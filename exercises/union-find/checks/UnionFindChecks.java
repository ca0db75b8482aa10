package tally.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tally.api.Metric.STEPS;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.Points;

class UnionFindChecks {
  private static final Generator.Maker<Integer> ITEMS = (random, n) -> random.nextInt(n);

  private static final Operations<UnionFind> SETS =
      Operations.ofSize(n -> new UnionFind(n))
          .addVoid("union", ITEMS, ITEMS, (sets, a, b) -> sets.union(a, b))
          .add("connected", ITEMS, ITEMS, (sets, a, b) -> sets.connected(a, b))
          .modelledBy(Labels::new)
          .family("sets of equal size", UnionFindChecks::equalSets)
          .shaped();

  @Test
  @Points(4)
  void tellsWhichItemsAreConnected(Inputs inputs) {
    inputs.sizes(2, 60).count(80).forAll(SETS);
  }

  @Test
  @Points(1)
  @DisplayName("handles one item, a union within a set, and two objects at once")
  void edgeCases(Inputs inputs) {
    inputs.sizes(1, 2).count(10).forAll(SETS.only("random"));
    UnionFind first = new UnionFind(2);
    UnionFind second = new UnionFind(2);
    first.union(0, 1);
    assertTrue(first.connected(1, 0), "After union(0, 1), connected(1, 0)");
    assertFalse(
        second.connected(1, 0), "A union in one object showed in another. Is a field static?");
  }

  @Test
  @Points(5)
  @DisplayName("a call takes O(log n) steps, amortised")
  void amortisedSteps(Ladder ladder) {
    ladder.sizes(16, 1024).climb(SETS).assertAmortised(STEPS, Growth.LOGARITHMIC);
  }

  /** Joins sets of 1, 2, 4 and so on, which is the worst case for joining by size. */
  private static void equalSets(Operations.Calls calls, Random random, int n) {
    for (int size = 1; size < n; size *= 2) {
      for (int start = 0; start + size < n; start += 2 * size) {
        calls.call("union", start + random.nextInt(size), start + size);
      }
    }
    for (int i = 0; i < n; i++) {
      calls.call("connected", random.nextInt(n), random.nextInt(n));
    }
  }

  /** Plainly right, and too slow for the cost points. */
  private static final class Labels {
    private final int[] labels;

    Labels(int n) {
      labels = IntStream.range(0, n).toArray();
    }

    public void union(int a, int b) {
      int from = labels[a];
      int to = labels[b];
      Arrays.setAll(labels, i -> labels[i] == from ? to : labels[i]);
    }

    public boolean connected(int a, int b) {
      return labels[a] == labels[b];
    }
  }
}

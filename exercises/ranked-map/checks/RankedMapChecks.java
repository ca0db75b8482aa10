package tally.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static tally.api.Growth.LOGARITHMIC;
import static tally.api.Metric.STEPS;

import java.util.Comparator;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.OperationsClimb;
import tally.api.Points;

class RankedMapChecks {
  private static final int LEAST_KEY = 1000;
  private static final Generator.Maker<Integer> KEYS =
      (random, n) -> LEAST_KEY + random.nextInt(2 * n + 1);
  private static final Generator.Maker<Integer> VALUES = (random, n) -> random.nextInt(100);

  @Test
  @Points(2)
  void getsWhatWasPut(Inputs inputs) {
    inputs.sizes(1, 60).count(40).forAll(ascending("get").shaped());
  }

  @Test
  @Points(2)
  void ranksKeysThatArePresentOrAbsent(Inputs inputs) {
    inputs.sizes(1, 60).count(40).forAll(ascending("rank").shaped());
  }

  @Test
  @Points(1)
  @DisplayName("follows any comparator, and shares nothing with another map")
  void edgeCases(Inputs inputs) {
    for (String query : new String[] {"get", "rank"}) {
      inputs.count(12).forAll(map(query, (a, b) -> b / 3 - a / 3, "(a, b) -> b / 3 - a / 3"));
    }
    RankedMap<int[], String> first = new RankedMap<>((a, b) -> a[0] - b[0]);
    RankedMap<int[], String> second = new RankedMap<>((a, b) -> a[0] - b[0]);
    first.put(new int[] {1}, "one");
    assertEquals("one", first.get(new int[] {1}), "With arrays as keys, get");
    assertNull(second.get(new int[] {1}), "A key of one map showed in another. Is a field static?");
  }

  @Test
  @Points(3)
  @DisplayName("each put and each get takes O(log n) steps")
  void putAndGetSteps(Ladder ladder) {
    climb(ladder, "get")
        .assertEachCall("put", STEPS, LOGARITHMIC)
        .assertEachCall("get", STEPS, LOGARITHMIC);
    climbEveryShape(ladder, "get")
        .assertEachCall("put", STEPS, LOGARITHMIC)
        .assertEachCall("get", STEPS, LOGARITHMIC);
  }

  @Test
  @Points(2)
  @DisplayName("each rank takes O(log n) steps")
  void rankSteps(Ladder ladder) {
    climb(ladder, "rank").assertEachCall("rank", STEPS, LOGARITHMIC);
    climbEveryShape(ladder, "rank").assertEachCall("rank", STEPS, LOGARITHMIC);
  }

  private static OperationsClimb climb(Ladder ladder, String query) {
    return ladder
        .sizes(16, 4096)
        .climb(
            ascending(query)
                .family("ascending keys", inOrder(query, (i, n) -> i))
                .family("descending keys", inOrder(query, (i, n) -> n - 1 - i)));
  }

  /** Small sizes cannot tell a factor of log n, but they show a call that walks a long path. */
  private static OperationsClimb climbEveryShape(Ladder ladder, String query) {
    return ladder.sizes(8, 256).climb(ascending(query).shaped()).within(0.5);
  }

  private static Operations<RankedMap<Integer, Integer>> ascending(String query) {
    return map(query, (a, b) -> a - b, "(a, b) -> a - b");
  }

  /** Put and one of the two queries, so that a fault in the other costs nothing here. */
  private static Operations<RankedMap<Integer, Integer>> map(
      String query, Comparator<Integer> order, String shown) {
    return Operations.on(() -> new RankedMap<Integer, Integer>(order))
        .shownAs(n -> "new RankedMap<Integer, Integer>(" + shown + ")")
        .addVoid("put", KEYS, VALUES, (map, key, value) -> map.put(key, value))
        .add(query, KEYS, (map, key) -> query.equals("get") ? map.get(key) : (Object) map.rank(key))
        .inserting("put")
        .modelledBy(n -> new Model(new TreeMap<>(order)));
  }

  /** Puts n keys, then asks for the first of them, the last, and some at random. */
  private static Operations.Script inOrder(String query, IntBinaryOperator place) {
    return (calls, random, n) -> {
      for (int i = 0; i < n; i++) {
        calls.call("put", LEAST_KEY + 2 * place.applyAsInt(i, n), i);
      }
      calls.call(query, LEAST_KEY + 2 * place.applyAsInt(0, n));
      calls.call(query, LEAST_KEY + 2 * place.applyAsInt(n - 1, n));
      for (int i = 0; i <= n / 4; i++) {
        calls.call(query, KEYS.make(random, n));
      }
    };
  }

  /** Plainly right, but it uses a banned class, and its rank takes linear time. */
  private record Model(TreeMap<Integer, Integer> map) {
    public void put(Integer key, Integer value) {
      map.put(key, value);
    }

    public Integer get(Integer key) {
      return map.get(key);
    }

    public int rank(Integer key) {
      return map.headMap(key).size();
    }
  }
}

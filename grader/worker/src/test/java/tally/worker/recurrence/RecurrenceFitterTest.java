package tally.worker.recurrence;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.worker.recurrence.Ladders.RECURSIVE;
import static tally.worker.recurrence.Ladders.SAMPLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.outcome.TreeLevel;
import tally.worker.runtime.meter.TracedCall;

class RecurrenceFitterTest {
  private static final String NO_FIT = "none";

  /** The whole ladder must give the recurrence, and no part of it may give another. */
  @ParameterizedTest(name = "{0} from {1} by {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          halves             | 16  | 8192  | 2 | 2 T(n/2) + Θ(n)
          halves             | 25  | 6075  | 3 | 2 T(n/2) + Θ(n)
          guarded            | 25  | 3200  | 2 | 2 T(n/2) + Θ(n)
          pingPong           | 16  | 4096  | 2 | 2 T(n/2) + Θ(n)
          lambda             | 16  | 4096  | 2 | 2 T(n/2) + Θ(n)
          objects            | 64  | 4096  | 2 | 2 T(n/2) + Θ(n)
          linked             | 16  | 1024  | 2 | 2 T(n/2) + Θ(n)
          thirds             | 16  | 4096  | 2 | T(n/3) + T(2n/3) + Θ(n)
          oneAndTheRest      | 16  | 1024  | 2 | T(n - 1) + Θ(n)
          quickSorted        | 16  | 1024  | 2 | T(n - 1) + Θ(n)
          quickRandom        | 16  | 8192  | 2 | T(k) + T(n - k) + Θ(n), with uneven splits
          linearStrip        | 64  | 4096  | 2 | 2 T(n/2) + Θ(n)
          ownSortOfStrip     | 64  | 4096  | 2 | 2 T(n/2) + Θ(n log n)
          librarySortOfStrip | 64  | 4096  | 2 | 2 T(n/2) + Θ(n log n)
          wholeStrip         | 64  | 1024  | 2 | 2 T(n/2) + Θ(n^2)
          three              | 16  | 1024  | 2 | 3 T(n/2) + Θ(n)
          three              | 27  | 2187  | 3 | 3 T(n/2) + Θ(n)
          threeWithCutoff    | 64  | 2048  | 2 | 3 T(n/2) + Θ(n)
          threePacked        | 64  | 16384 | 2 | 3 T(n/2) + Θ(n)
          padded             | 27  | 2187  | 3 | 3 T(n/2) + Θ(n)
          helpers            | 16  | 1024  | 2 | 3 T(n/2) + Θ(n)
          wrapped            | 16  | 2048  | 2 | 3 T(n/2) + Θ(n)
          wrappedWithCutoff  | 64  | 1024  | 2 | 3 T(n/2) + Θ(n)
          four               | 16  | 512   | 2 | 4 T(n/2) + Θ(n)
          five               | 27  | 2187  | 3 | 5 T(n/3) + Θ(n)
          five               | 16  | 2048  | 2 | 5 T(n/3) + Θ(n)
          eleven             | 36  | 7776  | 6 | 11 T(n/6) + Θ(n)
          matrices           | 8   | 128   | 2 | 7 T(n/2) + Θ(n^2)
          flatMatrices       | 8   | 128   | 2 | 7 T(n/2) + Θ(n^2)
          stooge             | 16  | 512   | 2 | 3 T(2n/3) + Θ(1)
          power              | 16  | 4096  | 2 | T(n/2) + Θ(1)
          powerOfBits        | 7   | 56    | 2 | T(n/2) + Θ(1)
          oddMinusOne        | 16  | 4096  | 2 | T(n/2) + Θ(1)
          twice              | 16  | 4096  | 2 | 2 T(n/2) + Θ(1)
          oneAtATime         | 16  | 4096  | 2 | T(n - 1) + Θ(1)
          fibonacci          | 6   | 24    | 2 | T(n - 1) + T(n - 2) + Θ(1)
          bigFibonacci       | 4   | 16    | 2 | T(n - 1) + T(n - 2) + Θ(1)
          storedFibonacci    | 16  | 1024  | 2 | T(n - 1) + Θ(1)
          bigEuclid          | 128 | 1024  | 2 | T(n - c) + Θ(n), with c constant on average
          euclidOfBits       | 7   | 56    | 2 | T(n - c) + Θ(1), with c constant on average
          euclid             | 256 | 65536 | 4 | T(n/c) + Θ(1), with c constant on average
          search             | 16  | 65536 | 2 | T(n/2) + Θ(1)
          copyingSearch      | 256 | 65536 | 2 | T(n/2) + Θ(n)
          """)
  void readsTheRecurrence(String method, int first, int top, int factor, String recurrence) {
    List<Rung> rungs = RECURSIVE.climb(method, first, top, factor);

    assertThat(Ladders.recurrence(rungs)).isEqualTo(recurrence);
    for (int count = 3; count < rungs.size(); count++) {
      assertThat(Ladders.recurrence(rungs.subList(0, count)))
          .as("%d rungs", count)
          .isIn(recurrence, NO_FIT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fullBuffer",
    "fullBufferWithCutoff",
    "fullScanWhenLarge",
    "fullScanInLeaves",
    "fractionalWork",
    "twoLogs",
    "memoised",
    "squaring"
  })
  void printsNoGuess(String method) {
    Recursion recursion = new RecurrenceFitter(RECURSIVE.climb(method, 64, 2048, 2)).main("random");

    assertThat(recursion.recurrence()).isNull();
    assertThat(recursion.solution()).isNull();
    assertThat(recursion.levels()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"editsDiagonalFirst", "editsRowFirst", "commonSubsequence"})
  void aMemoWithTwoIndexesHasNoRecurrenceInN(String method) {
    List<Rung> rungs = RECURSIVE.climb(method, 8, 512, 2);

    for (int count = 3; count <= rungs.size(); count++) {
      assertThat(Ladders.recurrence(rungs.subList(0, count)))
          .as("%d rungs", count)
          .isEqualTo(NO_FIT);
    }
  }

  @Test
  void aMemoIsNeverCalledExponential() {
    List<Rung> rungs = RECURSIVE.climb("stairs", 4, 256, 2);

    for (int count = 3; count <= rungs.size(); count++) {
      assertThat(Ladders.recurrence(rungs.subList(0, count))).doesNotContain(" + T(");
    }
  }

  @Test
  void namesTheMethodWhenItIsOnlyAPart() {
    Recurrence found =
        new RecurrenceFitter(RECURSIVE.climb("slowPresort", 64, 1024, 2)).main("").recurrence();

    assertThat(found.text()).isEqualTo("T(n) = T(n - 1) + Θ(n)");
    assertThat(found.introduction()).isEqualTo("Your method quick behaves like");
  }

  @ParameterizedTest
  @CsvSource({"bottomUp", "swapsThenLoops", "removing"})
  void loopsGetNone(String method) {
    assertThat(new RecurrenceFitter(RECURSIVE.climb(method, 64, 1024, 2)).main("random")).isNull();
  }

  @Test
  void describesTheTreeAndItsCalls() {
    List<Rung> rungs = RECURSIVE.climb("halves", 16, 512, 2);
    Recursion recursion = new RecurrenceFitter(rungs).main("random");

    assertThat(recursion.recurrence())
        .isEqualTo(new Recurrence(2, 2, 1, 0, "T(n) = 2 T(n/2) + Θ(n)", null));
    assertThat(recursion.callSites()).containsExactly(SAMPLE.line("left"), SAMPLE.line("right"));
    assertThat(recursion.levels())
        .hasSize(10)
        .allMatch(level -> level.calls() * level.size() == 512);
    assertThat(recursion.levels().stream().mapToLong(TreeLevel::work).sum())
        .isEqualTo(rungs.get(5).reading().tree().cycles().get(0).steps());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three       | Θ(n^1.585), by the master theorem with a > b^d (3 > 2^1): the leaves do most of the work
          halves      | Θ(n log n), by the master theorem with a = b^d (2 = 2^1): every level does about the same work
          wholeStrip  | Θ(n^2), by the master theorem with a < b^d (2 < 2^2): the top call does most of the work
          power       | Θ(log n), by the master theorem with a = b^d (1 = 2^0): every level does about the same work
          thirds      | Θ(n log n): every level does about the same work
          quickSorted | Θ(n^2): the levels grow in number with n
          """)
  void solvesIt(String method, String solution) {
    assertThat(new RecurrenceFitter(RECURSIVE.climb(method, 32, 1024, 2)).main("").solution())
        .isEqualTo(solution);
  }

  @ParameterizedTest
  @CsvSource({
    "linearStrip, 0, NO",
    "ownSortOfStrip, 0, YES",
    "librarySortOfStrip, 0, YES",
    "ownSortOfStrip, 1, NO",
    "wholeStrip, 1, YES",
    "fractionalWork, 1, YES",
    "twoLogs, 0, YES",
    "bottomUp, 0, NO"
  })
  void judgesOwnWorkAgainstNTimesLogs(String method, int logs, OwnWorkFinding.Answer answer) {
    OwnWorkFinding verdict =
        new RecurrenceFitter(RECURSIVE.climb(method, 64, 1024, 2)).ownWorkExceeds(1, logs);

    assertThat(verdict.answer()).isEqualTo(answer);
    assertThat(verdict.recursion() != null).isEqualTo(answer == OwnWorkFinding.Answer.YES);
  }

  @Test
  void keepsOnlyTheTopOfATreeOfMillions() {
    List<Rung> rungs = RECURSIVE.climb("twice", 1 << 19, 1 << 21, 2);

    assertThat(size(rungs.get(2).reading().tree().cycles().get(0).root())).isBetween(1000, 3000);
    assertThat(Ladders.recurrence(rungs)).isEqualTo("2 T(n/2) + Θ(1)");
  }

  private static int size(TracedCall call) {
    return 1 + call.children().stream().mapToInt(RecurrenceFitterTest::size).sum();
  }
}

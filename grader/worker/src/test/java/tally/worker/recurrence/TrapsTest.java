package tally.worker.recurrence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.worker.instrument.Sample;

/** A wrong recurrence is worse than none. */
class TrapsTest {
  private static final Ladders TRAPS = new Ladders(Sample.named("Traps"));

  /** The whole ladder gives this, and no part of it gives another recurrence. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stopsHalfway            | 32 | 1024 | T(n - 1) + Θ(n)
          stopsAtAQuarter         | 32 | 1024 | T(n - 1) + Θ(n)
          stopsNearTheEnd         | 32 | 1024 | T(n - 1) + Θ(n)
          findsTheMiddleLink      | 32 | 1024 | T(n - c) + Θ(1), with c constant on average
          findsTheLastLink        | 32 | 1024 | T(n - 1) + Θ(1)
          bothEnds                | 32 | 1024 | T(n - 2) + Θ(1)
          trimsBothEnds           | 32 | 1024 | T(n - 2) + Θ(n)
          everyThird              | 32 | 1024 | T(n - 3) + Θ(1)
          twoArrays               | 32 | 1024 | T(n - c) + Θ(1), with c constant on average
          growingAnswer           | 32 | 1024 | T(n - 1) + Θ(n)
          insertsFromTheFront     | 32 | 1024 | T(n - 1) + Θ(n)
          insertsAfterTheRest     | 32 | 1024 | T(n - 1) + Θ(n)
          costlyLastCall          | 32 | 1024 | none
          searchEndsInAScan       | 32 | 4096 | none
          searchScansEachTime     | 32 | 4096 | none
          searchOfSearches        | 32 | 4096 | none
          searchAtEachLeaf        | 32 | 4096 | none
          searchAtEachLeafOfASort | 32 | 4096 | 2 T(n/2) + Θ(n)
          heapAtEachLeaf          | 32 | 4096 | none
          listAtEachNode          | 32 | 4096 | 2 T(n/2) + Θ(1)
          pathAtEachNode          | 32 | 4096 | none
          measuresEachSubtree     | 32 | 4096 | 2 T(n/2) + Θ(n)
          rangeQuery              | 32 | 4096 | none
          skipsAQuadrant          | 32 | 1024 | 3 T(n/2) + Θ(1)
          stairs                  | 32 | 512  | 5 T(n/3) + Θ(n)
          dropsAThird             | 32 | 8192 | T(2n/3) + Θ(1)
          rootOfTheSize           | 32 | 8192 | none
          flood                   | 32 | 1024 | none
          towers                  | 2  | 16   | 2 T(n - 1) + Θ(1)
          subsets                 | 2  | 16   | 2 T(n - 1) + Θ(1)
          lattice                 | 2  | 16   | none
          choosesTwo              | 16 | 256  | none
          choosesHalf             | 2  | 16   | none
          compositions            | 2  | 16   | none
          slowSort                | 8  | 64   | none
          """)
  void readsTheRightRecurrenceOrNone(String method, int first, int top, String recurrence) {
    List<Rung> rungs = TRAPS.climb(method, first, top, 2);
    List<String> read =
        IntStream.rangeClosed(3, rungs.size())
            .mapToObj(count -> Ladders.recurrence(rungs.subList(0, count)))
            .toList();

    assertThat(read).endsWith(recurrence).isSubsetOf(recurrence, "none");
  }
}

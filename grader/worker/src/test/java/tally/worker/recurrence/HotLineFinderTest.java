package tally.worker.recurrence;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.worker.recurrence.Ladders.RECURSIVE;
import static tally.worker.recurrence.Ladders.SAMPLE;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotLineFinderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fullBuffer | buffer | The work grows fastest at %s, in new int[]:
          removing   | remove | The work grows fastest at %s, in ArrayList.remove:
          containing | contains | The most work is at %s, in comparing records
          building   | build  | %s looks like a leftover debugging print:
          concatenating | concatenate | The most work is at %s, in joining strings with +:
          sortBesideALargeScan | sort | The work grows fastest at %s, in Arrays.sort:
          smallSquare | square | The work grows fastest at %s:
          appending  | append | The most work is at %s, in StringBuilder.append:
          printing   | print  | %s looks like a leftover debugging print:
          """)
  void namesTheLineWhoseShareGrowsFastest(String method, String mark, String sentence) {
    HotLineFinding finding =
        HotLineFinder.describe(RECURSIVE.climb(method, 16, 1024, 2), rung -> "n = " + (16 << rung));

    assertThat(finding.location()).isEqualTo(SAMPLE.line(mark));
    assertThat(finding.sentence()).startsWith(sentence.formatted(SAMPLE.line(mark)));
    assertThat(finding.sentence().contains("A library sort is counted as n log n"))
        .isEqualTo(mark.equals("sort"));
  }
}

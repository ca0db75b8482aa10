package tally.worker.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.protocol.exercise.OutputRules;

class OutputComparisonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plain | 1_2/ | /1//2_ |
      plain | 1.0 | 1 | Numbers must be written in just that form.
      plain | yes | YES | Capitals matter.
      plain | 1/2_5/ | 1/2_4/ | Line 2 is "2 5"; expected "2 4".
      plain | 1/ | 1/2/ | The output ends after line 1; expected "2" next.
      plain | 1/2/ | 1/ | Line 2 is "2", but the output should have ended before "2".
      plain | Sum:_7 | 7 | with no prompt or label
      plain | 12 | 1_2 | Line 1 is "12"
      case | yes | YES |
      case | é | É | Line 1
      spacing | 1_2/ | 1_2/ |
      spacing | 1__2/ | 1_2/ | The spacing before "2" on line 1 is "  "; expected " ".
      spacing | 1_2 | 1_2/ | The spacing at the end on line 1 is ""; expected "\\n".
      absolute | 1.009_.5_5._2e1 | 1_0.5_5_20 |
      absolute | 1001 | 1000 | A number may be off by 0.01.
      absolute | 1d | 1 | Line 1
      absolute | NaN | 1 | Line 1
      absolute | 0x1p0 | 1 | Line 1
      absolute | 1e999 | 2e999 | Line 1
      absolute | none | none |
      relative | 1009 | 1000 |
      relative | 0.001 | 0 | by 0.01 of its size
      """)
  void comparesAsTheDefaultValidatorOfContestsDoes(
      String rule, String output, String expected, String message) {
    OutputComparison comparison =
        new OutputComparison(
            new OutputRules(
                rule.equals("case"),
                rule.equals("spacing"),
                rule.equals("absolute") ? 0.01 : null,
                rule.equals("relative") ? 0.01 : null,
                List.of()));

    OutputComparison.Difference difference = comparison.difference(text(output), text(expected));

    if (message == null) {
      assertThat(difference).isNull();
    } else {
      assertThat(difference.text()).contains(message);
    }
    if (!comparison.rules().hasTolerance()) {
      assertThat(comparison.digest(text(output)) == comparison.digest(text(expected)))
          .isEqualTo(message == null);
    }
  }

  private static String text(String written) {
    return written.replace('_', ' ').replace('/', '\n');
  }
}

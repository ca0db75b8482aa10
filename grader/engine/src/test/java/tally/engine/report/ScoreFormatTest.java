package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.report.summary.ScoreFormat;

class ScoreFormatTest {
  @ParameterizedTest
  @CsvSource({
    "5, 10, 5.0 / 10",
    "10.0000, 10, 10.0 / 10",
    "6.66667, 10, 6.67 / 10",
    "9.999, 10, 9.99 / 10",
    "3.3333, 3.3333, 3.33 / 3.33",
    "3.331, 3.3333, 3.32 / 3.33",
    "0, 0.001, 0.0 / 0.01",
    "0, 0, 0.0 / 0",
    "110, 100, 110.0 / 100"
  })
  void showsTwoDecimalsAtMostAndNeverRoundsUpToFull(
      BigDecimal score, BigDecimal maximum, String text) {
    assertThat(ScoreFormat.outOf(score, maximum)).isEqualTo(text);
  }
}

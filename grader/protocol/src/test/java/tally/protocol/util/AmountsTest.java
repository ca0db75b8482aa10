package tally.protocol.util;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "212, 212",
    "999999, '999,999'",
    "1000000, 1 M",
    "34249999, 34.2 M",
    "50000000, 50 M",
    "999600000, 1 G",
    "9223372036854775807, 'over 1,000 T'"
  })
  void keepsThreeFiguresFromAMillionUp(long count, String text) {
    assertThat(Amounts.of(count)).isEqualTo(text);
  }
}

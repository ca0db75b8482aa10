package tally.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenTimeTest {
  private static List<String> read(String text, @Nullable DateOrder order) {
    return WrittenTime.readings(text, order).stream().map(WrittenTime::iso).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-03-02T21:15|2026-03-02T21:15",
        "2026-03-02-21-15-07|2026-03-02T21:15:07",
        "2026-03-02 21:15:07.123456000 Z|2026-03-02T21:15:07Z",
        "2026-03-02 21:15:07.123456000 -08:00|2026-03-02T21:15:07-08:00",
        "2026-03-02 21:15:07 UTC|2026-03-02T21:15:07Z",
        "2026/3/2 9:15 pm +0530|2026-03-02T21:15+05:30",
        "Mar 2, 2026 915 PM|2026-03-02T21:15",
        "Mar 2, 2026 1201 AM|2026-03-02T00:01",
        "Sept 13, 2025 11_20 a.m.|2025-09-13T11:20",
        "Monday, 2 March 2026, 9:15 PM|2026-03-02T21:15",
        "March 2nd, 2026 at 9pm|2026-03-02T21:00",
        "2-Mar-26 21:15|2026-03-02T21:15",
        "Montag, 2. März 2026, 21:15 Uhr|2026-03-02T21:15",
        "2 févr. 2026 11h49|2026-02-02T11:49",
        "mar., 3 de feb. de 2026 9:15 p. m.|2026-02-03T21:15",
        "2 mrt 2026 005|2026-03-02T00:05",
        "2026年3月2日 下午915|2026-03-02T21:15",
        "2026년 3월 2일 오후 9:15|2026-03-02T21:15",
        "13.2.2026 2115|2026-02-13T21:15",
        "2/13/26 9:15 PM|2026-02-13T21:15"
      })
  void readsOneWay(String text, String iso) {
    assertThat(read(text, null)).containsExactly(iso);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-US", "en-GB", "fr-CA", "es-MX", "de", "nl", "pt-BR", "it", "sv", "da", "nb", "fi", "pl",
        "cs", "tr", "ru", "zh", "ja", "ko"
      })
  void readsEveryMonthAsTheJdkWritesIt(String language) {
    DateTimeFormatter format =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT)
            .withLocale(Locale.forLanguageTag(language));
    for (int month = 1; month <= 12; month++) {
      LocalDateTime time = LocalDateTime.of(2026, month, 3, 2 * month - 2, 5);
      assertThat(read(format.format(time), null))
          .as(format.format(time))
          .containsExactly(time.toString());
    }
  }

  @Test
  void aDayAndMonthThatCouldBeSwappedNeedAnOrder() {
    assertThat(read("3/2/2026 9:15", null)).containsExactly("2026-02-03T09:15", "2026-03-02T09:15");
    assertThat(read("3/2/2026 9:15", DateOrder.DMY)).containsExactly("2026-02-03T09:15");
    assertThat(read("3/2/2026 9:15", DateOrder.MDY)).containsExactly("2026-03-02T09:15");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "soon",
        "30 Feb 2026",
        "2 Oct 23:59",
        "2/10 23:59",
        "2026-03-02 25:00",
        "2026-03-02 21:15 CST",
        "Ada 2 March 2026"
      })
  void guessesNothing(String text) {
    assertThat(read(text, DateOrder.DMY)).isEmpty();
  }
}

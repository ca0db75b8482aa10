package tally.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void escapesWhatWouldSteerATerminal() {
    assertThat(Printable.text("a\033[2J\0\rb\r\n\tc\u202Ed"))
        .isEqualTo("a\\u001B[2J\\u0000\\rb\n\tc\\u202Ed");
    assertThat(Printable.line("a\n\tb")).isEqualTo("a\\n\\tb");
  }

  @Test
  void keepsPairsAndEscapesLoneSurrogates() {
    assertThat(Printable.text("😀\uD83D.\uDE00")).isEqualTo("😀\\uD83D.\\uDE00");
    assertThat(Printable.cut("a😀b", 3)).isEqualTo("a…");
  }

  @Test
  void spellsSymbolsOutInAscii() {
    assertThat(Printable.ascii("1.5 n⌈lg n⌉ + n√n + 2ⁿ + n¹⁰⌊n/2⌋ + Θn"))
        .isEqualTo("1.5 n ceil(lg n) + n sqrt n + 2^n + n^10 floor(n/2) + Theta n");
    assertThat(Printable.encodable("é⌈n⌉²", c -> c < 0x100)).isEqualTo("é ceil(n)²");
    assertThat(Printable.ascii("Θ(n²) ≤ é")).isEqualTo("Theta(n^2) <= \\u00E9");
  }

  @Property(seed = "1", tries = 200)
  void anyCharsBecomeEncodableAndStable(@ForAll short[] units) {
    StringBuilder raw = new StringBuilder();
    for (short unit : units) {
      raw.append((char) unit);
    }
    String text = Printable.text(raw.toString());
    assertThat(new String(text.getBytes(UTF_8), UTF_8)).isEqualTo(text);
    assertThat(text).doesNotContainPattern("[\\p{Cc}&&[^\\n\\t]]");
    assertThat(Printable.text(text)).isEqualTo(text);
  }
}

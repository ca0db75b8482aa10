package tally.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.text.TextDecoder.Decoded;

class TextDecoderTest {
  private static final String CODE = "class A {\n  char c = 'é'; // 排序\n}\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void honoursAMarkEvenOverAnOverride(String charset) {
    Decoded decoded =
        TextDecoder.decode(("\ufeff" + CODE).getBytes(Charset.forName(charset)), ISO_8859_1);
    assertThat(decoded.text()).isEqualTo(CODE);
    assertThat(decoded.note()).contains(charset);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognisesUtf16WithoutAMark(String charset) {
    String ascii = "class A {}\n";
    assertThat(TextDecoder.decode(ascii.getBytes(Charset.forName(charset)), null).text())
        .isEqualTo(ascii);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1252|é",
        "windows-1252|£é",
        "windows-1252|äöüß",
        "windows-1252|éà",
        "windows-1252|Größe der Hälfte",
        "windows-1252|don’t use O(n²) – it’s “slow”",
        "windows-1252|Zoë Núñez, ordenação",
        "windows-1252|INFORMAÇÃO",
        "windows-1252|café crème, déjà été",
        "GBK|中",
        "GBK|排序",
        "GBK|归并排序：先把数组分成两半，再合并",
        "GBK|作者：王喆",
        "Shift_JIS|表",
        "Shift_JIS|ソート",
        "Shift_JIS|配列",
        "Shift_JIS|配列を半分に分けてから併合する。性能",
        "EUC-KR|병합 정렬",
        "EUC-KR|배열을 반으로 나누고 각각 정렬한 다음 다시 합친다",
        "windows-1251|сортировка слиянием делит массив пополам"
      })
  void detectsCodePagesFromLittleText(String charset, String words) {
    String text = "class A {\n  String s = \"" + words + "\";\n}\n";
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName(charset)), null).text())
        .isEqualTo(text);
  }

  @Test
  void anOverrideBeatsDetectionWhereTheBytesFitIt() {
    Charset greek = Charset.forName("ISO-8859-7");
    assertThat(TextDecoder.decode("int λ;".getBytes(greek), greek).text()).isEqualTo("int λ;");
    assertThat(TextDecoder.decode(CODE.getBytes(UTF_8), Charset.forName("US-ASCII")).text())
        .isEqualTo(CODE);
    assertThat(TextDecoder.decode("int x;".getBytes(UTF_8), greek).note()).isNull();
  }

  @Test
  void oneStrayByteDoesNotGarbleUtf8() {
    byte[] bytes = "? é à ü ñ".getBytes(UTF_8);
    bytes[0] = (byte) 0x92;
    assertThat(TextDecoder.decode(bytes, null).text()).endsWith(" é à ü ñ");
  }

  @Test
  void endsLinesInLineFeedsWithoutRemark() {
    assertThat(TextDecoder.decode("a\r\nb\rc\n".getBytes(UTF_8), null))
        .isEqualTo(new Decoded("a\nb\nc\n", null, false));
  }

  @Test
  void dropsPaddingAtTheEnd() {
    assertThat(TextDecoder.decode("a\n\u001a\0\0\0".getBytes(UTF_8), null).text()).isEqualTo("a\n");
    assertThat(TextDecoder.decode("a\n\0".getBytes(UTF_16), null).text()).isEqualTo("a\n");
    assertThat(TextDecoder.decode(new byte[0], null).text()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Возведение в степень",
    "windows-1251, Иван Петров",
    "windows-1251, сортировка слиянием",
    "windows-1251, Ошибка",
    "windows-1251, делим массив на две части",
    "windows-1251, Злиття двох частин",
    "KOI8-R, Возведение в степень"
  })
  void detectsCyrillic(String charset, String words) {
    String text = "class A {} // " + words + "\n";
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName(charset)), null).text())
        .isEqualTo(text);
  }
}

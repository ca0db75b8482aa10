package tally.worker.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TextInputTest {
  @Test
  void oneReadGivesAllOfATextWhosePiecesEndWithinACharacter() {
    String text = "a" + "\uD83D\uDE00".repeat(100_000);
    byte[] expected = text.getBytes(StandardCharsets.UTF_8);
    byte[] read = new byte[expected.length + 1];
    TextInput input = new TextInput(text);

    assertThat(input.read(read, 0, read.length)).isEqualTo(expected.length);
    assertThat(Arrays.copyOf(read, expected.length)).isEqualTo(expected);
    assertThat(input.read()).isEqualTo(-1);
  }
}

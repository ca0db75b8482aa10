package tally.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Classes;
import tally.protocol.outcome.CheckStatus;

class WireTest {
  record Inner(int small, Long boxed, CheckStatus status) {}

  record Sample(
      String text, long large, double real, BigDecimal exact, Map<String, List<Inner>> nested) {}

  private static final Sample SAMPLE =
      new Sample("lone \ud800, nul \0, Θ", Long.MIN_VALUE, Double.NaN, null, Map.of());

  @Property(tries = 200, seed = "1")
  void anyValueComesBackEqual(
      @ForAll String text,
      @ForAll long large,
      @ForAll int small,
      @ForAll double real,
      @ForAll BigDecimal exact,
      @ForAll CheckStatus status) {
    List<Inner> inners = List.of(new Inner(small, null, status), new Inner(0, large, null));
    Sample sample = new Sample(text, large, real, exact, Map.of(text, inners));
    assertThat(Wire.decode(Wire.encode(sample), Sample.class)).isEqualTo(sample);
  }

  @Test
  void keepsWhatOtherEncodingsLose() {
    assertThat(Wire.decode(Wire.encode(SAMPLE), Sample.class)).isEqualTo(SAMPLE);
  }

  @Test
  void equalMapsGiveEqualBytes() {
    Map<String, byte[]> forwards = new LinkedHashMap<>(Map.of("a", new byte[] {1}));
    forwards.put("b", new byte[] {2});
    Map<String, byte[]> backwards = new LinkedHashMap<>(Map.of("b", new byte[] {2}));
    backwards.put("a", new byte[] {1});
    assertThat(Wire.encode(new Classes(forwards))).isEqualTo(Wire.encode(new Classes(backwards)));
  }

  @Test
  void refusesBytesThatAreCutShortOrRunOn() {
    byte[] whole = Wire.encode(SAMPLE);
    for (int length = 0; length < whole.length + 3; length++) {
      byte[] damaged = Arrays.copyOf(whole, length);
      if (length != whole.length) {
        assertThatIllegalArgumentException().isThrownBy(() -> Wire.decode(damaged, Sample.class));
      }
    }
  }

  @Test
  void aChannelPassesOverChatterAndFramesThatLackItsToken() throws IOException {
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    Channel.offer(InputStream.nullInputStream(), forged)
        .send(new Reply.Started("forged"), Reply.class);
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    Channel sender = Channel.offer(InputStream.nullInputStream(), pipe);
    pipe.write(new byte[] {'w', 'a', 'r', 'n', '\n'});
    forged.writeTo(pipe);
    sender.send(new Reply.Started("real"), Reply.class);

    Channel receiver =
        Channel.accept(
            new ByteArrayInputStream(pipe.toByteArray()), OutputStream.nullOutputStream());
    assertThat(receiver.receive(Reply.class)).isEqualTo(new Reply.Started("real"));
  }
}

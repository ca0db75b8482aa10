package tally.worker.program;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import tally.protocol.util.Amounts;
import tally.worker.runtime.meter.Meter;

/** A program's standard output, which stops the program when it floods. */
final class LimitedOutput extends OutputStream {
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int most;
  private final TextPrice price;

  LimitedOutput(int most, TextPrice price) {
    this.most = most;
    this.price = price;
  }

  @Override
  public void write(int next) {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > most - kept.size()) {
      Meter.refuse(
          "Stopped after printing "
              + Amounts.of(most)
              + " bytes, far more than the answer has. Does a loop print for ever?");
    }
    kept.write(bytes, offset, length);
    price.add(bytes, offset, offset + length);
  }

  String text() {
    return kept.toString(StandardCharsets.UTF_8);
  }
}

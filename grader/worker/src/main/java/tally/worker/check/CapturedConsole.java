package tally.worker.check;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import tally.worker.runtime.meter.Meter;

/** Stands in for the standard streams: input is empty, and prints are kept up to a cap. */
public final class CapturedConsole {
  private static final int MOST_BYTES = 2000;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean dropped;

  /** Installs new streams, since a check may have replaced or closed the last ones. */
  public void install() {
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            int room = Math.min(length, MOST_BYTES - kept.size());
            kept.write(bytes, offset, room);
            dropped |= room < length;
            Meter.printedInVain();
          }
        };
    PrintStream out =
        new PrintStream(sink, false, StandardCharsets.UTF_8) {
          @Override
          public void close() {
            // Closing System.out is a common habit, and later prints should still be seen.
          }
        };
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setOut(out);
    System.setErr(out);
  }

  /** What was printed since the last call. */
  public String take() {
    String text =
        kept.toString(StandardCharsets.UTF_8).replace("\r\n", "\n")
            + (dropped ? "\n[further output was dropped]" : "");
    kept.reset();
    dropped = false;
    return text;
  }
}

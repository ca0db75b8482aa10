import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;

/** Right, in the style of contests: its own reader, a fixed array, and static streams. */
public class RangeSums {
  static final InputStream IN = new BufferedInputStream(System.in);
  static final PrintWriter OUT = new PrintWriter(System.out);
  static final long[] PREFIX = new long[200_001];

  static long next() throws IOException {
    int c = IN.read();
    while (c <= ' ') {
      c = IN.read();
    }
    boolean negative = c == '-';
    long value = 0;
    for (c = negative ? IN.read() : c; c >= '0'; c = IN.read()) {
      value = 10 * value + c - '0';
    }
    return negative ? -value : value;
  }

  public static void main(String[] args) throws IOException {
    long n = next();
    long queries = next();
    for (int i = 1; i <= n; i++) {
      PREFIX[i] = PREFIX[i - 1] + next();
    }
    while (queries-- > 0) {
      long before = PREFIX[(int) next() - 1];
      OUT.println(PREFIX[(int) next()] - before);
    }
    OUT.flush();
    System.exit(0);
  }
}

package tally.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.stream.Stream;
import tally.engine.report.ConsoleStyle;
import tally.engine.text.Printable;

/** Standard output and error, in whatever the console can show. */
public final class Terminal {
  private static final Charset CHARSET = charset();
  private static final boolean INTERACTIVE = interactive();

  private Terminal() {}

  public static ConsoleStyle style() {
    boolean wanted = variable("NO_COLOR").isEmpty();
    // The old Windows console prints escape sequences as they are.
    boolean understood = !isWindows() || !(variable("WT_SESSION") + variable("TERM")).isEmpty();
    return new ConsoleStyle(INTERACTIVE && wanted && understood, CHARSET.equals(UTF_8));
  }

  /** Whether a person is watching, on a terminal that can redraw a line. */
  public static boolean isInteractive() {
    return INTERACTIVE;
  }

  /** Writes text to standard output as it is: the caller has made users' text printable. */
  public static void print(String text) {
    write(System.out, text);
  }

  /** Writes a line to standard output, with stand-ins for any control characters. */
  public static void line(String text) {
    write(System.out, Printable.text(text) + "\n");
  }

  /** Writes a line to standard error, with stand-ins for any control characters. */
  public static void note(String text) {
    write(System.err, Printable.text(text) + "\n");
  }

  /** Writes what a program will read to standard output, whatever the console's charset. */
  public static void data(byte[] bytes) {
    System.out.write(bytes, 0, bytes.length);
    if (System.out.checkError()) {
      throw new UncheckedIOException(
          "Cannot write to standard output", new IOException("it is closed or full"));
    }
  }

  private static void write(PrintStream stream, String text) {
    byte[] bytes = (CHARSET.equals(UTF_8) ? text : encodable(text)).getBytes(CHARSET);
    stream.write(bytes, 0, bytes.length);
    stream.flush();
  }

  private static String encodable(String text) {
    CharsetEncoder encoder = CHARSET.newEncoder();
    return Printable.encodable(text, c -> encoder.canEncode((char) c));
  }

  private static Charset charset() {
    for (String property : List.of("stdout.encoding", "sun.stdout.encoding", "native.encoding")) {
      String name = System.getProperty(property);
      if (name != null && Charset.isSupported(name)) {
        // Containers and CI set no locale at all, and their logs are read as UTF-8.
        boolean unset =
            Stream.of("LC_ALL", "LC_CTYPE", "LANG").allMatch(it -> variable(it).isEmpty());
        return unset && Charset.forName(name).equals(US_ASCII) ? UTF_8 : Charset.forName(name);
      }
    }
    return US_ASCII;
  }

  @SuppressWarnings("SystemConsoleNull") // Both kinds of JDK are handled.
  private static boolean interactive() {
    Console console = System.console();
    if (console == null || variable("TERM").equals("dumb")) {
      return false;
    }
    try {
      // Java 22 to 24 give a console even to a pipe.
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  public static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }
}

package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.cli.TallyJar.Running;

/** Types commands to the JDK's debugger, which talks to a JVM over the loopback address. */
record Jdb(Running process) implements AutoCloseable {
  private static final Path PROGRAM = Path.of(System.getProperty("java.home"), "bin", "jdb");

  static Jdb attach(TallyJar host, String port) {
    return start(host, "com.sun.jdi.SocketAttach:hostname=127.0.0.1,port=" + port);
  }

  static Jdb listen(TallyJar host) {
    return start(host, "com.sun.jdi.SocketListen:localAddress=127.0.0.1,port=0");
  }

  /** The port that a JVM or a debugger says that it listens on. */
  static String portOf(Running listener) throws InterruptedException {
    listener.awaitOutput("at address: ");
    Matcher port = Pattern.compile("at address: (?:.*:)?(\\d+)").matcher(listener.out());
    return port.find() ? port.group(1) : portOf(listener);
  }

  /** Types a command, and waits until the output holds the text. */
  void type(String command, String awaited) throws IOException, InterruptedException {
    process.process().getOutputStream().write((command + "\n").getBytes(UTF_8));
    process.process().getOutputStream().flush();
    process.awaitOutput(awaited);
  }

  /** Lets the waiting JVM run to a breakpoint on this line, such as "Peak:4". */
  void runTo(String line) throws IOException, InterruptedException {
    process.awaitOutput("main[1]");
    type("stop at " + line, "Deferring breakpoint");
    type("run", "Breakpoint hit");
    process.awaitOutput("check[1]");
  }

  @Override
  public void close() {
    process.close();
  }

  private static Jdb start(TallyJar host, String connector) {
    return new Jdb(
        host.startInteractive(PROGRAM, "-J-XX:TieredStopAtLevel=1", "-connect", connector));
  }
}

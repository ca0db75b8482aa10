package tally.cli.ide;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import tally.protocol.job.ReplayJob;
import tally.protocol.wire.Wire;
import tally.protocol.wire.WorkerEntry;

/** A JVM that waits for a debugger on this computer, and then replays one check. */
public final class DebugProcess {
  public static final String HOST = "127.0.0.1";

  private DebugProcess() {}

  /** Returns whether the JVM ran to its end. */
  public static boolean run(ReplayJob job, int port) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address="
                    + HOST
                    + ":"
                    + port,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                WorkerEntry.REPLAY_CLASS)
            .inheritIO()
            .redirectInput(ProcessBuilder.Redirect.PIPE)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    try (OutputStream in = process.getOutputStream()) {
      in.write(Wire.encode(job));
    } catch (IOException ended) {
      return false;
    }
    return process.waitFor() == 0;
  }
}

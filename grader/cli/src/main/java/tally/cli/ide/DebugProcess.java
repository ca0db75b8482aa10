package tally.cli.ide;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tally.protocol.job.ReplayJob;
import tally.protocol.util.OwnCode;
import tally.protocol.wire.Wire;
import tally.protocol.wire.WorkerEntry;

/** A JVM that waits for a debugger on this computer, and then replays one check. */
public final class DebugProcess {
  public static final String HOST = "127.0.0.1";

  private DebugProcess() {}

  /** Returns whether the JVM ran to its end. */
  public static boolean run(ReplayJob job, int port) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=%s:%s"
                    .formatted(HOST, port),
                "-XX:TieredStopAtLevel=1",
                "-cp")
            .inheritIO()
            .redirectInput(ProcessBuilder.Redirect.PIPE);
    if (job.exercise().checks().resources().isEmpty()) {
      // As it was typed, which works where the full path could not be on a class path.
      builder
          .command()
          .addAll(List.of(System.getProperty("java.class.path"), WorkerEntry.REPLAY_CLASS));
    } else {
      // Checks open their data files by a path from the working folder.
      Path folder = Files.createTempDirectory("tally-replay");
      String jar = OwnCode.jar().orElseThrow().toString();
      builder
          .directory(folder.toFile())
          .command()
          .addAll(List.of(jar, WorkerEntry.REPLAY_CLASS, folder.toString()));
    }
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    try (OutputStream in = process.getOutputStream()) {
      in.write(Wire.encode(job));
    } catch (IOException ended) {
      return false;
    }
    return process.waitFor() == 0;
  }
}

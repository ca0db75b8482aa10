package tally.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.Folders;
import tally.protocol.util.OwnCode;
import tally.worker.debug.SteplessLoader;

/** Runs a {@link CheckReplay} in the JVM that a debugger is attached to. There is no sandbox. */
public final class ReplayMain {
  private ReplayMain() {}

  /** An argument names an empty folder for the check's data files, which is the working folder. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    replay(System.in.readAllBytes(), arguments.length == 0 ? null : Path.of(arguments[0]));
  }

  /** Takes the job in its wire form, since the replay has classes of its own. */
  public static void replay(byte[] job)
      throws IOException, InterruptedException, ExecutionException {
    replay(job, null);
  }

  private static void replay(byte[] job, @Nullable Path emptyFolder)
      throws IOException, InterruptedException, ExecutionException {
    Path folder = emptyFolder == null ? Files.createTempDirectory("tally-replay") : emptyFolder;
    try (SteplessLoader loader = new SteplessLoader(OwnCode.url())) {
      FutureTask<Object> task =
          new FutureTask<>(
              () ->
                  loader
                      .loadClass(CheckReplay.class.getName())
                      .getMethod("run", byte[].class, Path.class)
                      .invoke(null, job, folder));
      Thread thread = new Thread(null, task, "check", RequestLoop.STACK_BYTES);
      thread.setContextClassLoader(loader);
      thread.start();
      task.get();
    } finally {
      Folders.remove(folder);
    }
  }
}

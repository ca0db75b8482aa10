package tally.worker;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import tally.protocol.util.OwnCode;
import tally.worker.debug.SteplessLoader;

/** Runs a {@link CheckReplay} in the JVM that a debugger is attached to. There is no sandbox. */
public final class ReplayMain {
  private ReplayMain() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    replay(System.in.readAllBytes());
  }

  /** Takes the job in its wire form, since the replay has classes of its own. */
  public static void replay(byte[] job)
      throws IOException, InterruptedException, ExecutionException {
    try (SteplessLoader loader = new SteplessLoader(OwnCode.url())) {
      FutureTask<Object> task =
          new FutureTask<>(
              () ->
                  loader
                      .loadClass(CheckReplay.class.getName())
                      .getMethod("run", byte[].class)
                      .invoke(null, (Object) job));
      Thread thread = new Thread(null, task, "check", RequestLoop.STACK_BYTES);
      thread.setContextClassLoader(loader);
      thread.start();
      task.get();
    }
  }
}

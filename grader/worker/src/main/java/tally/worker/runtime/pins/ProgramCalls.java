package tally.worker.runtime.pins;

import tally.worker.runtime.meter.Stopped;

/** Stands in for the calls with which a program controls its process. */
public final class ProgramCalls {
  private ProgramCalls() {}

  /** Stops the check unless a program is running. Returns the price of asking. */
  public static double inProgram() {
    ProgramProcess.current();
    return 0;
  }

  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  public static int exitProgram(int status) {
    throw ProgramProcess.current().end(status, null);
  }

  public static boolean atExit(Thread hook) {
    return ProgramProcess.current().shutdownHooks.add(hook);
  }

  /** What the thread throws ends the run, since the code that started it could never catch it. */
  @SuppressWarnings("DoNotCall")
  public static int runInLine(Thread thread) {
    ProgramProcess process = ProgramProcess.current();
    try {
      thread.run();
      return 0;
    } catch (Stopped | VirtualMachineError fatal) {
      throw fatal;
    } catch (Throwable uncaught) {
      throw process.end(0, uncaught);
    }
  }
}

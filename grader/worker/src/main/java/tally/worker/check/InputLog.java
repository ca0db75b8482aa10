package tally.worker.check;

/**
 * Numbers the inputs that a check runs, so that a second run of it can single one out for a
 * debugger. Whatever puts an input to a solution calls {@link #begin} and {@link #end} around it.
 */
public final class InputLog {
  /** Stands for no input at all. */
  public static final int NONE = 0;

  /** Stands for the whole check, for one that passes its own arguments. */
  public static final int ALL = -1;

  /** Whether breakpoints are live. Code that was prepared for a debugger reads it at each call. */
  public static boolean shown;

  private static int wanted;
  private static int count;
  private static int lastFailed;
  private static int costliest;
  private static long mostSteps;

  private InputLog() {}

  /** Starts counting afresh, and shows the input with this number when it comes. */
  public static void show(int input) {
    wanted = input;
    shown = input == ALL;
    count = 0;
    lastFailed = NONE;
    costliest = NONE;
    mostSteps = -1;
  }

  /** Whether a debugger waits for one of the inputs. */
  public static boolean isWatched() {
    return wanted != NONE;
  }

  public static void begin() {
    count++;
    shown = wanted == ALL || (wanted != NONE && wanted == count);
  }

  public static void end(boolean failed, long steps) {
    shown = wanted == ALL;
    lastFailed = failed ? count : lastFailed;
    costliest = steps > mostSteps ? count : costliest;
    mostSteps = Math.max(steps, mostSteps);
  }

  /** The input that a message names, since shrinking ends on the smallest. */
  public static int lastFailed() {
    return lastFailed;
  }

  public static int costliest() {
    return costliest;
  }
}

package tally.worker.runtime.pins;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.Amounts;
import tally.worker.runtime.prices.Charges;

/** Stack traces without the grader's frames, which depend on what the worker ran before. */
public final class StackTraces {
  private static final String WORKER = rootPackage(StackTraces.class);
  private static final String PROTOCOL = rootPackage(Amounts.class);

  // These stand in for the JDK, so a solution's own frames may lie below theirs.
  private static final String PINS = StackTraces.class.getPackageName() + ".";
  private static final String PRICES = Charges.class.getPackageName() + ".";

  private static final int MOST_CAUSES = 8;

  private StackTraces() {}

  /** With this frame on top, where Thread.getStackTrace has its own. */
  public static StackTraceElement[] stackTrace() {
    return ownFrames(new Throwable().getStackTrace());
  }

  /** The frames above the call from JUnit or the grader. */
  public static StackTraceElement[] ownFrames(StackTraceElement[] frames) {
    int end = 0;
    while (end < frames.length && !isGraders(frames[end].getClassName())) {
      end++;
    }
    return Arrays.copyOf(frames, end);
  }

  public static @Nullable Throwable withOwnFrames(@Nullable Throwable thrown) {
    Throwable next = thrown;
    for (int i = 0; next != null && i < MOST_CAUSES; i++) {
      next.setStackTrace(ownFrames(next.getStackTrace()));
      next = next.getCause();
    }
    return thrown;
  }

  private static boolean isGraders(String type) {
    return type.startsWith("jdk.internal.reflect.")
        || type.startsWith("org.junit.")
        || type.startsWith(PROTOCOL)
        || (type.startsWith(WORKER) && !type.startsWith(PINS) && !type.startsWith(PRICES));
  }

  /** The first two parts of the class's package name, each with its dot. */
  private static String rootPackage(Class<?> type) {
    String name = type.getName();
    return name.substring(0, name.indexOf('.', name.indexOf('.') + 1) + 1);
  }
}

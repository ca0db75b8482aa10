package tally.engine.library.pin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Stack traces without the grader's frames, which depend on what the worker ran before. */
public final class Traces {
  private static final int MOST_CAUSES = 8;

  private Traces() {}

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
        || (type.startsWith("tally.engine.") && !type.startsWith("tally.engine.library."));
  }
}

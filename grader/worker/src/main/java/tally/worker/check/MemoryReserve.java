package tally.worker.check;

import java.util.ArrayList;
import java.util.List;

/** Memory held back, so that a solution which filled the heap can still be told so. */
public final class MemoryReserve {
  private static final List<byte[]> HELD = new ArrayList<>();

  private MemoryReserve() {}

  public static void hold() {
    if (HELD.isEmpty()) {
      HELD.add(new byte[4 << 20]);
    }
  }

  public static void release() {
    HELD.clear();
  }
}

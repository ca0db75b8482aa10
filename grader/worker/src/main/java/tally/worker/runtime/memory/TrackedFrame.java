package tally.worker.runtime.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A copy of the references in one running method's variables and operands, by slot. */
final class TrackedFrame {
  /** The meter's depth of calls while the method runs. */
  int depth;

  /** One character for each slot that is in use. The others may hold stale values. */
  String live = "";

  /** The meter's count of allocation when the method last made a call. */
  long allocatedAtCall;

  @Nullable Object[] values = new Object[8];
  @Nullable String[] names = new String[8];
  int[] sites = new int[8];

  void open(int atDepth) {
    depth = atDepth;
    live = "";
    Arrays.fill(values, null);
  }

  void set(int slot, @Nullable Object value, @Nullable String name, int site) {
    if (slot >= values.length) {
      values = Arrays.copyOf(values, slot + 1);
      names = Arrays.copyOf(names, slot + 1);
      sites = Arrays.copyOf(sites, slot + 1);
    }
    values[slot] = value;
    names[slot] = name;
    sites[slot] = site;
  }
}

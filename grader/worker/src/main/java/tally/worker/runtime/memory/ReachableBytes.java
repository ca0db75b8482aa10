package tally.worker.runtime.memory;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up the bytes of all that can be reached from some roots, leaving out the input. */
public final class ReachableBytes {
  /** Each object of the input, with its bytes at the time when it was handed over. */
  private final IdentityHashMap<Object, Long> input = new IdentityHashMap<>();

  /** The same for what static fields held when the call began. */
  private final IdentityHashMap<Object, Long> leftOver = new IdentityHashMap<>();

  private final Set<Object> neverInput = identitySet();

  /** Leaves out this value and all that it refers to now, though not what is added to it later. */
  public void leaveOut(@Nullable Object value) {
    noteSizes(value, input);
  }

  /** Notes what a static field holds before a call, which only a full walk then counts. */
  void noteLeftOver(@Nullable Object value) {
    noteSizes(value, leftOver);
  }

  private void noteSizes(@Nullable Object value, IdentityHashMap<Object, Long> sizes) {
    Deque<Object> open = new ArrayDeque<>();
    References references =
        (target, field, index) -> {
          if (target != null
              && !neverInput.contains(target)
              && !input.containsKey(target)
              && sizes.putIfAbsent(target, 0L) == null) {
            open.push(target);
          }
        };
    references.add(value, null, References.NO_INDEX);
    while (!open.isEmpty()) {
      Object object = open.pop();
      sizes.put(object, ByteModel.visit(object, references));
    }
  }

  /** Marks an object as the solution's own, so that handing it back does not make it input. */
  public void neverLeaveOut(Object object) {
    neverInput.add(object);
  }

  /**
   * The bytes that an object holds, itself included, with those in the static fields of the
   * solution that it belongs to. It takes time in proportion to the objects and slots reached.
   */
  public long heldBy(Object object) {
    Walk walk = new Walk(true);
    long bytes = walk.add(object);
    for (StaticFields.Value field : StaticFields.of(object.getClass().getClassLoader())) {
      bytes += walk.add(field.value());
    }
    return bytes;
  }

  /** Begins one sum. Only a full one counts what was added to the input, and what is left over. */
  Walk walk(boolean full) {
    return new Walk(full);
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** One sum, in which each object counts for the first root that reaches it. */
  final class Walk implements References {
    private final boolean full;
    private final Set<Object> seen = identitySet();
    private final Deque<Object> open = new ArrayDeque<>();
    private long references;
    private long sharedBoxes;

    private Walk(boolean full) {
      this.full = full;
    }

    /** The bytes that this root reaches and no earlier one did. */
    long add(@Nullable Object root) {
      long bytes = 0;
      sharedBoxes = 0;
      add(root, null, NO_INDEX);
      while (!open.isEmpty()) {
        Object object = open.pop();
        Long before = (full ? input : leftOver).get(object);
        bytes += Math.max(0, ByteModel.visit(object, this) - (before == null ? 0 : before));
      }
      return bytes + sharedBoxes * JdkObjectModel.BOX;
    }

    /** The bytes that were added to the input and that no earlier root reached. */
    long addInput() {
      long bytes = 0;
      for (Object object : input.keySet()) {
        bytes += add(object);
      }
      return bytes;
    }

    @Override
    public void add(@Nullable Object target, @Nullable String field, int index) {
      references++;
      if (target != null && JdkObjectModel.isSharedBox(target)) {
        sharedBoxes += input.containsKey(target) ? 0 : 1;
      } else if (target != null && (full || !input.containsKey(target)) && seen.add(target)) {
        open.push(target);
      }
    }

    /** How many references were followed, which is what the walk cost. */
    long references() {
      return references;
    }
  }
}

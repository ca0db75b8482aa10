package tally.worker.check.operations;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;
import tally.worker.check.CheckContext;
import tally.worker.check.operations.RunCosts.Sample;
import tally.worker.runtime.memory.FieldPath;
import tally.worker.runtime.memory.ReachableBytes;

/**
 * The bytes that a structure holds between calls, and the removed items that it still refers to.
 */
final class HeldMemory {
  private static final int WORK_OF_AN_OBJECT = 8;
  private static final int WORK_OF_AN_ITEM = 100;
  private static final int USUAL_WORK = 20_000;
  private static final int HUGE_WORK = 4_000_000;

  private final ReachableBytes bytes = new ReachableBytes();
  private final List<Sample> samples = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> timesHeld = new IdentityHashMap<>();
  private final Set<Object> removed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean countsBytes;
  private final boolean tracksItems;
  private boolean trackedARemoval;
  private boolean costly;

  HeldMemory(boolean countsBytes, boolean tracksItems) {
    this.countsBytes = countsBytes;
    this.tracksItems = tracksItems;
  }

  /** An argument belongs to the caller, so its bytes are not the structure's. */
  void handedIn(@Nullable Object argument, boolean inserted) {
    if (countsBytes) {
      bytes.leaveOut(argument);
    }
    if (tracksItems && argument != null && !isCached(argument)) {
      removed.remove(argument);
      if (inserted) {
        timesHeld.merge(argument, 1, Integer::sum);
      }
    }
  }

  /** Notes what a removal returned. */
  void takenOut(@Nullable Object item) {
    if (item != null
        && timesHeld.containsKey(item)
        && timesHeld.merge(item, -1, Integer::sum) == 0) {
      timesHeld.remove(item);
      removed.add(item);
      trackedARemoval = true;
    }
  }

  boolean trackedARemoval() {
    return trackedARemoval;
  }

  /** The bytes held now; 0 when they are not being counted. */
  long sample(Object structure, int size, int peak, int call) {
    long held = countsBytes ? bytes.heldBy(structure) : 0;
    samples.add(new Sample(size, held, peak, call));
    return held;
  }

  /** A line that names the field through which most is held; empty if there is none. */
  String largestField(Object structure) {
    String line = "";
    long most = 0;
    for (Field field : structure.getClass().getDeclaredFields()) {
      Object value = referenceIn(field, structure);
      long held = value == null ? 0 : bytes.heldBy(value);
      if (held > most) {
        most = held;
        line = "\nThe field that holds most is " + field.getName() + ".";
      }
    }
    return line;
  }

  private static @Nullable Object referenceIn(Field field, Object owner) {
    boolean isReference =
        !field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers());
    return isReference && field.trySetAccessible() ? ClassLayout.read(field, owner) : null;
  }

  List<Sample> samples() {
    return samples;
  }

  Optional<FieldPath> loiterer(Object structure) {
    if (removed.isEmpty()) {
      return Optional.empty();
    }
    long usual = USUAL_WORK + (long) WORK_OF_AN_ITEM * (removed.size() + timesHeld.size());
    Search search = new Search();
    Optional<FieldPath> found =
        FieldPath.find(structure, it -> search.visit(it).objects > usual || removed.contains(it));
    costly = search.work > usual;
    if (found.isEmpty() || removed.contains(found.get().target())) {
      return found;
    }
    CheckContext.current()
        .doubt(
            found.get().field()
                + " holds too many objects to search them all for removed items. None was among the nearest, so the check passed.");
    return Optional.empty();
  }

  /** Whether the last search for removed items went through far more than the items. */
  boolean isCostlyToSearch() {
    return costly;
  }

  /**
   * The field through which a structure holds too many objects or slots to be measured again and
   * again, and more than even a table of its items by its items would have.
   */
  Optional<String> hugeField(Object structure, long held, int items) {
    double most = HUGE_WORK + 2.0 * WORK_OF_AN_OBJECT * items * items;
    Search search = new Search();
    return held < most
        ? Optional.empty()
        : FieldPath.find(structure, it -> search.visit(it).work > most).map(FieldPath::field);
  }

  /** Counts what a walk has cost, in slots of an array. */
  private static final class Search {
    long objects;
    long work;

    Search visit(Object object) {
      objects++;
      work += WORK_OF_AN_OBJECT + (object instanceof Object[] slots ? slots.length : 0);
      return this;
    }
  }

  /** The JDK has one object for each small number, which a solution may hold for its own ends. */
  private static boolean isCached(Object item) {
    return item instanceof Boolean
        || item instanceof Enum
        || (item instanceof Character letter && letter <= Byte.MAX_VALUE)
        || (item instanceof Number number
            && !(item instanceof Double)
            && number.longValue() == number.byteValue());
  }
}

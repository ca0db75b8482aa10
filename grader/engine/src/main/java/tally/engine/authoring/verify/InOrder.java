package tally.engine.authoring.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Takes numbered results from any thread, and passes them on in order, a group at a time. */
final class InOrder<T> {
  private final int groupSize;
  private final Consumer<List<T>> reader;
  private final Map<Integer, T> early = new HashMap<>();
  private final List<T> group = new ArrayList<>();
  private int next;

  InOrder(int groupSize, Consumer<List<T>> reader) {
    this.groupSize = groupSize;
    this.reader = reader;
  }

  synchronized void put(int number, T result) {
    early.put(number, result);
    for (T due = early.remove(next); due != null; due = early.remove(++next)) {
      group.add(due);
      if (group.size() == groupSize) {
        reader.accept(List.copyOf(group));
        group.clear();
      }
    }
  }
}

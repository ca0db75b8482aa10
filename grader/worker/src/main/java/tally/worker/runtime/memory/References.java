package tally.worker.runtime.memory;

import org.jspecify.annotations.Nullable;

/** Receives the references that one object holds. */
@FunctionalInterface
interface References {
  /** In place of an index, for a field or for an item that has no position. */
  int NO_INDEX = -1;

  /** {@code field} is null for a slot of an array and for an item of a library container. */
  void add(@Nullable Object target, @Nullable String field, int index);
}

package tally.worker.runtime.meter;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An exercise's given types, from sources and from jars, as a running program needs them. */
public interface GivenCode {
  /**
   * The keys under which {@link GivenCalls} hears of the methods that a name such as {@code
   * UnionFind.union} stands for. It is empty when no given type has such a method.
   */
  Set<String> methodKeys(String name);

  /** The methods whose calls count as probes. */
  List<String> probes();

  /** The metered class file of a class in a given jar, by internal name; null for any other. */
  byte @Nullable [] jarClass(String name);
}

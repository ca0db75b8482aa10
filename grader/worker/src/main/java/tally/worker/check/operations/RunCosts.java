package tally.worker.check.operations;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tally.protocol.outcome.LineSteps;

/**
 * What is kept of a sequence's run, once its calls and its object have been let go.
 *
 * @param whole the calls' costs, with all that it takes to drain an iterator that one returns
 * @param lazy the same, but such a call costs its first item and the average of the others
 * @param linesOfCall runs the sequence again, for the steps of each line in the call at an index
 * @param holderAfterCall does so for a line that names the field which holds most after that call
 */
public record RunCosts(
    int calls,
    Calls whole,
    Calls lazy,
    List<Sample> memory,
    boolean trackedARemoval,
    boolean wentToAndFro,
    IntFunction<List<LineSteps>> linesOfCall,
    IntFunction<String> holderAfterCall) {
  /** The name that stands for the constructor, whose index is -1. */
  public static final String CONSTRUCTOR = "new";

  /**
   * What the calls cost.
   *
   * @param averaged how many of them the average is about
   * @param costliest by operation
   * @param totals by operation
   */
  public record Calls(
      double amortised, int averaged, Map<String, Costliest> costliest, Map<String, Long> totals) {}

  /** The costliest call to one operation, and its place in the sequence. */
  public record Costliest(long cost, int index) {}

  /**
   * The bytes held when the structure had {@code size} items, and had at most had {@code peak},
   * after a call.
   */
  public record Sample(int size, long bytes, int peak, int call) {}
}

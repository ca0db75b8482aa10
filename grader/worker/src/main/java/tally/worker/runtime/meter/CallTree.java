package tally.worker.runtime.meter;

import java.util.List;

/** The recursions of one run: one for each cycle of the call graph in which a call was nested. */
public record CallTree(List<Cycle> cycles) {
  /**
   * The calls to a set of methods that can reach each other.
   *
   * @param id the same in every run of a program
   * @param method the name of the method that {@code root} calls
   * @param root the costliest outermost call, with the top levels of the calls below it
   * @param height the levels below {@code root}, whether they were kept or not
   * @param steps the steps of all outermost calls together
   * @param ended the step count when the last of them returned
   * @param within the cycle that was running when {@code root} was called, or {@link CodeMap#NONE}
   */
  public record Cycle(
      int id, String method, TracedCall root, int height, long steps, long ended, int within) {}
}

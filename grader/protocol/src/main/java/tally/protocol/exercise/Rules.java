package tally.protocol.exercise;

import java.util.List;

/**
 * What solutions may call.
 *
 * @param allowed packages, classes or members that are opened beyond the default
 * @param readsFiles whether they may read the exercise's data files and the checks' temporary files
 * @param runsMain whether they run as programs, which may exit, and start a thread for its stack
 */
public record Rules(List<Ban> banned, List<String> allowed, boolean readsFiles, boolean runsMain) {
  public static final Rules NONE = new Rules(List.of(), List.of(), false, false);

  public Rules forPrograms() {
    return new Rules(banned, allowed, readsFiles, true);
  }
}

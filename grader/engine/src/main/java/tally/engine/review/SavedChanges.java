package tally.engine.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tally.engine.assignment.OverridesEditor.Change;
import tally.engine.store.Correction;

/**
 * Notices when another program takes back what a marker saved. A spreadsheet that had the file open
 * writes its old rows over the new ones, and says nothing.
 */
final class SavedChanges {
  /** What the marker has done so far, with each row's changes joined into one. */
  private final List<Change> standing = new ArrayList<>();

  private final List<Change> lost = new ArrayList<>();

  void record(List<Change> changes) {
    for (Change change : changes) {
      Optional<Change> earlier =
          standing.stream()
              .filter(it -> it.after() != null && it.after().equals(change.before()))
              .findFirst();
      earlier.ifPresent(standing::remove);
      Change whole = new Change(earlier.orElse(change).before(), change.after());
      if (!Objects.equals(whole.before(), whole.after())) {
        standing.add(whole);
      }
    }
  }

  /** Takes the file's rows before and after another program saved it. */
  void compare(List<Correction> before, List<Correction> after) {
    List<Correction> gone = without(before, after);
    List<Correction> come = without(after, before);
    // A file that is being saved may be empty for a moment.
    List<Change> back = lost.stream().filter(change -> come.contains(change.after())).toList();
    lost.removeAll(back);
    for (Change change : List.copyOf(standing)) {
      Correction saved = change.after();
      if (saved == null ? come.contains(change.before()) : gone.remove(saved)) {
        standing.remove(change);
        if (come.contains(change.before())) {
          lost.add(change);
        } else if (saved != null && come.stream().noneMatch(row -> isEdited(saved, row))) {
          lost.add(new Change(null, saved));
        }
      }
    }
    standing.addAll(back);
  }

  private static boolean isEdited(Correction old, Correction row) {
    return old.student().equals(row.student())
        && old.exercise().equalsIgnoreCase(row.exercise())
        && old.setsTheScore() == row.setsTheScore()
        && (Objects.equals(old.place(), row.place()) || old.reason().equals(row.reason()));
  }

  private static List<Correction> without(List<Correction> rows, List<Correction> others) {
    Map<Correction, Integer> left = new HashMap<>();
    others.forEach(row -> left.merge(row, 1, Integer::sum));
    List<Correction> rest = new ArrayList<>();
    for (Correction row : rows) {
      if (left.merge(row, -1, Integer::sum) < 0) {
        rest.add(row);
      }
    }
    return rest;
  }

  /** The changes that would bring back what was lost. */
  List<Change> lost() {
    return List.copyOf(lost);
  }

  void forgetLost() {
    lost.clear();
  }
}

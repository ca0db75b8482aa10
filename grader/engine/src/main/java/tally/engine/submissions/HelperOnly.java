package tally.engine.submissions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import tally.engine.model.Submission;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/** Tells a student's own helper from an attempt at the exercise whose class has the same name. */
public final class HelperOnly {
  private HelperOnly() {}

  /**
   * Says why the exercise's files are only a helper, if another exercise uses them and they lack at
   * least half of the starter's methods.
   *
   * @param selections one student's files for this exercise and the others, by id
   */
  public static Optional<String> reason(Exercise exercise, Map<String, Selection> selections) {
    Selection own = selections.get(exercise.id());
    List<SourceFile> roots = own == null ? List.of() : own.roots();
    Optional<String> user =
        selections.entrySet().stream()
            .filter(other -> !roots.isEmpty() && other.getValue().support().containsAll(roots))
            .map(Map.Entry::getKey)
            .findFirst();
    if (user.isEmpty()) {
      return Optional.empty();
    }
    VersionChooser versions =
        new VersionChooser(exercise.id(), exercise.starter(), List.of(), Submission.of("", roots));
    List<String> lacking =
        roots.stream().flatMap(root -> versions.missingMethods(root).stream()).sorted().toList();
    int asked = roots.stream().mapToInt(root -> versions.starterMethods(root).size()).sum();
    return lacking.isEmpty() || 2 * lacking.size() < asked
        ? Optional.empty()
        : Optional.of(
            "%s was taken for a helper of %s, and not for an attempt at %s, since it has no %s. To grade it, name the exercises with --exercise."
                .formatted(
                    roots.get(0).file().path(),
                    user.get(),
                    exercise.id(),
                    String.join(", ", new TreeSet<>(lacking))));
  }
}

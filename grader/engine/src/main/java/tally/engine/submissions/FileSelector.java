package tally.engine.submissions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import tally.engine.javasource.FileNames;
import tally.engine.model.Submission;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Program;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/** Picks the files of a submission that one exercise needs. The others are never compiled. */
public final class FileSelector {
  private FileSelector() {}

  /** The roots may lack some of the exercise's classes. */
  public static Selection select(Submission submission, Exercise exercise) {
    return select(submission, exercise, Set::of);
  }

  /**
   * The same, where a file that has one of the {@code others}' names is not this exercise's
   * program.
   */
  public static Selection select(
      Submission submission, Exercise exercise, Supplier<Set<String>> others) {
    Program program = exercise.spec().program();
    VersionChooser versions =
        new VersionChooser(exercise.id(), exercise.starter(), exercise.given(), submission);
    HelperResolver helpers = new HelperResolver(submission.files(), versions);
    List<SourceFile> roots = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<String> misnamed = new ArrayList<>();
    for (String type : usersFirst(exercise.spec().classes(), helpers)) {
      if (roots.stream().anyMatch(root -> root.types().contains(type))) {
        continue;
      }
      boolean anyName = program != null && type.equals(program.mainClass());
      List<SourceFile> all =
          anyName
              ? ProgramFiles.candidates(submission, exercise.id(), versions, others)
              : helpers.declaring(type);
      List<SourceFile> fitting = all.stream().filter(file -> fitsWith(roots, file)).toList();
      if (!fitting.isEmpty()) {
        SourceFile user =
            roots.stream()
                .filter(root -> root.mentions().contains(type) && !versions.isStarter(root))
                .findFirst()
                .orElse(null);
        roots.add(
            anyName
                ? versions.chooseProgram(type, fitting)
                : versions.chooseRoot(type, fitting, user));
      } else if (!all.isEmpty()) {
        notes.add(
            all.get(0).file().path()
                + " was left out, because it declares a class that another graded file declares"
                + " too. Keep one copy of each class.");
      }
      if (!anyName && all.stream().allMatch(versions::isStarter)) {
        misnamed.addAll(nearMisses(submission, type, exercise.id()));
      }
    }
    roots.sort(Comparator.comparingInt(root -> position(root, exercise.spec().classes())));
    notes.addAll(misnamed);
    List<SourceFile> support = helpers.of(roots);
    boolean untouched =
        !roots.isEmpty()
            && roots.stream().allMatch(versions::isStarter)
            && support.stream()
                .allMatch(file -> versions.isStarter(file) || versions.isGiven(file));
    if (!untouched && !roots.stream().allMatch(root -> isWhereExpected(root, exercise))) {
      List<String> paths = roots.stream().map(root -> root.file().path()).toList();
      notes.add(exercise.id() + " was graded from " + String.join(", ", paths) + ".");
    }
    // A wrong name costs every point, which a person may think too harsh.
    List<String> attention =
        Stream.concat(versions.attention().stream(), misnamed.stream()).toList();
    return new Selection(List.copyOf(roots), support, untouched, List.copyOf(notes), attention);
  }

  /**
   * A class is chosen before those that it uses, since where it lies tells which of them it means.
   */
  private static List<String> usersFirst(List<String> types, HelperResolver helpers) {
    ToLongFunction<String> users =
        type ->
            types.stream()
                .filter(other -> !other.equals(type))
                .filter(
                    other ->
                        helpers.declaring(other).stream()
                            .anyMatch(file -> file.mentions().contains(type)))
                .count();
    return types.stream().sorted(Comparator.comparingLong(users)).toList();
  }

  private static int position(SourceFile root, List<String> types) {
    return root.types().stream().mapToInt(types::indexOf).filter(at -> at >= 0).min().orElse(0);
  }

  private static boolean fitsWith(List<SourceFile> roots, SourceFile file) {
    return roots.stream()
        .allMatch(
            root ->
                Collections.disjoint(
                    HelperResolver.qualifiedTypes(root), HelperResolver.qualifiedTypes(file)));
  }

  /** At the top or in the exercise's own folder, under its class's name: nothing to remark on. */
  private static boolean isWhereExpected(SourceFile root, Exercise exercise) {
    String path = root.file().path();
    return root.types().stream()
        .anyMatch(
            type ->
                path.equals(type + ".java") || path.equals(exercise.id() + "/" + type + ".java"));
  }

  /** Files that were probably meant to be the class, which cannot be graded under their names. */
  private static List<String> nearMisses(Submission submission, String wanted, String exerciseId) {
    List<String> notes = new ArrayList<>();
    String letters = PathHints.letters(wanted);
    for (SourceFile file : submission.files()) {
      if (file.types().isEmpty() || file.types().contains(wanted)) {
        continue;
      }
      List<String> alike =
          file.types().stream().filter(type -> PathHints.letters(type).equals(letters)).toList();
      if (!alike.isEmpty()
          || PathHints.letters(FileNames.className(file.file().fileName())).equals(letters)) {
        String found = alike.isEmpty() ? file.types().get(0) : alike.get(0);
        notes.add(
            "%s declares the class %s, but the exercise %s needs a top-level class named exactly %s. Rename the class."
                .formatted(file.file().path(), found, exerciseId, wanted));
      }
    }
    return notes;
  }
}

package tally.engine.submissions;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tally.engine.javasource.FileNames;
import tally.engine.javasource.MainMethods;
import tally.engine.model.Submission;
import tally.protocol.source.SourceFile;

/** Finds the files that may be a student's program, whose class can have any name. */
public final class ProgramFiles {
  private ProgramFiles() {}

  /** Whether it has a {@code main}, and it or a folder above it is named after the exercise. */
  public static boolean isNamedProgram(SourceFile file, String exerciseId) {
    return isNamedAfter(file, exerciseId) && MainMethods.isIn(file);
  }

  /**
   * The files with a {@code main} that are likeliest to be meant for this exercise.
   *
   * @param others the names of the course's other exercises and their classes
   */
  static List<SourceFile> candidates(
      Submission submission,
      String exerciseId,
      VersionChooser versions,
      Supplier<Set<String>> others) {
    List<SourceFile> mains =
        submission.files().stream()
            .filter(file -> !file.types().isEmpty() && !versions.isGiven(file))
            .filter(MainMethods::isIn)
            .toList();
    List<SourceFile> left = mains.stream().filter(file -> isNamedAfter(file, exerciseId)).toList();
    if (left.stream().allMatch(versions::isStarter)) {
      Set<String> taken = mains.size() == left.size() ? Set.of() : others.get();
      left =
          mains.stream()
              .filter(
                  file ->
                      isNamedAfter(file, exerciseId)
                          || taken.stream().noneMatch(name -> isNamedAfter(file, name)))
              .toList();
    }
    List<SourceFile> written = left.stream().filter(file -> !versions.isStarter(file)).toList();
    return written.isEmpty() ? left : written;
  }

  private static boolean isNamedAfter(SourceFile file, String name) {
    String letters = PathHints.letters(name);
    return PathHints.of(file).isInFolderOf(name)
        || Stream.concat(
                Stream.of(FileNames.className(file.file().fileName())),
                MainMethods.owner(file.file()).stream())
            .anyMatch(own -> PathHints.letters(own).equals(letters));
  }
}

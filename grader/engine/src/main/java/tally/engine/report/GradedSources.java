package tally.engine.report;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tally.engine.io.AtomicFile;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Fingerprint;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.protocol.source.TextFile;
import tally.protocol.util.Folders;

/**
 * Writes the files that were graded as {@code graded-sources/EXERCISE/STUDENT/Name.java}, which is
 * the layout that plagiarism detectors take. MOSS reads one level only, so packages get no folders.
 */
final class GradedSources {
  static final String FOLDER = "graded-sources";

  private GradedSources() {}

  static void write(Results results, Path out) {
    Path root = out.resolve(FOLDER);
    Map<String, String> students =
        PageNames.stems(results.submissions().stream().map(SubmissionResult::id).toList());
    Map<Path, String> files = new HashMap<>();
    Set<List<Object>> written = new HashSet<>();
    for (SubmissionResult student : results.submissions()) {
      for (ExerciseResult exercise : student.exercises()) {
        // A group's work is written once, or its members would be reported as copying each other.
        List<String> texts = exercise.sources().stream().map(TextFile::text).toList();
        if (written.add(List.of(exercise.id(), authorOf(student, exercise), texts))) {
          Path folder = root.resolve(exercise.id()).resolve(students.get(student.id()));
          add(exercise.sources(), folder, files);
        }
      }
    }
    removeStale(root, files.keySet());
    files.entrySet().parallelStream()
        .forEach(file -> AtomicFile.write(file.getKey(), file.getValue()));
  }

  private static String authorOf(SubmissionResult student, ExerciseResult exercise) {
    Fingerprint print = exercise.fingerprint();
    return print != null
        ? print.author()
        : Objects.requireNonNullElse(student.finalGrade().workOf(), student.id());
  }

  private static void add(List<TextFile> sources, Path folder, Map<Path, String> files) {
    Set<String> taken = new HashSet<>();
    for (TextFile source : sources) {
      String stem = PageNames.stem(source.fileName().replaceFirst("\\..*", ""));
      String name = stem.isEmpty() ? "Source" : stem;
      while (!taken.add(PageNames.folded(name))) {
        name += "_";
      }
      files.put(folder.resolve(name + ".java"), source.text());
    }
  }

  /** Removes the Java files that this run does not write, and folders that are left empty. */
  private static void removeStale(Path path, Set<Path> current) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      Folders.children(path).forEach(child -> removeStale(child, current));
      if (Folders.children(path).isEmpty()) {
        Folders.remove(path);
      }
    } else if (!current.contains(path)
        && (path.toString().endsWith(".java") || AtomicFile.isDraft(path))) {
      Folders.remove(path);
    }
  }
}

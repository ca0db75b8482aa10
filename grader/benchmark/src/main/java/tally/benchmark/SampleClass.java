package tally.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import tally.engine.course.Course;
import tally.engine.course.KnownSolution;
import tally.protocol.source.TextFile;

/** Writes classes of distinct submissions, drawn in turn from the exercises' known solutions. */
final class SampleClass {
  static final List<String> EXERCISES = List.of("closest-pair", "karatsuba", "merge-sort", "power");

  /** What a student hands in, for all four exercises. */
  enum Kind {
    RIGHT,
    FAULTY,
    LOOPING
  }

  private final Course course = Course.builtIn();
  private final Map<String, List<KnownSolution>> solutions = new ConcurrentHashMap<>();

  Course course() {
    return course;
  }

  /** In a mixed class every fourth student is slow or wrong, or loops for ever. */
  static Kind mixed(int student) {
    return student % 4 != 3 ? Kind.RIGHT : student % 12 == 11 ? Kind.LOOPING : Kind.FAULTY;
  }

  static String id(int student) {
    return String.format(Locale.ROOT, "student-%04d", student);
  }

  Path write(Path folder, int students, IntFunction<Kind> kinds) throws IOException {
    for (int student = 0; student < students; student++) {
      Path home = Files.createDirectories(folder.resolve(id(student)));
      for (String exercise : EXERCISES) {
        TextFile file = solution(exercise, student, kinds.apply(student));
        Files.writeString(home.resolve(file.fileName()), file.text());
      }
    }
    return folder;
  }

  /** In the default package, with a method of its own so that no two students' code is the same. */
  TextFile solution(String exercise, int student, Kind kind) {
    String text;
    if (kind == Kind.LOOPING) {
      text =
          course.exercise(exercise).starter().stream()
              .filter(file -> file.fileName().equals(fileName(exercise)))
              .findFirst()
              .orElseThrow()
              .text()
              .replaceFirst(
                  "throw new UnsupportedOperationException\\(.*\\);", "for (int i = 0; ; i++) {}");
    } else {
      List<KnownSolution> pool =
          solutions.computeIfAbsent(exercise, course::solutions).stream()
              .filter(known -> known.files().size() == 1 && isRight(known) == (kind == Kind.RIGHT))
              .toList();
      // Dividing keeps the turn from falling in step with the mixed class's pattern.
      text =
          pool.get((student + student / 4) % pool.size())
              .files()
              .get(0)
              .text()
              .replaceFirst("(?m)^package .*;", "");
    }
    int end = text.lastIndexOf('}');
    return new TextFile(
        fileName(exercise),
        text.substring(0, end) + "  static int student() { return " + student + "; }\n}\n");
  }

  private String fileName(String exercise) {
    return course.classesOf(exercise).get(0) + ".java";
  }

  private static boolean isRight(KnownSolution known) {
    return known.verdict() != null
        && known.verdict().atLeast() != null
        && known.verdict().atLeast().compareTo(BigDecimal.TEN) == 0;
  }
}

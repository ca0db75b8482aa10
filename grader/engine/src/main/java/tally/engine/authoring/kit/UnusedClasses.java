package tally.engine.authoring.kit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import tally.protocol.job.CompiledChecks;
import tally.protocol.util.ClassMentions;
import tally.protocol.util.JarContents;

/** Finds the classes of Tally's own libraries that a kit or bundle can do without. */
final class UnusedClasses {
  private static final String CLASS = ".class";

  /** Tally uses a small part of these, and they load none of their classes by a computed name. */
  private static final String COMMONS = "org/apache/commons/";

  private static final String JUNIT_4 =
      "(junit|org/hamcrest|org/junit/(?!jupiter/|platform/)[^/]+)(/.*)?";

  /** These serve other commands, IDEs and HTML pages, and not {@code check --format}. */
  private static final String FOR_OTHER_USES =
      "(com/fasterxml/jackson/(databind|dataformat|annotation)|org/yaml|org/jline|me/tongfei|gg/jte|com/github/difflib"
          + "|tally/engine/(authoring|export/gradebook|report/html))/.*|.*\\.java";

  private final Map<String, byte[]> jar;
  private final Set<String> needed = new HashSet<>();

  private UnusedClasses(Map<String, byte[]> jar) {
    this.jar = jar;
  }

  /**
   * Tells by its name whether an entry of tally.jar can be left out. Checks may use any library in
   * that jar, so what they mention stays.
   *
   * @param checksOnly whether the jar will only ever check one submission for a platform
   */
  static Predicate<String> in(Map<String, byte[]> jar, RecordedCourse course, boolean checksOnly) {
    Set<String> byCourse = mentionedBy(course);
    List<byte[]> tally = new ArrayList<>();
    jar.forEach(
        (name, bytes) -> {
          if (name.startsWith("tally/") && name.endsWith(CLASS)) {
            tally.add(bytes);
          }
        });
    UnusedClasses classes = new UnusedClasses(jar);
    classes.keep(byCourse);
    classes.keep(UsedJars.mentionedBy(tally));
    boolean hasJUnit4 = byCourse.stream().anyMatch(name -> classes.isOf(JUNIT_4, name));
    boolean hasAll =
        !checksOnly || byCourse.stream().anyMatch(name -> classes.isOf(FOR_OTHER_USES, name));
    return entry -> {
      boolean optional = entry.startsWith(COMMONS) || (!hasJUnit4 && entry.matches(JUNIT_4));
      return (optional && entry.endsWith(CLASS) && !classes.needed.contains(entry))
          || (!hasAll && entry.matches(FOR_OTHER_USES));
    };
  }

  private boolean isOf(String library, String name) {
    return jar.containsKey(name + CLASS) && name.matches(library);
  }

  /** Of JUnit 4, the JVM needs only what it takes to verify Tally's own classes. */
  private void keep(Set<String> roots) {
    Deque<String> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      String name = open.pop();
      byte[] bytes = jar.get(name + CLASS);
      if (bytes != null
          && (name.startsWith(COMMONS) || name.matches(JUNIT_4))
          && needed.add(name + CLASS)) {
        ClassMentions mentions = ClassMentions.of(bytes);
        open.addAll(name.startsWith(COMMONS) ? mentions.names() : mentions.parents());
      }
    }
  }

  private static Set<String> mentionedBy(RecordedCourse course) {
    List<byte[]> files = new ArrayList<>();
    for (RecordedExercise exercise : course.exercises()) {
      CompiledChecks checks = exercise.recording().checks();
      files.addAll(UsedJars.ownFiles(checks));
      checks.libraryJars().forEach((name, jar) -> files.addAll(JarContents.of(jar, name).values()));
    }
    return UsedJars.mentionedBy(files);
  }
}

package tally.engine.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import tally.protocol.exercise.CheckLibrary;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.TextFile;
import tally.protocol.util.JarContents;

/** A course's own {@code given/} and {@code lib/}, and the part of them that each exercise gets. */
final class SharedFolders {
  private final List<ScannedSource> given;
  private final SortedMap<String, byte[]> givenJars;
  private final CourseFiles courseGiven;
  private final List<TextFile> library;
  private final List<ScannedSource> helpers;
  private final SortedMap<String, byte[]> libraryJars;

  /**
   * What one exercise has, from its own folder and the course's together.
   *
   * @param checks its checks, with the {@code lib/} sources that must be compiled beside them
   */
  record Share(
      List<TextFile> given,
      Map<String, byte[]> givenJars,
      List<TextFile> checks,
      CheckLibrary library) {}

  SharedFolders(CourseFiles course) {
    courseGiven = course.folder(CourseLayout.GIVEN);
    SortedMap<String, byte[]> givenFiles = courseGiven.readAll();
    given = ScannedSource.all(CourseFiles.javaFiles(givenFiles));
    givenJars = jarsIn(givenFiles);
    SortedMap<String, byte[]> libraryFiles = course.folder(CourseLayout.LIB).readAll();
    library = CourseFiles.javaFiles(libraryFiles);
    helpers = ScannedSource.all(library);
    libraryJars = jarsIn(libraryFiles);
  }

  /**
   * @param solution the reference's files, whose types are the exercise's own
   * @param starter only adds to what the exercise uses
   */
  Share shareOf(
      CourseFiles givenFolder,
      List<TextFile> solution,
      List<TextFile> starter,
      List<TextFile> checks) {
    SortedMap<String, byte[]> givenFiles = givenFolder.readAll();
    List<TextFile> ownGiven = CourseFiles.javaFiles(givenFiles);
    SortedMap<String, byte[]> jars = new TreeMap<>(givenJars);
    jars.putAll(jarsIn(givenFiles));
    if (given.isEmpty() && (library.isEmpty() || (ownGiven.isEmpty() && jars.isEmpty()))) {
      return new Share(ownGiven, jars, checks, new CheckLibrary(library, libraryJars));
    }

    List<ScannedSource> handedOut = ScannedSource.all(ownGiven);
    List<ScannedSource> tests = ScannedSource.all(checks);
    List<ScannedSource> own = joined(joined(handedOut, ScannedSource.all(solution)), tests);
    List<ScannedSource> usedHelpers = reachedFrom(tests, notDeclaredIn(tests, helpers));
    List<ScannedSource> usedGiven =
        reachedFrom(
            joined(joined(own, usedHelpers), ScannedSource.all(starter)),
            notDeclaredIn(own, given));

    Set<String> givenNames = new HashSet<>();
    if (!library.isEmpty()) {
      givenNames.addAll(namesIn(givenJars, courseGiven));
      givenNames.addAll(namesIn(jarsIn(givenFiles), givenFolder));
    }
    joined(given, handedOut).forEach(file -> givenNames.addAll(file.types()));
    helpers.forEach(file -> givenNames.removeAll(file.types()));
    List<ScannedSource> independent = notUsing(givenNames, helpers);
    // Given types are loaded with the solution, where a shared library cannot see them.
    List<ScannedSource> moved = independent.containsAll(usedHelpers) ? List.of() : usedHelpers;
    moved.forEach(file -> givenNames.addAll(file.types()));
    List<ScannedSource> left = notUsing(givenNames, notDeclaredIn(moved, independent));
    return new Share(
        joined(ownGiven, texts(usedGiven)),
        jars,
        joined(checks, inLibraryFolder(moved)),
        new CheckLibrary(texts(left), libraryJars));
  }

  private static List<ScannedSource> notDeclaredIn(
      List<ScannedSource> own, List<ScannedSource> shared) {
    return shared.stream()
        .filter(file -> own.stream().allMatch(it -> Collections.disjoint(it.types(), file.types())))
        .toList();
  }

  /** The candidates that the users mention, directly or through other candidates. */
  private static List<ScannedSource> reachedFrom(
      List<ScannedSource> users, List<ScannedSource> candidates) {
    Set<String> mentioned = new HashSet<>();
    users.forEach(user -> mentioned.addAll(user.uses()));
    List<ScannedSource> reached;
    int known;
    do {
      known = mentioned.size();
      reached =
          candidates.stream()
              .filter(file -> !Collections.disjoint(mentioned, file.types()))
              .toList();
      reached.forEach(file -> mentioned.addAll(file.uses()));
    } while (mentioned.size() > known);
    return reached;
  }

  /** The files that mention none of the names, directly or through each other. */
  private static List<ScannedSource> notUsing(Set<String> names, List<ScannedSource> files) {
    Set<String> avoided = new HashSet<>(names);
    List<ScannedSource> left = new ArrayList<>(files);
    List<ScannedSource> using;
    do {
      using = left.stream().filter(file -> !Collections.disjoint(avoided, file.uses())).toList();
      using.forEach(file -> avoided.addAll(file.types()));
    } while (left.removeAll(using));
    return left;
  }

  private static SortedMap<String, byte[]> jarsIn(SortedMap<String, byte[]> files) {
    SortedMap<String, byte[]> jars = new TreeMap<>(files);
    jars.keySet().removeIf(name -> !name.toLowerCase(Locale.ROOT).endsWith(".jar"));
    return jars;
  }

  /** What a source must mention to use a jar: a package of it, or a class that is in none. */
  private static Set<String> namesIn(Map<String, byte[]> jars, CourseFiles folder) {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
      JarContents.of(jar.getValue(), folder.describe(jar.getKey())).keySet().stream()
          .filter(name -> name.endsWith(".class"))
          .forEach(
              name -> names.add(name.replaceFirst("(/[^/]*)?\\.class$", "").replace('/', '.')));
    }
    return names;
  }

  private static List<TextFile> inLibraryFolder(List<ScannedSource> files) {
    return texts(files).stream()
        .map(file -> new TextFile(Exercise.FROM_LIBRARY + file.path(), file.text()))
        .toList();
  }

  private static List<TextFile> texts(List<ScannedSource> files) {
    return files.stream().map(ScannedSource::file).toList();
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

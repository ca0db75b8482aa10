package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Picks the files that tests read: class-path resources, and whatever a string in the code names.
 */
final class DataFiles {
  private static final long MOST_BYTES = 64L << 20;

  private static final Pattern RESOURCE =
      Pattern.compile("(?:(?:src/)?(?:main/|tests?/)?(?:resources|res)|test-?resources)/(.+)");
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(?i).*\\.(?:java|jar|iml)|pom\\.xml|gradlew.*|gradle/.*|.*\\.gradle(?:\\.kts)?");

  private DataFiles() {}

  /**
   * Maps each path within {@code checks/} to the project's file that goes there.
   *
   * @param code the tests, and the part of the solution that they reach
   */
  static SortedMap<String, String> choose(
      ProjectFolder project, List<JavaFile> code, ImportNotes notes) {
    Set<String> named =
        code.stream()
            .flatMap(file -> file.literals().stream())
            .map(text -> text.replaceAll("^(?:\\.?/)+|/+$", ""))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.toSet());
    List<String> roots =
        code.stream().map(JavaFile::sourceRoot).filter(it -> !it.isEmpty()).distinct().toList();
    SortedMap<String, String> chosen = new TreeMap<>();
    List<String> tooLarge = new ArrayList<>();
    long bytes = 0;
    for (String path : project.paths()) {
      List<String> places =
          NOT_DATA.matcher(path).matches() ? List.of() : places(path, roots, named);
      long size = places.isEmpty() ? 0 : project.root().resolve(path).toFile().length();
      if (bytes + size > MOST_BYTES) {
        tooLarge.add(path);
        continue;
      }
      bytes += size;
      // On a class path, the tests' resources come before the solution's.
      places.forEach(
          place -> chosen.merge(place, path, (old, it) -> it.contains("test") ? it : old));
    }
    if (!tooLarge.isEmpty()) {
      notes.problem(
          "These would take the data files past "
              + (MOST_BYTES >> 20)
              + " MB: "
              + ImportNotes.some(tooLarge)
              + ".",
          "Copy those that tests read into checks/, by the same path.");
    }
    return chosen;
  }

  private static List<String> places(String path, List<String> roots, Set<String> named) {
    List<String> places = new ArrayList<>();
    Matcher resource = RESOURCE.matcher(path);
    if (resource.matches()) {
      places.add(resource.group(1));
    }
    // Tally lays every file under Maven's two folders of resources as well.
    if (isNamed(path, named) && !path.matches("src/(?:main|test)/resources/.*")) {
      places.add(path);
      roots.stream()
          .filter(path::startsWith)
          .filter(root -> !resource.matches())
          .forEach(root -> places.add(path.substring(root.length())));
    }
    return places;
  }

  /** Whether a string names the file, the end of its path, or a folder that holds it. */
  private static boolean isNamed(String path, Set<String> named) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (named.contains(path.substring(slash + 1)) || named.contains(path.substring(0, slash))) {
        return true;
      }
    }
    // A name may be put together, as in "data/case" + i + ".txt" or name + ".txt".
    int dot = path.lastIndexOf('.');
    String stem = path.substring(0, Math.max(0, dot));
    return named.contains(path)
        || ((named.contains(stem) || named.contains(stem.replaceFirst("\\d+$", "")))
            && named.contains(path.substring(dot)));
  }
}

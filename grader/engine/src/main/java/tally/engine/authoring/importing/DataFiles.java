package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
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
          "(?i).*\\.(?:jar|iml)|.*-info\\.java|pom\\.xml|gradlew.*|gradle/.*|.*\\.gradle(?:\\.kts)?");

  private DataFiles() {}

  /** The files that are source code. Without a build, one among resources is if others use it. */
  static List<JavaFile> notAmong(List<JavaFile> all, BuildSettings build) {
    List<JavaFile> possible = all.stream().filter(file -> !build.isData(file.path())).toList();
    List<JavaFile> certain =
        possible.stream()
            .filter(
                file ->
                    !RESOURCE.matcher(file.path()).matches() || SortedSources.testMethods(file) > 0)
            .toList();
    List<JavaFile> used = JavaFile.reached(certain, possible);
    return possible.stream().filter(file -> certain.contains(file) || used.contains(file)).toList();
  }

  /**
   * Maps each path within {@code checks/} to the project's file that goes there.
   *
   * @param sources all the source code of the project
   * @param code the tests, and the part of the solution that they reach
   */
  static SortedMap<String, String> choose(
      ProjectFolder project,
      BuildSettings build,
      List<JavaFile> sources,
      List<JavaFile> code,
      ImportNotes notes) {
    Set<String> named =
        code.stream()
            .flatMap(file -> file.literals().stream())
            .map(text -> text.replaceAll("^(?:\\.?/)+|/+$", ""))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.toSet());
    List<String> roots =
        code.stream().map(JavaFile::sourceRoot).filter(it -> !it.isEmpty()).distinct().toList();
    Set<String> sourcePaths = sources.stream().map(JavaFile::path).collect(Collectors.toSet());
    SortedMap<String, String> chosen = new TreeMap<>();
    List<String> tooLarge = new ArrayList<>();
    long bytes = 0;
    for (String path : project.paths()) {
      boolean isData = !NOT_DATA.matcher(path).matches() && !sourcePaths.contains(path);
      List<String> places = isData ? places(path, build, roots, named) : List.of();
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
    placeAsNamed(chosen, named, notes);
    if (!tooLarge.isEmpty()) {
      notes.problem(
          "These would take the data files past %s MB: %s."
              .formatted(MOST_BYTES >> 20, ImportNotes.some(tooLarge)),
          "Copy those that tests read into checks/, by the same path.");
    }
    return chosen;
  }

  /** An IDE may have run the tests in a deeper folder, where a file has a shorter name. */
  private static void placeAsNamed(
      Map<String, String> chosen, Set<String> named, ImportNotes notes) {
    for (String name : new TreeSet<>(named)) {
      List<String> files =
          chosen.keySet().stream()
              .filter(place -> place.endsWith("/" + name))
              .map(chosen::get)
              .distinct()
              .toList();
      boolean folderIsNamed =
          files.stream()
              .anyMatch(
                  file ->
                      named.stream().anyMatch(it -> ("/" + file).endsWith("/" + it + "/" + name)));
      boolean taken =
          chosen.keySet().stream()
              .anyMatch(
                  place -> (place + "/").startsWith(name + "/") || name.startsWith(place + "/"));
      if (files.isEmpty()
          || folderIsNamed
          || taken
          || files.stream().anyMatch(RESOURCE.asMatchPredicate())) {
        continue;
      }
      if (files.size() == 1) {
        chosen.put(name, files.get(0));
        notes.note(
            "The code names " + name + ", so " + files.get(0) + " was copied to that name too.");
      } else {
        notes.problem(
            "The code names " + name + ", which may be " + ImportNotes.some(files) + ".",
            "If it is opened by that name, copy the right one to checks/" + name + ".");
      }
    }
  }

  private static List<String> places(
      String path, BuildSettings build, List<String> roots, Set<String> named) {
    List<String> places = new ArrayList<>();
    for (BuildSettings.Resources resources : build.resources) {
      if (path.startsWith(resources.folder())
          && resources.takes().test(path.substring(resources.folder().length()))) {
        places.add(resources.target() + path.substring(resources.folder().length()));
      }
    }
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

package tally.engine.authoring.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tally.engine.authoring.importing.GradleBuild.Coordinate;
import tally.engine.text.Printable;

/** Has Maven fetch the libraries that a project's build names, and remembers what went wrong. */
final class BuildLibraries {
  private final ProjectFolder project;
  private final BuildSettings build;
  private final boolean offline;
  private final Consumer<String> progress;
  private final Map<Coordinate, String> unfetched = new LinkedHashMap<>();
  private String failure = "";

  BuildLibraries(
      ProjectFolder project, BuildSettings build, boolean offline, Consumer<String> progress) {
    this.project = project;
    this.build = build;
    this.offline = offline;
    this.progress = progress;
  }

  /** {@code wanted} are the classes that the code imports. */
  List<Path> fetch(List<String> wanted) {
    Optional<GradleBuild> gradle = GradleBuild.of(project);
    try {
      if (project.paths().contains("pom.xml")) {
        announce("pom.xml");
        return new MavenResolver(offline).jarsOf(project.root().resolve("pom.xml"));
      } else if (gradle.isPresent()) {
        announce("the Gradle build");
        return fromGradle(gradle.get(), wanted);
      }
    } catch (MavenResolver.Unresolved e) {
      failure = " " + e.getMessage();
    }
    return List.of();
  }

  /** Why no jar has these classes, as sentences that each follow a space. */
  String whyNot(List<String> missing) {
    Optional<Coordinate> culprit =
        unfetched.keySet().stream().filter(it -> mayHold(it, missing)).findFirst();
    if (culprit.isPresent()) {
      return " " + unfetched.get(culprit.get());
    } else if (!failure.isEmpty() || project.paths().contains("pom.xml") || build.file.isEmpty()) {
      return failure;
    }
    List<String> others = unfetched.keySet().stream().map(GradleBuild.Coordinate::name).toList();
    return " Tally reads the Gradle script as text, and found no library for it there"
        + (others.isEmpty()
            ? "."
            : ", unless it is " + ImportNotes.some(others) + ", which could not be fetched.");
  }

  /** A build may be a stranger's, so whatever it would have Maven contact is said first. */
  private void announce(String source) {
    if (!offline && !build.repositories.isEmpty()) {
      // An address may hold a password.
      List<String> shown =
          build.repositories.stream()
              .map(url -> Printable.line(url.replaceFirst("//[^/]*@", "//")))
              .toList();
      progress.accept(
          "The build names repositories of its own, which Maven may contact: "
              + String.join(", ", shown)
              + ". With --offline it contacts none.");
    }
    Stream.of(".mvn/maven.config", ".mvn/extensions.xml")
        .filter(file -> source.equals("pom.xml") && project.text(file).isPresent())
        .forEach(file -> progress.accept("Maven will also obey the project's " + file + "."));
    progress.accept(
        "Asking Maven" + (offline ? ", offline," : "") + " for the libraries of " + source + ".");
  }

  /** One library that is gone need not stop the rest, so Maven is asked again without it. */
  private List<Path> fromGradle(GradleBuild gradle, List<String> wanted)
      throws MavenResolver.Unresolved {
    List<Coordinate> left = new ArrayList<>(gradle.coordinates());
    left.removeIf(
        it -> !it.platform() && it.group().matches("org\\.junit.*|junit") && !mayHold(it, wanted));
    while (!left.isEmpty()) {
      try {
        return new MavenResolver(offline).jarsOfText(GradleBuild.pom(left, build.repositories));
      } catch (MavenResolver.Unresolved e) {
        List<Coordinate> blamed =
            left.stream().filter(it -> e.log.contains(it.group() + ":" + it.name() + ":")).toList();
        blamed.forEach(it -> unfetched.put(it, String.valueOf(e.getMessage())));
        boolean fewer =
            blamed.isEmpty()
                ? left.removeIf(it -> !it.platform() && !mayHold(it, wanted))
                : left.removeAll(blamed);
        if (!fewer || (blamed.isEmpty() && left.isEmpty())) {
          throw e;
        }
      }
    }
    return List.of();
  }

  private static boolean mayHold(Coordinate library, List<String> classes) {
    return classes.stream()
        .anyMatch(
            name -> name.startsWith(library.group()) || name.contains("." + library.name() + "."));
  }
}

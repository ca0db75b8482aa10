package tally.engine.authoring.importing;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.course.CourseLayout;
import tally.engine.io.IoErrorText;

/**
 * Finds the jars that the solution and the tests use. It looks in the course, then in the project,
 * and asks Maven only for what is still missing.
 */
final class LibraryChooser {
  /** What every check can use with no jar in the course. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "(?:org\\.junit(?!\\.(?:contrib|platform\\.(?:suite|runner)|jupiter\\.migration))|junit"
              + "|org\\.hamcrest|org\\.opentest4j|org\\.apiguardian|de\\.tum\\.in\\.test|tally\\.api)"
              + "\\..*");

  private static final Pattern QUALIFIED_NAME =
      Pattern.compile("(?<![\\w.\"/])(?:com|org|net|edu|io)(?:\\.[a-z_]\\w*+)++\\.[A-Z]\\w*");

  private static final Set<String> JDK_PACKAGES =
      ModuleFinder.ofSystem().findAll().stream()
          .flatMap(module -> module.descriptor().packages().stream())
          .collect(Collectors.toSet());

  private final ImportNotes notes;
  private final BuildLibraries build;
  private final Path course;
  private final Set<String> ownPackages = new HashSet<>();
  private final Set<String> ownTypes = new HashSet<>();
  private final List<Jar> courseGiven;
  private final List<Jar> courseLib;
  private final List<Jar> offered;

  /**
   * The jars to copy: {@code given} for students' code, and {@code lib} for the tests alone.
   *
   * @param usesGiven whether any code calls a given jar, the course's own included
   */
  record Libraries(List<Jar> given, List<Jar> lib, boolean usesGiven) {}

  LibraryChooser(ProjectFolder project, Path course, ImportNotes notes, BuildLibraries build) {
    this.notes = notes;
    this.build = build;
    this.course = course;
    courseGiven = jarsIn(inCourse(CourseLayout.GIVEN));
    courseLib = jarsIn(inCourse(CourseLayout.LIB));
    offered = jarsIn(project);
  }

  /**
   * Chooses the jars, and lists the names that none provides.
   *
   * @param solution the part of the solution that the tests reach
   * @param own every Java file of the project
   */
  Libraries choose(List<JavaFile> solution, List<JavaFile> tests, List<JavaFile> own) {
    own.forEach(this::know);
    JavaFile.allIn(inCourse(CourseLayout.GIVEN)).forEach(this::know);
    SortedMap<String, JavaFile> bySolution = foreignNames(solution, courseGiven);
    JavaFile.allIn(inCourse(CourseLayout.LIB)).forEach(this::know);
    SortedMap<String, JavaFile> byTests = foreignNames(tests, concat(courseGiven, courseLib));
    List<String> wanted =
        Stream.concat(bySolution.keySet().stream(), byTests.keySet().stream()).toList();
    if (wanted.stream().anyMatch(name -> provider(name, offered).isEmpty())) {
      offered.addAll(read(build.fetch(wanted).stream()));
    }
    offered.addAll(courseLib);

    List<Jar> given = withDependencies(bySolution.keySet(), solution, courseGiven);
    List<Jar> present = concat(given, concat(courseGiven, courseLib));
    List<Jar> lib = withDependencies(byTests.keySet(), tests, present);
    boolean usesGiven =
        !given.isEmpty()
            || Stream.concat(solution.stream(), tests.stream())
                .flatMap(
                    file ->
                        Stream.concat(
                            file.source().imports().stream(), file.source().mentions().stream()))
                .anyMatch(name -> provider(name, courseGiven).isPresent());
    listMissing(bySolution, "the exercise's given/, so that students' code may use it");
    byTests.keySet().removeAll(bySolution.keySet());
    listMissing(byTests, "the course's lib/");
    return new Libraries(given, lib, usesGiven);
  }

  private void know(JavaFile file) {
    ownPackages.add(file.source().packageName());
    file.source().types().forEach(type -> ownTypes.add(file.source().qualified(type)));
  }

  private ProjectFolder inCourse(String name) {
    Path folder = course.resolve(name);
    return Files.isDirectory(folder)
        ? ProjectFolder.read(folder, List.of())
        : new ProjectFolder(folder, List.of());
  }

  private List<Jar> jarsIn(ProjectFolder folder) {
    return read(folder.endingIn(".jar").map(folder.root()::resolve));
  }

  /** Each name that must come from a jar which is not there yet, with a file that uses it. */
  private SortedMap<String, JavaFile> foreignNames(List<JavaFile> files, List<Jar> present) {
    SortedMap<String, JavaFile> names = new TreeMap<>();
    for (JavaFile file : files) {
      Stream.concat(file.source().imports().stream(), file.all(QUALIFIED_NAME).stream())
          .filter(name -> !isKnown(name) && provider(name, present).isEmpty())
          .forEach(name -> names.putIfAbsent(name, file));
    }
    return names;
  }

  private boolean isKnown(String name) {
    String home = packageOf(name);
    // Lombok's jar would not help, and it is listed with a fix of its own.
    return JDK_PACKAGES.contains(home)
        || name.startsWith("lombok.")
        || BUILT_IN.matcher(name).matches()
        || (name.equals(home + ".*") && ownPackages.contains(home))
        || ownTypes.stream().anyMatch(type -> (name + ".").startsWith(type + "."));
  }

  /** The jars that provide these names, and those that they need in turn, less what is present. */
  private List<Jar> withDependencies(Set<String> names, List<JavaFile> users, List<Jar> present) {
    List<Jar> chosen = new ArrayList<>();
    Consumer<String> add =
        name -> {
          if (!BUILT_IN.matcher(name).matches()
              && provider(name, concat(present, chosen)).isEmpty()) {
            provider(name, offered).ifPresent(chosen::add);
          }
        };
    names.forEach(add);
    // A class of the user's own package, the unnamed one included, needs no import.
    for (JavaFile user : users) {
      user.source().mentions().stream()
          .map(user.source()::qualified)
          .filter(name -> !ownTypes.contains(name))
          .forEach(add);
    }
    for (int next = 0; next < chosen.size(); next++) {
      try {
        chosen.get(next).references().stream()
            .sorted()
            .filter(name -> !JDK_PACKAGES.contains(packageOf(name)))
            .forEach(add);
      } catch (IOException e) {
        damaged(chosen.get(next).file(), e);
      }
    }
    return chosen;
  }

  private void listMissing(SortedMap<String, JavaFile> names, String folder) {
    Map<String, JavaFile> packages = new TreeMap<>();
    names.forEach(
        (name, user) -> {
          if (provider(name, offered).isEmpty()) {
            packages.putIfAbsent(packageOf(name), user);
          }
        });
    if (!packages.isEmpty()) {
      List<String> uses =
          packages.entrySet().stream()
              .map(it -> it.getKey() + " (" + ProjectFolder.fileName(it.getValue().path()) + ")")
              .toList();
      notes.problem(
          "No jar was found for "
              + ImportNotes.some(uses)
              + "."
              + build.whyNot(packages.keySet().stream().map(name -> name + ".").toList()),
          "Put the jar in "
              + folder
              + ". If it is source code in another folder, import a folder that holds both.");
    }
  }

  private List<Jar> read(Stream<Path> files) {
    List<Jar> jars = new ArrayList<>();
    for (Path file : files.filter(it -> it.toString().endsWith(".jar")).toList()) {
      try {
        jars.add(Jar.read(file));
      } catch (IOException e) {
        damaged(file, e);
      }
    }
    return jars;
  }

  private void damaged(Path jar, IOException cause) {
    notes.problem(
        jar + " cannot be read as a jar: " + IoErrorText.of(cause) + ".",
        "If it is needed, download it again. A Git LFS pointer needs git lfs pull.");
  }

  private static Optional<Jar> provider(String name, List<Jar> jars) {
    return jars.stream().filter(jar -> jar.provides(name)).findFirst();
  }

  /** By convention, a package's name ends before the first capital. */
  private static String packageOf(String name) {
    return name.replaceFirst("\\.[\\p{Lu}*].*", "");
  }

  private static List<Jar> concat(List<Jar> one, List<Jar> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}

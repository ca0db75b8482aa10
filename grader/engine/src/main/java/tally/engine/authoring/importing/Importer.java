package tally.engine.authoring.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.course.CourseLayout;
import tally.engine.course.NewExercise;
import tally.engine.io.IoErrorText;
import tally.protocol.util.UsageException;

/** Writes an exercise from a solved project with its tests. Start reading at {@link #run}. */
public final class Importer {
  /**
   * What to import.
   *
   * @param id null for the name of the project's folder
   * @param starter null to cut one from the solution
   * @param offline whether Maven may use only what it has already
   */
  public record Request(
      Path project,
      Path course,
      @Nullable String id,
      @Nullable Path starter,
      boolean enableDisabled,
      boolean offline) {}

  /**
   * What was written.
   *
   * @param parts the names in each folder that has any, and the settings
   * @param testMethods how many methods are marked as tests in the source
   */
  public record Result(
      String id, Map<String, List<String>> parts, int testMethods, ImportNotes notes) {}

  private final Request request;
  private final ImportNotes notes = new ImportNotes();
  private final ExerciseWriter writer = new ExerciseWriter();
  private final Map<String, List<String>> parts = new LinkedHashMap<>();
  private final ProjectFolder project;

  private Importer(Request request) {
    this.request = request;
    project = ProjectFolder.read(request.project(), Stream.ofNullable(request.starter()).toList());
  }

  /** {@code progress} is told before anything slow. */
  public static Result run(Request request, Consumer<String> progress) {
    return new Importer(request).write(progress);
  }

  private Result write(Consumer<String> progress) {
    String id = id();
    requireOneProject();
    BuildSettings build = BuildSettings.of(project, notes);
    List<JavaFile> own = DataFiles.notAmong(JavaFile.allIn(project), build);
    SortedSources sources = SortedSources.of(own, build, notes);
    Optional<ExercismProject> exercism = ExercismProject.of(project);
    List<JavaFile> starter = exercism.isPresent() ? sources.solution() : null;
    if (exercism.isPresent()) {
      sources = new SortedSources(sources.tests(), exercism.get().solution(sources.solution()));
    }
    requireBothSides(sources);
    starter = request.starter() == null ? starter : starterIn(request.starter());
    StarterAndGiven split =
        starter == null
            ? StarterAndGiven.cutFrom(sources, notes)
            : StarterAndGiven.with(
                sources, starter, exercism.map(ExercismProject::filesToWrite).orElse(Set.of()));

    List<JavaFile> tests = sources.tests();
    List<JavaFile> reached = JavaFile.reached(tests, sources.solution());
    List<JavaFile> tested = reached.isEmpty() ? sources.solution() : reached;
    SortedMap<String, String> data =
        DataFiles.choose(project, build, own, concat(tests, tested), notes);
    UnsupportedParts.list(project, tests, tested, data.values(), notes);
    LibraryChooser.Libraries jars =
        new LibraryChooser(
                project,
                request.course(),
                notes,
                new BuildLibraries(project, build, request.offline(), progress))
            .choose(tested, tests, concat(own, sources.solution()));

    String statement = exercism.map(ExercismProject::statement).orElseGet(this::readme);
    ImportedSpec spec =
        ImportedSpec.of(
            title(id, exercism.isPresent() ? "" : statement),
            build,
            tests,
            tested,
            request.enableDisabled(),
            jars.usesGiven() && !data.isEmpty());

    add(CourseLayout.REFERENCE, split.reference());
    add(CourseLayout.STARTER, split.starter());
    add(CourseLayout.GIVEN, split.given());
    // Only Maven's layout keeps a Java file that is data apart from the tests.
    boolean apart = data.keySet().stream().anyMatch(place -> place.endsWith(".java"));
    add(CourseLayout.CHECKS + (apart ? "/java" : ""), tests);
    jars.given().forEach(jar -> copy(CourseLayout.GIVEN, jar.name(), jar.file()));
    data.forEach(
        (place, path) ->
            copy(
                CourseLayout.CHECKS + (apart ? "/resources" : ""),
                place,
                project.root().resolve(path)));
    writer.add(CourseLayout.SPEC, spec.json().getBytes(UTF_8));
    if (!statement.isBlank()) {
      writer.add(CourseLayout.STATEMENT, statement.getBytes(UTF_8));
    }
    parts.put(CourseLayout.SPEC, List.copyOf(spec.settings().keySet()));
    parts.put("../" + CourseLayout.LIB + "/", writer.write(request.course(), id, jars.lib()));
    parts.values().removeIf(List::isEmpty);
    return new Result(id, parts, tests.stream().mapToInt(SortedSources::testMethods).sum(), notes);
  }

  private String id() {
    Path root = real(request.project());
    if (real(request.course()).startsWith(root)) {
      throw new UsageException(
          request.course()
              + " is inside the project, which import never changes. Give --exercises a folder"
              + " outside it.");
    }
    String name = String.valueOf(request.project().toAbsolutePath().normalize().getFileName());
    String id =
        request.id() != null
            ? request.id()
            : name.replaceAll("[^A-Za-z0-9]{2,}|[^\\w.-]", "-").replaceAll("^[-_.]|[-_.]$", "");
    NewExercise.requireFree(request.course(), id, " Choose another id with --id.");
    return id;
  }

  /** The path with its links followed, as far as it exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    try {
      return Files.exists(absolute) || parent == null
          ? absolute.toRealPath()
          : real(parent).resolve(absolute.getFileName());
    } catch (IOException e) {
      throw IoErrorText.unreadable(path, e);
    }
  }

  private void requireOneProject() {
    List<String> inner =
        project.paths().stream()
            .filter(path -> path.contains("/"))
            .filter(path -> ProjectFolder.BUILD_FILES.contains(ProjectFolder.fileName(path)))
            .map(path -> path.substring(0, path.lastIndexOf('/')))
            .distinct()
            .toList();
    if (!inner.isEmpty()
        && project
            .endingIn(".java")
            .allMatch(path -> inner.stream().anyMatch(it -> path.startsWith(it + "/")))) {
      throw new UsageException(
          "%s is the folder above %s. Import one project at a time, as in: tally import %s --exercises %s"
              .formatted(
                  request.project(),
                  ImportNotes.some(inner),
                  request.project().resolve(inner.get(0)),
                  request.course()));
    }
  }

  private void requireBothSides(SortedSources sources) {
    if (sources.tests().stream().allMatch(file -> SortedSources.testMethods(file) == 0)) {
      throw new UsageException(
          request.project()
              + " holds no JUnit test written in Java, so nothing was imported. Give the folder that"
              + " has both the solution and its tests. Tests in a main method need @Test methods"
              + " in their place.");
    } else if (sources.solution().isEmpty()) {
      throw new UsageException(
          request.project()
              + " holds tests but no solution apart from them, so nothing was imported. Give the"
              + " folder that has both. If a class holds its own tests, move them to a class of"
              + " their own.");
    }
  }

  private List<JavaFile> starterIn(Path folder) {
    BuildSettings none = new BuildSettings();
    List<JavaFile> all =
        DataFiles.notAmong(JavaFile.allIn(ProjectFolder.read(folder, List.of())), none);
    List<JavaFile> starter = SortedSources.of(all, none, new ImportNotes()).solution();
    if (starter.isEmpty()) {
      throw new UsageException("--starter " + folder + " holds no Java file apart from tests.");
    }
    return starter;
  }

  private String readme() {
    return project.paths().stream()
        .filter(
            path -> path.toLowerCase(Locale.ROOT).matches("readme(?:\\.md|\\.markdown|\\.txt)?"))
        .findFirst()
        .flatMap(project::text)
        .orElse("");
  }

  private static String title(String id, String statement) {
    String words = id.replaceAll("[-_]", " ");
    return statement
        .strip()
        .lines()
        .limit(1)
        .filter(line -> line.matches("#+ +[^\\s\\[!<].{0,100}"))
        .map(line -> line.replaceFirst("#+", "").strip())
        .findFirst()
        .orElse(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
  }

  private void add(String folder, List<JavaFile> files) {
    writer.add(folder, files);
    parts.put(folder + "/", files.stream().map(it -> ProjectFolder.fileName(it.path())).toList());
  }

  private void copy(String folder, String path, Path original) {
    writer.copy(folder + "/" + path, original);
    parts.merge(folder + "/", List.of(path), Importer::concat);
  }

  private static <T> List<T> concat(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}

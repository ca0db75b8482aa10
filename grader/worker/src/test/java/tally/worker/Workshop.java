package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.course.Course;
import tally.engine.javasource.MainMethods;
import tally.engine.javasource.SourceParser;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Aim;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Writes an exercise to disk, and grades solutions to it in this JVM with the real compiler. */
public final class Workshop implements AutoCloseable {
  private static final String IMPORTS =
      "import static org.junit.jupiter.api.Assertions.*; import java.util.*; import"
          + " java.util.stream.*; import org.junit.jupiter.api.*; import"
          + " org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*; import"
          + " tally.api.*;";

  private final InputStream in = System.in;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final JobRunner jobRunner;
  private final Path course;
  private PreparedExercise prepared;

  /** How one solution fared, with its outcomes by check name. */
  public record Graded(Build build, Map<String, Outcome> outcomes, Map<String, Outcome> byId) {
    public List<String> passed() {
      return outcomes.keySet().stream()
          .filter(name -> outcomes.get(name).status() == CheckStatus.PASSED)
          .toList();
    }

    public String message(String check) {
      return outcomes.get(check).message();
    }

    public String problems() {
      return build.problems().toString();
    }
  }

  Workshop(Path course) {
    this.course = course;
    this.jobRunner = new JobRunner(course.resolve(".scratch"));
  }

  /** A place in the exercise's folder, whose parent exists. */
  Path path(String path) throws IOException {
    Path file = course.resolve("sample").resolve(path).normalize();
    Files.createDirectories(file.getParent());
    return file;
  }

  public Workshop file(String path, String text) throws IOException {
    Files.writeString(path(path), text);
    return this;
  }

  public Workshop reference(String... sources) throws IOException {
    for (SourceFile file : parse(sources)) {
      file("reference/" + file.file().path(), file.file().text());
    }
    return this;
  }

  public PreparedExercise checks(String source) throws IOException {
    file(
        "checks/SampleTest.java",
        source.startsWith("package") ? source.replaceFirst(";", ";" + IMPORTS) : IMPORTS + source);
    if (!Files.exists(course.resolve("sample/exercise.json"))) {
      file("exercise.json", "{\"title\": \"Sample\"}");
    }
    return prepare();
  }

  /** Records the exercise as its files now stand. */
  PreparedExercise prepare() {
    Course opened = Course.open(course);
    jobRunner.readCasesFrom(opened::caseFile);
    Exercise exercise = opened.exercise("sample");
    prepared = onDeepStack(() -> jobRunner.prepare(exercise, 1));
    return prepared;
  }

  public Graded grade(String... sources) {
    return gradeOn(check -> true, sources);
  }

  /** Runs only the checks whose names are wanted. */
  Graded gradeOn(Predicate<String> isWanted, String... sources) {
    return run(Aim.GRADE, isWanted, sources);
  }

  public Graded countCatches(String... sources) {
    return run(Aim.COUNT_CATCHES, check -> true, sources);
  }

  private Graded run(Aim aim, Predicate<String> isWanted, String... sources) {
    Set<String> skipped =
        prepared.plan().stream()
            .filter(check -> !isWanted.test(check.name()))
            .map(check -> check.id())
            .collect(Collectors.toSet());
    Map<Boolean, List<SourceFile>> files =
        parse(sources).stream()
            .collect(
                Collectors.partitioningBy(
                    file ->
                        !Collections.disjoint(file.types(), prepared.spec().classes())
                            || (prepared.spec().program() != null && MainMethods.isIn(file))));
    List<Build> builds = new ArrayList<>();
    Map<String, Outcome> byId = new HashMap<>();
    onDeepStack(
        () -> {
          jobRunner.grade(
              prepared,
              new Selection(files.get(true), files.get(false), false, List.of(), List.of()),
              skipped,
              new JobRunner.Listener() {
                @Override
                public Aim aim() {
                  return aim;
                }

                @Override
                public void built(Build build) {
                  builds.add(build);
                }

                @Override
                public void started(String checkId) {
                  assertThat(byId).doesNotContainKey(checkId);
                }

                @Override
                public void finished(Outcome outcome) {
                  assertThat(byId.put(outcome.checkId(), outcome)).isNull();
                }
              });
          return true;
        });
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    prepared.plan().stream()
        .filter(check -> byId.containsKey(check.id()))
        .forEach(check -> outcomes.put(check.name(), byId.get(check.id())));
    return new Graded(builds.get(0), outcomes, byId);
  }

  private static List<SourceFile> parse(String... sources) {
    return Stream.of(sources)
        .map(
            text -> {
              SourceFile parsed = SourceParser.parse(new TextFile("Unnamed.java", text));
              return SourceParser.parse(
                  new TextFile(
                      parsed.qualified(parsed.types().get(0)).replace('.', '/') + ".java", text));
            })
        .toList();
  }

  private static <T> T onDeepStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "grading", 512L << 20).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    System.setIn(in);
    System.setOut(out);
    System.setErr(err);
  }
}

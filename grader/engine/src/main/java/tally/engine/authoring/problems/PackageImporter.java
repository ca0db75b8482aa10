package tally.engine.authoring.problems;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.course.Course;
import tally.engine.course.CourseLayout;
import tally.engine.course.NewExercise;
import tally.engine.grading.Grader;
import tally.engine.io.IoErrorText;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.MainMethods;
import tally.engine.javasource.SourceParser;
import tally.engine.pool.GraderFault;
import tally.protocol.exercise.Program;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * Writes an exercise from a problem package, whole or not at all. Start reading at {@link #run}.
 */
public final class PackageImporter {
  private static final String ARCHIVE = "(?i)\\.(zip|kpp)$";

  /**
   * What was written.
   *
   * @param notes the choices that were made, and what was left out
   */
  public record Result(String id, List<String> notes) {}

  private final ProblemPackage problem;
  private final String id;
  private final Path folder;
  private final TestData data;
  private final List<TextFile> validator;
  private final List<TextFile> given;
  private final List<JurySolution> jury;
  private final ExerciseTexts texts;
  private final Statement statement;
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private boolean starterMayScore;

  private PackageImporter(ProblemPackage problem, String id, Path folder) {
    this.problem = problem;
    this.id = id;
    this.folder = folder;
    validator = problem.validator();
    data = new TestData(problem);
    jury = JurySolution.allIn(problem);
    if (jury.stream().noneMatch(JurySolution::setsLimit)) {
      throw problem
          .files()
          .refusal(
              "has no accepted Java solution",
              "Add one to submissions/accepted/: the limit in steps comes from it.");
    }
    given =
        problem.javaIn(
            problem.files().below("include/java").isEmpty() ? "include/default" : "include/java");
    texts = new ExerciseTexts(problem, data, data.awards(), !validator.isEmpty());
    statement = Statement.of(problem);
    title = problem.name().or(statement::title).orElse(id);
  }

  /** Whether this is a problem package, a zip or a contest's folder, and so no project. */
  public static boolean recognises(Path path) {
    return Files.isRegularFile(path)
        ? Pattern.compile(ARCHIVE).matcher(path.toString()).find()
        : isPackage(path)
            || Folders.children(path).stream()
                .anyMatch(
                    child ->
                        Files.exists(child.resolve(PackageFiles.SETTINGS))
                            && Files.isDirectory(child.resolve("data")));
  }

  /**
   * Imports a package.
   *
   * @param chosenId null for the name of its folder or zip
   * @param graders opens a grader, which finds the slowest accepted solution
   */
  public static Result run(
      Path origin, Path course, @Nullable String chosenId, Function<Course, Grader> graders) {
    if (Files.isDirectory(origin) && !isPackage(origin)) {
      throw new UsageException(
          origin + " is a folder of problem packages. Import them one at a time.");
    } else if (course
        .toAbsolutePath()
        .normalize()
        .startsWith(origin.toAbsolutePath().normalize())) {
      throw new UsageException(
          course
              + " is inside the package, which import never changes. Give --exercises a folder outside it.");
    }
    String name =
        String.valueOf(origin.toAbsolutePath().normalize().getFileName()).replaceFirst(ARCHIVE, "");
    String id =
        chosenId != null ? chosenId : name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    NewExercise.requireFree(course, id, " Choose another id with --id.");
    // A course ignores a folder whose name begins with a dot.
    Path draft = course.resolve("." + id + "-" + ProcessHandle.current().pid());
    try (PackageFiles files = PackageFiles.open(origin)) {
      if (Stream.of(PackageFiles.SETTINGS, "problem.xml").noneMatch(files::has)
          && files.below("data").isEmpty()) {
        throw new UsageException(
            origin
                + " is no problem package: it has no problem.yaml and no data/. To import a project, unpack it first.");
      }
      PackageImporter importer =
          new PackageImporter(new ProblemPackage(files), id, draft.resolve(id));
      importer.write(graders);
      Files.move(draft.resolve(id), course.resolve(id));
      return new Result(id, List.copyOf(importer.notes));
    } catch (IOException e) {
      throw new UsageException(
          "Cannot write " + course.resolve(id) + ": " + IoErrorText.of(e) + ".", e);
    } finally {
      Folders.remove(draft);
    }
  }

  private static boolean isPackage(Path path) {
    return Stream.of(PackageFiles.SETTINGS, PackageFiles.DOMJUDGE_SETTINGS, "problem.xml")
            .anyMatch(name -> Files.isRegularFile(path.resolve(name)))
        || (Files.isDirectory(path.resolve("data/secret"))
            && Files.isDirectory(path.resolve("submissions")));
  }

  private void write(Function<Course, Grader> graders) throws IOException {
    writeCases();
    write(CourseLayout.STATEMENT, texts.readme(title, statement.body()));
    if (statement.body().isEmpty()) {
      notes.add(
          "It has no statement in TeX, Markdown or plain text, so README.md holds only the samples.");
    }
    writeAll(CourseLayout.VALIDATOR, validator);
    writeAll(CourseLayout.GIVEN, given);
    List<TextFile> template = problem.javaIn("attachments/templates/java");
    String className = NewExercise.className(id);
    writeAll(
        CourseLayout.STARTER,
        !template.isEmpty() || !given.isEmpty()
            ? template
            : List.of(new TextFile(className + ".java", ExerciseTexts.starter(className))));
    starterMayScore |= !template.isEmpty() || !validator.isEmpty();
    writeKnownSolutions();
    JurySolution slowest = slowestAccepted(graders);
    writeReference(slowest);
    // Whatever would keep the course from opening is found before the exercise joins it.
    Course.open(folder).exercise(id);
    notes.add(
        "The reference is submissions/" + slowest.path() + ", the slowest accepted Java solution.");
  }

  private void writeCases() throws IOException {
    for (String name : data.cases()) {
      for (String ending : List.of(Program.INPUT, Program.ANSWER)) {
        byte[] bytes = problem.files().read("data/" + name + ending);
        starterMayScore |=
            ending.equals(Program.ANSWER)
                && new String(bytes, StandardCharsets.ISO_8859_1).isBlank();
        write(CourseLayout.DATA + "/" + name + ending, bytes);
      }
    }
    long secret = data.cases().stream().filter(Program::isSecret).count();
    notes.add(
        "Cases: %s sample and %s secret. %s"
            .formatted(
                data.cases().size() - secret,
                secret,
                texts.awards().isEmpty()
                    ? "They share 10 points equally."
                    : "Their groups are in checks/GroupChecks.java, and worth "
                        + texts.total().toPlainString()
                        + " points."));
    if (!texts.awards().isEmpty()) {
      write(CourseLayout.CHECKS + "/GroupChecks.java", texts.checks());
    }
  }

  private void writeKnownSolutions() throws IOException {
    List<JurySolution> known = new ArrayList<>();
    for (JurySolution solution : jury) {
      if (solution.expected() == JurySolution.Expected.UNSTATED) {
        notes.add(
            "submissions/"
                + solution.path()
                + " was left out, since the package gives it no verdict.");
      } else if (known.stream().anyMatch(other -> other.name().equalsIgnoreCase(solution.name()))) {
        notes.add(
            "submissions/" + solution.path() + " was left out, since another has the same name.");
      } else {
        known.add(solution);
        writeAll(CourseLayout.SOLUTIONS + "/" + solution.name(), solution.files());
      }
    }
    write(CourseLayout.SOLUTIONS + "/" + CourseLayout.VERDICTS, texts.verdicts(known));
  }

  /** Of those that pass. If none does it is the first, whose faults {@code verify} then shows. */
  private JurySolution slowestAccepted(Function<Course, Grader> graders) throws IOException {
    List<JurySolution> accepted = jury.stream().filter(JurySolution::setsLimit).toList();
    JurySolution slowest = accepted.get(0);
    if (accepted.size() > 1) {
      writeReference(slowest);
      try (Grader grader = graders.apply(Course.open(folder))) {
        long most = -1;
        for (JurySolution solution : accepted) {
          writeReference(solution);
          long steps = slowestCase(grader);
          slowest = steps > most ? solution : slowest;
          most = Math.max(most, steps);
        }
      }
    }
    return slowest;
  }

  /** The steps of the reference that is now in the folder; -1 unless it passes every case. */
  private long slowestCase(Grader grader) {
    try {
      PreparedExercise prepared = grader.prepare(Course.open(folder).exercise(id));
      return prepared.referenceOutcomes().stream().allMatch(it -> it.status() == CheckStatus.PASSED)
          ? Recording.slowestCase(prepared.recordings().values())
          : -1;
    } catch (UsageException | GraderFault shownByVerify) {
      return -1;
    }
  }

  private void writeReference(JurySolution solution) throws IOException {
    Folders.remove(folder.resolve(CourseLayout.REFERENCE));
    List<SourceFile> sources = SourceParser.parseAll(solution.files());
    // A judge may take any name for the file, and an IDE does not.
    writeAll(
        CourseLayout.REFERENCE,
        sources.size() > 1 ? solution.files() : List.of(namedAfterItsClass(sources.get(0))));
    List<String> owners =
        sources.stream().flatMap(source -> MainMethods.owner(source.file()).stream()).toList();
    boolean open =
        owners.size() > 1
            && !owners.contains("Main")
            && SourceParser.parseAll(given).stream().noneMatch(MainMethods::isIn);
    write(
        CourseLayout.SPEC,
        texts.spec(title, open ? owners.subList(0, 1) : List.of(), starterMayScore));
  }

  private static TextFile namedAfterItsClass(SourceFile source) {
    String code = String.join(" ", CodeLexer.tokens(source.file().text()));
    return source.types().stream()
        .filter(
            type ->
                code.contains("public class " + type + " ")
                    || code.contains("public final class " + type + " "))
        .findFirst()
        .map(type -> new TextFile(type + ".java", source.file().text()))
        .orElse(source.file());
  }

  private void writeAll(String place, List<TextFile> sources) throws IOException {
    for (TextFile source : sources) {
      write(place + "/" + source.path(), source.text());
    }
  }

  private void write(String path, String text) throws IOException {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private void write(String path, byte[] bytes) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }
}

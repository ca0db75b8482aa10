package tally.engine.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.MainMethods;
import tally.engine.text.Spelling;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Program;
import tally.protocol.job.PreparedExercise;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/** A set of exercises. Each file is read when it is first needed, and once. Thread-safe. */
public final class Course {
  private final CourseFiles files;
  private final CourseFiles referenceLibrary;
  private final List<String> ids;
  private final Map<String, ExerciseFolder> folders = new HashMap<>();
  private final Map<String, Exercise> exercises = new HashMap<>();
  private final Map<String, PreparedExercise> recordings = new HashMap<>();
  private @Nullable SharedFolders shared;
  private @Nullable ReferenceLibrary references;

  private Course(CourseFiles files, CourseFiles referenceLibrary, List<String> ids) {
    this.files = files;
    this.referenceLibrary = referenceLibrary;
    this.ids = List.copyOf(ids);
  }

  /** The course in tally.jar. */
  public static Course builtIn() {
    CourseFiles root =
        BuiltInFiles.find()
            .orElseThrow(
                () -> new UsageException("This build has no course. Name one with --exercises."));
    CourseFiles files = root.folder(CourseLayout.EXERCISES);
    return new Course(files, root.folder(CourseLayout.REFERENCE_LIBRARY), idsIn(files));
  }

  /** A folder of exercises, the folder above one named {@code exercises}, or one exercise. */
  public static Course open(Path folder) {
    if (!Files.isDirectory(folder)) {
      String problem = Files.exists(folder) ? " is a file." : " does not exist.";
      throw new UsageException(folder + problem + " --exercises takes a folder of exercises.");
    }
    if (isExercise(new DiskFiles(folder))) {
      Path name = folder.toAbsolutePath().normalize().getFileName();
      return onDisk(above(folder), List.of(String.valueOf(name)));
    }
    for (Path root : List.of(folder, folder.resolve(CourseLayout.EXERCISES))) {
      List<String> ids = idsIn(new DiskFiles(root));
      if (!ids.isEmpty()) {
        return onDisk(root, ids);
      }
    }
    throw new UsageException(
        "%s holds no exercise: a folder with exercise.json, checks/ and reference/. Start one with: tally new ID --exercises %s"
            .formatted(folder, folder));
  }

  /** The exercises' ids, sorted. */
  public List<String> ids() {
    return ids;
  }

  public synchronized Exercise exercise(String id) {
    Exercise exercise = exercises.get(id);
    if (exercise == null) {
      PreparedExercise recording = recorded(id).orElse(null);
      exercise =
          recording == null
              ? folder(id).read(shared(), this::references)
              : folder(id)
                  .recorded(
                      recording.spec(), recording.given(), new Digest().add(recording.key()).hex());
      exercises.put(id, exercise);
    }
    return exercise;
  }

  /** The classes to hand in. Java is parsed only when {@code exercise.json} does not name them. */
  public List<String> classesOf(String id) {
    List<String> named = folder(id).specFile().spec().classes();
    return named.isEmpty()
        ? MainMethods.handedIn(exercise(id).spec(), exercise(id).starter())
        : named;
  }

  public boolean isProgram(String id) {
    return folder(id).specFile().spec().program() != null;
  }

  /** What shows a file to be meant for another exercise than this: their ids and their classes. */
  public Set<String> namesOfOthers(String id) {
    Set<String> names = new HashSet<>(ids);
    names.remove(id);
    for (String other : List.copyOf(names)) {
      try {
        names.addAll(classesOf(other));
      } catch (UsageException unfinished) {
        // An exercise that is still being written must not stop the grading of this one.
      }
    }
    classesOf(id).forEach(names::remove);
    // These say nothing about what a program is for.
    List.of("Main", "Solution").forEach(names::remove);
    return names;
  }

  /** An input or an answer of a program's case, by its path within {@code data/}. */
  public byte[] caseFile(String id, String path) {
    Program program = exercise(id).spec().program();
    if (program == null || !program.cases().contains(path.replaceFirst("\\.(in|ans)$", ""))) {
      throw new UsageException("Exercise " + id + " has no file data/" + path + ".");
    }
    return folder(id).data().read(path);
  }

  public String titleOf(String id) {
    return folder(id).specFile().spec().title();
  }

  /** The heading under which {@code tally list} shows the exercise, if its author gave one. */
  public Optional<String> topicOf(String id) {
    return folder(id).specFile().topic();
  }

  /** The statement in Markdown, or the title and classes when the author wrote none. */
  public String statementOf(String id) {
    String statement = folder(id).statement();
    return statement.isBlank()
        ? "# " + titleOf(id) + "\n\nHand in " + String.join(", ", classesOf(id)) + ".\n"
        : statement;
  }

  /** The given types as students get them, which may differ in package from the reference's. */
  public List<TextFile> givenOf(String id) {
    return folder(id).share(shared(), this::references).given();
  }

  /** The known solutions, sorted by name. */
  public List<KnownSolution> solutions(String id) {
    return SolutionsFolder.read(folder(id).folder().folder(CourseLayout.SOLUTIONS));
  }

  /** In a kit or bundle, the reference's run at the pinned seed. */
  public synchronized Optional<PreparedExercise> recorded(String id) {
    if (!recordings.containsKey(id)) {
      folder(id).recording().ifPresent(recording -> recordings.put(id, recording));
    }
    return Optional.ofNullable(recordings.get(id));
  }

  /** In a kit, how many of the exercise's checks were left out. Otherwise 0. */
  public int withheld(String id) {
    return files
        .folder(id)
        .text(CourseLayout.WITHHELD)
        .map(String::strip)
        .map(Integer::valueOf)
        .orElse(0);
  }

  /** The one seed that a kit or bundle can grade with. */
  public OptionalLong pinnedSeed() {
    return files.text(CourseLayout.SEED).map(String::strip).stream()
        .mapToLong(Long::parseLong)
        .findFirst();
  }

  private synchronized ExerciseFolder folder(String id) {
    ExerciseFolder folder = folders.get(id);
    if (folder == null) {
      if (!ids.contains(id)) {
        throw new UsageException(
            "There is no exercise \"%s\". %stally list shows them all."
                .formatted(
                    id,
                    Spelling.closest(id, ids)
                        .map(other -> "Did you mean " + other + "? ")
                        .orElse("")));
      }
      folder = new ExerciseFolder(id, files.folder(id), SpecFile.read(files.folder(id)));
      folders.put(id, folder);
    }
    return folder;
  }

  private synchronized SharedFolders shared() {
    if (shared == null) {
      shared = new SharedFolders(files);
    }
    return shared;
  }

  private synchronized ReferenceLibrary references() {
    if (references == null) {
      references = ReferenceLibrary.read(referenceLibrary);
    }
    if (references.files().isEmpty()) {
      references =
          BuiltInFiles.find()
              .map(root -> ReferenceLibrary.read(root.folder(CourseLayout.REFERENCE_LIBRARY)))
              .orElse(references);
    }
    return references;
  }

  private static Course onDisk(Path root, List<String> ids) {
    return new Course(
        new DiskFiles(root),
        new DiskFiles(above(root)).folder(CourseLayout.REFERENCE_LIBRARY),
        ids);
  }

  private static Path above(Path folder) {
    return folder.resolve("..").normalize();
  }

  private static List<String> idsIn(CourseFiles files) {
    return files.folders().stream().filter(name -> isExercise(files.folder(name))).toList();
  }

  /** One that lacks only its spec counts, so that its author is told and not left wondering. */
  private static boolean isExercise(CourseFiles folder) {
    return folder.has(CourseLayout.SPEC)
        || (folder.has(CourseLayout.CHECKS)
            && folder.has(CourseLayout.REFERENCE)
            && !folder.folder(CourseLayout.CHECKS).has(CourseLayout.SPEC));
  }
}

package tally.engine.authoring.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tally.engine.authoring.ide.KitProject;
import tally.engine.io.AtomicFile;
import tally.engine.io.Resources;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/** The folder that an instructor hands out. */
public final class Kit {
  private static final String README = "README.md";
  private static final String LAUNCHER = "tally.cmd";

  private Kit() {}

  /** Refuses a folder that holds anything but an earlier kit, before any time is spent. */
  public static void checkTarget(Path out) {
    boolean earlierKit =
        Files.exists(out.resolve(LAUNCHER)) && Files.exists(out.resolve(TallyJar.NAME));
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new UsageException(out + " is a file. Give --out a new or empty folder.");
    } else if (!earlierKit && !Folders.children(out).stream().allMatch(Kit::isHidden)) {
      throw new UsageException(
          out
              + " holds other files, which students would get too. Give --out a new or empty"
              + " folder.");
    }
  }

  /** Writes the kit. A Java file that is there already with other content may be someone's work. */
  public static void write(RecordedCourse course, Path out) {
    for (Path child : Folders.children(out)) {
      String name = String.valueOf(child.getFileName());
      if (Files.isDirectory(child) && !isHidden(child) && !course.ids().contains(name)) {
        throw new UsageException(
            child
                + " is no part of this kit, but students would get it. Remove it, or use another"
                + " --out.");
      }
    }
    Map<String, byte[]> files = new TreeMap<>();
    for (RecordedExercise exercise : course.exercises()) {
      exercise.workspace().forEach((path, bytes) -> files.put(exercise.id() + "/" + path, bytes));
    }
    files.forEach(
        (path, bytes) -> {
          if (path.endsWith(".java") && differs(out.resolve(path), bytes)) {
            throw new UsageException(
                out.resolve(path)
                    + " differs from the starter and would be lost. Remove it, or use another"
                    + " --out.");
          }
        });
    Map<String, Map<String, byte[]>> workspaces = new TreeMap<>();
    course.exercises().forEach(exercise -> workspaces.put(exercise.id(), exercise.workspace()));
    KitProject.files(workspaces, course.release())
        .forEach(
            (path, text) -> {
              // The folder may be a repository that has hidden files of its own.
              if (!path.startsWith(".") || !Files.exists(out.resolve(path))) {
                files.put(path, text.getBytes(UTF_8));
              }
            });
    files.put(README, readme(course).getBytes(UTF_8));
    String launcher = Resources.text(Kit.class, LAUNCHER + ".txt").replace("\n", "\r\n");
    // These two mark the folder as a kit, so they go first and an interrupted run can be repeated.
    AtomicFile.write(out.resolve(TallyJar.NAME), TallyJar.with(course));
    AtomicFile.write(out.resolve(LAUNCHER), launcher);
    files.forEach((path, bytes) -> AtomicFile.write(out.resolve(path), bytes));
  }

  private static String readme(RecordedCourse course) {
    String rows = course.exercises().stream().map(Kit::row).collect(Collectors.joining("\n"));
    String withheld =
        course.withheld() == 0
            ? ""
            : " Grading also runs\nchecks that are not here, so test your work yourself too.";
    return Resources.filled(
        Kit.class,
        "README.txt",
        Map.of(
            "EXERCISES",
            rows,
            "WITHHELD",
            withheld,
            "NEEDED",
            Integer.toString(course.release().needed()),
            "RELEASE",
            Integer.toString(course.release().grading())));
  }

  private static String row(RecordedExercise exercise) {
    String title = exercise.spec().title().replace('\n', ' ').replaceAll("[|<\\\\]", "\\\\$0");
    String classes = String.join("`, `", exercise.classes());
    return "| `" + exercise.id() + "` | " + title + " | `" + classes + "` |";
  }

  private static boolean isHidden(Path file) {
    return String.valueOf(file.getFileName()).startsWith(".");
  }

  private static boolean differs(Path file, byte[] bytes) {
    try {
      return Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}

package tally.engine.course;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tally.engine.io.IoErrorText;
import tally.engine.io.Resources;
import tally.protocol.exercise.Program;
import tally.protocol.util.UsageException;

/** Writes a small working exercise for an author to edit. */
public final class NewExercise {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9]+([-_.][A-Za-z0-9]+)*");

  private NewExercise() {}

  /**
   * Throws unless an exercise with this id can be added to the course.
   *
   * @param advice ends the message about an id that cannot be used
   */
  public static void requireFree(Path course, String id, String advice) {
    if (!ID.matcher(id).matches() || id.equalsIgnoreCase(CourseLayout.LIB)) {
      throw new UsageException(
          "\"%s\" cannot be an id. Use letters, digits and hyphens, as in two-sum, but not lib.%s"
              .formatted(id, advice));
    }
    if (Files.exists(course.resolve(CourseLayout.SPEC))) {
      throw new UsageException(course + " is one exercise. Give --exercises the folder above it.");
    }
    if (Files.exists(course.resolve(id), LinkOption.NOFOLLOW_LINKS)) {
      throw new UsageException(
          course.resolve(id) + " already exists, and was left as it is." + advice);
    }
  }

  /** Returns the paths written, within the new folder. Nothing that exists is touched. */
  public static List<String> write(Path course, String id) {
    return write(course, id, "template/", Map.of());
  }

  /** The same, for an exercise that is a program. */
  public static List<String> writeProgram(Path course, String id) {
    Map<String, String> cases = new TreeMap<>();
    for (String group : List.of("sample", "secret")) {
      for (String ending : List.of(Program.INPUT, Program.ANSWER)) {
        cases.put(CourseLayout.DATA + "/" + group + "/1" + ending, group + ending);
      }
    }
    return write(course, id, "template/program/", cases);
  }

  /** {@code more} names further templates in that place, by the path to write. */
  private static List<String> write(
      Path course, String id, String place, Map<String, String> more) {
    requireFree(course, id, "");
    String name = className(id);
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put(CourseLayout.SPEC, "spec");
    templates.put(CourseLayout.STATEMENT, "statement");
    templates.put(CourseLayout.STARTER + "/" + name + ".java", "starter");
    templates.put(CourseLayout.REFERENCE + "/" + name + ".java", "reference");
    templates.put(CourseLayout.CHECKS + "/" + name + "Checks.java", "checks");
    templates.put(CourseLayout.SOLUTIONS + "/every-run/" + name + ".java", "slow");
    templates.put(CourseLayout.SOLUTIONS + "/" + CourseLayout.VERDICTS, "verdicts");
    templates.putAll(more);
    Map<String, String> values = Map.of("CLASS", name, "TITLE", title(id));

    Path folder = course.resolve(id);
    try {
      Files.createDirectories(course);
      Files.createDirectory(folder);
      for (Map.Entry<String, String> file : templates.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        String template = place + file.getValue() + ".txt";
        Files.writeString(path, Resources.filled(NewExercise.class, template, values));
      }
    } catch (FileAlreadyExistsException e) {
      throw new UsageException(e.getFile() + " already exists, and was left as it is.", e);
    } catch (IOException e) {
      throw new UsageException("Cannot write " + folder + ": " + IoErrorText.of(e) + ".", e);
    }
    return List.copyOf(templates.keySet());
  }

  /** "two-sum" gives TwoSum. A name that the files use for something else gets a prefix. */
  public static String className(String id) {
    if (NewExercise.class.getResource("template/spec.txt") == null) {
      throw new UsageException("This tally.jar is from a kit. New exercises need the full Tally.");
    }
    StringBuilder words = new StringBuilder();
    for (String word : id.split("[-_.]")) {
      words.append(capitalised(word));
    }
    String name = words.toString();
    boolean taken =
        Resources.text(NewExercise.class, "template/checks.txt").contains("." + name + ";")
            || List.of("Scanner", "IntStream", "Collectors").contains(name)
            || Object.class.getResource(name + ".class") != null;
    return taken || Character.isDigit(name.charAt(0)) ? "My" + name : name;
  }

  public static String title(String id) {
    return capitalised(id.replaceAll("[-_]", " "));
  }

  private static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}

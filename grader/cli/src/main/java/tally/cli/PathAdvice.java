package tally.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tally.engine.text.Spelling;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/**
 * Says what was probably meant when {@code check} is given several paths, or one that is not there.
 */
final class PathAdvice {
  private PathAdvice() {}

  /**
   * A platform needs a result even for a path that is missing, so it passes false for mustExist.
   */
  static void requireOne(Path path, List<Path> more, List<String> exerciseIds, boolean mustExist) {
    if (!more.isEmpty()) {
      throw new UsageException(several(path, more, exerciseIds));
    }
    if (mustExist && Files.notExists(path)) {
      throw new UsageException(path + " does not exist." + suggestions(path, exerciseIds));
    }
  }

  private static String several(Path path, List<Path> more, List<String> exerciseIds) {
    List<Path> all = Stream.concat(Stream.of(path), more.stream()).toList();
    String message = "check takes one PATH, and was given " + all.size() + ".";
    String joined = String.join(" ", all.stream().map(Path::toString).toList());
    if (Files.notExists(path) && Files.exists(Path.of(joined))) {
      return message + " Put a path with spaces in quotes: tally check \"" + joined + "\"";
    }
    List<String> options =
        all.stream()
            .filter(Files::notExists)
            .flatMap(word -> Spelling.closest(word.toString(), exerciseIds).stream())
            .map(id -> " --exercise " + id)
            .toList();
    return message
        + (options.isEmpty() ? "" : "\nTo choose exercises: tally check" + String.join("", options))
        + "\nFor several files of one student, name the folder that holds them."
        + "\nFor several students, use tally grade.";
  }

  private static String suggestions(Path path, List<String> exerciseIds) {
    String typed = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.java$", "");
    List<String> neighbours =
        Folders.children(path.toAbsolutePath().resolveSibling(".")).stream()
            .map(entry -> String.valueOf(entry.getFileName()))
            .filter(name -> !name.startsWith("."))
            .toList();
    Optional<String> file =
        Spelling.closest(typed, neighbours).or(() -> Spelling.closest(typed + ".java", neighbours));
    Optional<String> exercise = Spelling.closest(typed, exerciseIds);
    return file.map(name -> " Did you mean " + path.resolveSibling(name) + "?").orElse("")
        + exercise
            .map(id -> "\nTo check the exercise " + id + ": tally check --exercise " + id)
            .orElse("");
  }
}

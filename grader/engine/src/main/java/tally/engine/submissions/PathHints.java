package tally.engine.submissions;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.engine.javasource.FileNames;
import tally.protocol.source.SourceFile;

/**
 * What a file's path says about it.
 *
 * @param attempt counts from 1; 0 when the path names none
 * @param folders below the attempt's
 */
record PathHints(int attempt, List<String> folders, String fileName) {
  private static final Pattern ATTEMPT = Pattern.compile("attempt-(\\d{1,6})/");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern COPY_NUMBER =
      Pattern.compile("(?:[-_ (]|[vV])(\\d{1,6})\\)?(?=\\.|$)");
  private static final Set<String> ASIDE =
      Set.of(
          "old",
          "older",
          "backup",
          "backups",
          "bak",
          "copy",
          "orig",
          "original",
          "previous",
          "prev",
          "draft",
          "drafts",
          "unused",
          "scratch",
          "tmp",
          "temp",
          "trash",
          "starter",
          "skeleton",
          "template");
  private static final Set<String> NOT_MAIN_SOURCE =
      Set.of("target", "build", "out", "bin", "dist", "classes", "test", "tests", "archive");

  static PathHints of(SourceFile source) {
    String path = source.file().path();
    Matcher attempt = ATTEMPT.matcher(path);
    boolean numbered = attempt.lookingAt();
    List<String> parts = Arrays.asList(path.substring(numbered ? attempt.end() : 0).split("/", -1));
    return new PathHints(
        numbered ? Integer.parseInt(attempt.group(1)) : 0,
        parts.subList(0, parts.size() - 1),
        source.file().fileName());
  }

  static String attemptFolder(int number) {
    return "attempt-" + number + "/";
  }

  /** The first part of the path within the attempt. */
  String top() {
    return folders.isEmpty() ? fileName : folders.get(0);
  }

  /** How many parts of the path mark it as a backup, a test or build output. */
  int asideMarks(String type) {
    int marks = hasAsideWord(fileName.replace(type, " ")) ? 1 : 0;
    for (String folder : folders) {
      marks += hasAsideWord(folder) || NOT_MAIN_SOURCE.contains(lowerCase(folder)) ? 1 : 0;
    }
    return marks;
  }

  /** Whether a folder is named after the exercise, in any spelling. */
  boolean isInFolderOf(String exerciseId) {
    return folders.stream().anyMatch(folder -> letters(folder).equals(letters(exerciseId)));
  }

  boolean isNamedAfter(String type) {
    String named = FileNames.className(fileName).replaceFirst("_?[vV]?\\d+$", "");
    return FileNames.isJava(fileName)
        && (named.equalsIgnoreCase(type) || FileNames.className(fileName).equalsIgnoreCase(type));
  }

  /** The 2 of {@code Foo-2.java} or {@code Foo (2).java}, which is later than {@code Foo.java}. */
  int copyNumber() {
    Matcher number = COPY_NUMBER.matcher(fileName);
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** The number of folders that both lie in. */
  int sharedFolders(PathHints other) {
    int shared = 0;
    while (shared < Math.min(folders.size(), other.folders.size())
        && folders.get(shared).equals(other.folders.get(shared))) {
      shared++;
    }
    return shared;
  }

  /** A name without case and punctuation, for loose comparison. */
  static String letters(String name) {
    return lowerCase(name).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static boolean hasAsideWord(String name) {
    return WORD_BREAK.splitAsStream(name).map(PathHints::lowerCase).anyMatch(ASIDE::contains);
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

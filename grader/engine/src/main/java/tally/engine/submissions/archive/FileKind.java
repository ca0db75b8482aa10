package tally.engine.submissions.archive;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.engine.javasource.FileNames;

/** What a file or folder is, going by its name. */
public enum FileKind {
  /**
   * Made by a tool and never someone's work: {@code .git}, {@code __MACOSX}, {@code ._Foo.java}.
   */
  CLUTTER,
  JAVA,
  /** Java if it turns out to declare the class that it is named after: {@code Foo.txt}. */
  PERHAPS_JAVA,
  ARCHIVE,
  COMPILED,
  OTHER;

  /** A lone dot is how a site fills in for a student who has one name: ". Sukarno_5301_…". */
  private static final Pattern CLUTTER_NAME =
      Pattern.compile("(?is)\\.(?![ ,]).*|__MACOSX|node_modules|Thumbs\\.db|desktop\\.ini");

  private static final Pattern ARCHIVE_ENDING =
      Pattern.compile(
          "(?i)(\\.tar(-\\d+| ?\\(\\d+\\))?)?\\.(zip|zipx|tar|t?gz|t?bz2?|t?xz|zst|7z|rar)$");
  private static final Pattern COMPILED_ENDING = Pattern.compile("(?i)\\.(class|jar)$");
  private static final Pattern JAVA_ENDING = Pattern.compile("(?i)\\.java[^.]*(\\.txt)?$");
  private static final Pattern PERHAPS_JAVA_NAME =
      Pattern.compile("\\p{Lu}[^.]*(?i:\\.txt|\\.jav)?");

  /** The kind that this name suggests. */
  public static FileKind of(String name) {
    if (CLUTTER_NAME.matcher(name).matches()) {
      return CLUTTER;
    }
    if (FileNames.isJava(name)) {
      return JAVA;
    }
    if (ARCHIVE_ENDING.matcher(name).find()) {
      return ARCHIVE;
    }
    if (COMPILED_ENDING.matcher(name).find()) {
      return COMPILED;
    }
    return PERHAPS_JAVA_NAME.matcher(name).matches() ? PERHAPS_JAVA : OTHER;
  }

  /** Whether this is how source is handed in: as it is, or in an archive. */
  public boolean holdsSource() {
    return this == JAVA || this == ARCHIVE;
  }

  /** A file's name without the ending that gives its kind: {@code ada} for {@code ada.tar.gz}. */
  public static String stem(String name) {
    for (Pattern ending : new Pattern[] {ARCHIVE_ENDING, JAVA_ENDING, COMPILED_ENDING}) {
      Matcher found = ending.matcher(name);
      if (found.find() && found.start() > 0) {
        return name.substring(0, found.start());
      }
    }
    return name;
  }
}

package tally.engine.javasource;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a Java file says, after browsers, editors and course sites have changed it. */
public final class FileNames {
  private static final Pattern JAVA =
      Pattern.compile("(?is).*\\.java(?: ?\\(\\d+\\)|-\\d+)?(?:\\.txt)?\\h*");
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?:Copy of )?(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)");

  private FileNames() {}

  /** Whether this is {@code Foo.java}, {@code foo (1).JAVA}, {@code Foo.java.txt} or the like. */
  public static boolean isJava(String fileName) {
    return JAVA.matcher(fileName).matches();
  }

  /** The class that a file is named after: {@code Foo} for {@code Foo-1.java}. May be empty. */
  public static String className(String fileName) {
    Matcher name = CLASS_NAME.matcher(fileName);
    return name.find() ? name.group(1) : "";
  }
}

package tally.engine.cost.solution;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * A file that is fit to compile outside its project or site. It is in no package, and imports only
 * from the JDK. Every line keeps its number.
 *
 * @param imports the types of the JDK that it uses and does not import
 * @param types none if it has a syntax error
 */
public record MendedFile(SourceFile source, List<String> imports, List<DeclaredType> types) {
  /** What practice sites import for a solution. */
  private static final List<String> IMPLIED =
      List.of(
          "java.util",
          "java.util.function",
          "java.util.stream",
          "java.math",
          "java.util.regex",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.io");

  private static final Pattern OF_ITS_PROJECT =
      Pattern.compile(
          "\\b(package\\s+|import\\s+(?!java\\.|static\\s)|import\\s+static\\s+(?!java\\.))[\\w.$*]+\\s*;");
  private static final Pattern PRIVATE = Pattern.compile("\\bprivate\\b");

  static MendedFile of(String fileName, String text) {
    StringBuilder mended = new StringBuilder(text);
    Matcher line = OF_ITS_PROJECT.matcher(CodeLexer.withoutComments(text));
    while (line.find()) {
      mended.replace(line.start(), line.end(), line.group().replaceAll("[^\n]", " "));
    }
    SourceParser.Parsed parsed =
        SourceParser.examine(List.of(new TextFile(fileName, mended.toString()))).get(0);
    return new MendedFile(
        parsed.source(),
        List.of(),
        parsed.broken() ? List.of() : Declarations.in(mended.toString()));
  }

  /** The imports that code needs for these names, where the JDK has them. */
  public static List<String> importsFor(List<String> names) {
    return names.stream()
        .filter(name -> name.matches("[A-Z]\\w+") && !exists("java.lang." + name))
        .distinct()
        .flatMap(
            name -> IMPLIED.stream().map(it -> it + "." + name).filter(MendedFile::exists).limit(1))
        .sorted()
        .toList();
  }

  private static boolean exists(String name) {
    Class<?> type = Class.forName(Object.class.getModule(), name);
    return type != null && Modifier.isPublic(type.getModifiers());
  }

  /** Imports what it mentions of the JDK, unless a type of the solution has that name. */
  MendedFile importing(List<String> declared) {
    List<String> missing =
        source.mentions().stream()
            .filter(name -> !declared.contains(name))
            .filter(name -> source.imports().stream().noneMatch(it -> it.endsWith("." + name)))
            .toList();
    List<String> needed =
        importsFor(missing).stream()
            .filter(name -> !source.imports().contains(name.replaceFirst("\\w+$", "*")))
            .toList();
    return new MendedFile(source, needed, types);
  }

  public String name() {
    return source.file().fileName();
  }

  public String text() {
    return source.file().text();
  }

  /** The file to measure. Nothing in it is private, so that any method can be called. */
  SourceFile opened() {
    StringBuilder open = new StringBuilder(text());
    List<String> tokens = CodeLexer.tokens(text());
    String code = CodeLexer.withoutComments(text());
    // A literal may hold the word too, and a private method of an interface needs it.
    if (PRIVATE.matcher(code).results().count() == tokens.stream().filter("private"::equals).count()
        && !tokens.contains("interface")) {
      PRIVATE.matcher(code).results().forEach(it -> open.replace(it.start(), it.end(), "       "));
    }
    String line = imports.stream().map(it -> "import " + it + "; ").collect(Collectors.joining());
    return new SourceFile(
        new TextFile(name(), line + open), "", source.types(), source.imports(), source.mentions());
  }
}

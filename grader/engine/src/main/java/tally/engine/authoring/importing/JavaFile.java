package tally.engine.authoring.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SourceParser;
import tally.engine.text.TextDecoder;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** A Java file of the project, with what it declares and uses. */
final class JavaFile {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"\\n]{1,300})\"");
  private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\d_.$]+");

  private final byte[] bytes;
  private final SourceParser.Parsed parsed;
  private final String code;
  private final List<String> literals;
  private final Set<String> names = new HashSet<>();

  private JavaFile(byte[] bytes, SourceParser.Parsed parsed) {
    this.bytes = bytes;
    this.parsed = parsed;
    code = CodeLexer.withoutComments(text());
    String unescaped = code.replace("\\\\", "/").replace("\\\"", "'").replace("'\"'", "");
    literals =
        LITERAL.matcher(unescaped.replace("\"\"", "")).results().map(it -> it.group(1)).toList();
    names.addAll(source().mentions());
    // A test that uses reflection names its class in a string.
    literals.stream()
        .filter(CLASS_NAME.asMatchPredicate())
        .forEach(name -> names.add(name.substring(name.lastIndexOf('.') + 1)));
  }

  static List<JavaFile> allIn(ProjectFolder folder) {
    List<String> paths =
        folder
            .endingIn(".java")
            .filter(
                path -> !path.endsWith("module-info.java") && !path.endsWith("package-info.java"))
            .toList();
    return parse(paths, paths.stream().map(folder::bytes).toList());
  }

  static List<JavaFile> parse(List<String> paths, List<byte[]> contents) {
    List<TextFile> texts = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      texts.add(new TextFile(paths.get(i), TextDecoder.decode(contents.get(i), null).text()));
    }
    List<JavaFile> files = new ArrayList<>();
    for (SourceParser.Parsed parsed : SourceParser.examine(texts)) {
      files.add(new JavaFile(contents.get(files.size()), parsed));
    }
    return files;
  }

  /** Those of {@code among} that the first files use, directly or through one another. */
  static List<JavaFile> reached(Collection<JavaFile> from, List<JavaFile> among) {
    Set<JavaFile> reached = new HashSet<>();
    Deque<JavaFile> users = new ArrayDeque<>(from);
    while (!users.isEmpty()) {
      JavaFile user = users.remove();
      among.stream().filter(user::uses).filter(reached::add).forEach(users::add);
    }
    return among.stream().filter(reached::contains).toList();
  }

  byte[] bytes() {
    return bytes;
  }

  SourceFile source() {
    return parsed.source();
  }

  boolean broken() {
    return parsed.broken();
  }

  String text() {
    return source().file().text();
  }

  /** Its text without comments. */
  String code() {
    return code;
  }

  /** Its one-line strings, with backslashes as slashes. */
  List<String> literals() {
    return literals;
  }

  /** Its path in the project. */
  String path() {
    return source().file().path();
  }

  /** Its path by its package, as it goes into an exercise. */
  String classPath() {
    String folder = source().packageName().replace('.', '/');
    return (folder.isEmpty() ? "" : folder + "/") + ProjectFolder.fileName(path());
  }

  /** Its top-level types, as in {@code a/b/Sum}. */
  List<String> internalNames() {
    return source().types().stream()
        .map(type -> source().qualified(type).replace('.', '/'))
        .toList();
  }

  /** The folder that holds its packages, ending in a slash unless it is the project's own. */
  String sourceRoot() {
    String inside =
        ("/" + path()).endsWith("/" + classPath()) ? classPath() : ProjectFolder.fileName(path());
    return path().substring(0, path().length() - inside.length());
  }

  /** Whether one of the tests is named after a type of this file, as SumTest is after Sum. */
  boolean isTestedBy(List<JavaFile> tests) {
    return tests.stream()
        .flatMap(test -> test.source().types().stream())
        .map(
            name ->
                name.replaceAll(
                    "^Test|(?:Student|Public|Hidden)?(?:Tests?|Tester|TestCase|Spec|IT)$", ""))
        .anyMatch(source().types()::contains);
  }

  boolean mentionsAny(String... wanted) {
    return !Collections.disjoint(source().mentions(), List.of(wanted));
  }

  boolean matches(Pattern pattern) {
    return pattern.matcher(code).find();
  }

  List<String> all(Pattern pattern) {
    return pattern.matcher(code).results().map(MatchResult::group).toList();
  }

  boolean hasCodeOf(JavaFile other) {
    return CodeLexer.essence(text()).equals(CodeLexer.essence(other.text()));
  }

  /** Whether this names a type of the other file, and could mean that one. */
  boolean uses(JavaFile other) {
    String theirs = other.source().packageName();
    boolean inView =
        theirs.isEmpty() || theirs.equals(source().packageName()) || code.contains(theirs + ".");
    return !equals(other) && inView && other.source().types().stream().anyMatch(names::contains);
  }
}

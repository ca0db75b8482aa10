package tally.worker.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Puts the given types wherever a solution looks for them, in place of its own copies. */
public final class GivenTypes {
  private GivenTypes() {}

  /**
   * The solution's support files, with a copy of the given types in each package that needs one.
   */
  public static List<SourceFile> support(Selection solution, List<SourceFile> given) {
    if (given.isEmpty()) {
      return solution.support();
    }
    Set<String> names = new HashSet<>();
    given.forEach(file -> names.addAll(file.types()));
    List<SourceFile> all = solution.files();
    List<SourceFile> support = new ArrayList<>(solution.support());
    support.removeIf(file -> names.containsAll(file.types()));

    Set<String> declared = new HashSet<>();
    Stream.concat(solution.roots().stream(), support.stream())
        .forEach(file -> file.types().forEach(type -> declared.add(file.qualified(type))));
    Stream<SourceFile> copies =
        keepTheirPackages(given, solution.roots())
            ? given.stream().map(file -> moved(file, file.packageName()))
            : homes(all, names, given.get(0).packageName()).stream()
                .flatMap(home -> given.stream().map(file -> moved(file, home)));
    copies
        .filter(copy -> copy.types().stream().map(copy::qualified).noneMatch(declared::contains))
        .forEach(support::add);
    return support;
  }

  /**
   * Whether the given types span several packages, and the solution finds each where it is. A copy
   * of them all in each package would then make their names ambiguous.
   */
  private static boolean keepTheirPackages(List<SourceFile> given, List<SourceFile> roots) {
    return given.stream().map(SourceFile::packageName).distinct().count() > 1
        && roots.stream()
            .allMatch(user -> given.stream().allMatch(file -> findsInPlace(user, file)));
  }

  private static boolean findsInPlace(SourceFile user, SourceFile given) {
    String home = given.packageName();
    return user.packageName().equals(home)
        || user.imports().contains(home + ".*")
        || given.types().stream()
            .filter(user.mentions()::contains)
            .allMatch(type -> user.file().text().contains(home + "." + type));
  }

  /** The same file in another package, with its line numbers kept. */
  public static SourceFile moved(SourceFile file, String packageName) {
    String declaration = packageName.isEmpty() ? "" : "package " + packageName + ";";
    String text =
        file.packageName().isEmpty()
            ? declaration + file.file().text()
            : file.file()
                .text()
                .replaceFirst(
                    "(?m)^[ \\t]*package\\s+" + Pattern.quote(file.packageName()) + "\\s*;",
                    Matcher.quoteReplacement(declaration));
    TextFile renamed = new TextFile("/" + file.file().fileName(), text);
    return new SourceFile(renamed, packageName, file.types(), file.imports(), file.mentions());
  }

  /** Whether a compiled path is one of our copies, and no file of the student's. */
  public static boolean isCopy(String path) {
    return path.startsWith("/");
  }

  private static Set<String> homes(List<SourceFile> files, Set<String> names, String original) {
    Set<String> homes = new TreeSet<>();
    for (SourceFile file : files) {
      if (!Collections.disjoint(file.types(), names)) {
        homes.add(file.packageName());
      }
      for (String imported : file.imports()) {
        boolean ours = imported.equals(original + ".*") || names.contains(lastPart(imported));
        if (ours && !imported.startsWith("java.") && !isNested(imported)) {
          homes.add(packageOf(imported));
        }
      }
    }
    for (SourceFile file : files) {
      boolean seesOne =
          file.imports().stream()
              .anyMatch(
                  imported ->
                      (imported.endsWith(".*") || names.contains(lastPart(imported)))
                          && homes.contains(packageOf(imported)));
      // The reference library is not parsed, so its files list no mentions.
      boolean mayNeed = file.mentions().isEmpty() || !Collections.disjoint(file.mentions(), names);
      if (!seesOne && mayNeed) {
        homes.add(file.packageName());
      }
    }
    return homes;
  }

  private static boolean isNested(String imported) {
    String owner = lastPart(packageOf(imported));
    return !owner.isEmpty() && Character.isUpperCase(owner.charAt(0));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}

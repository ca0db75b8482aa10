package tally.engine.submissions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tally.protocol.source.SourceFile;

/** Follows the names that files use to the files that declare them, by Java's rules of scope. */
final class HelperResolver {
  private final Map<String, List<SourceFile>> filesByType = new HashMap<>();
  private final VersionChooser versions;

  HelperResolver(List<SourceFile> files, VersionChooser versions) {
    this.versions = versions;
    for (SourceFile file : files) {
      for (String type : file.types()) {
        filesByType.computeIfAbsent(type, key -> new ArrayList<>()).add(file);
      }
    }
  }

  /** The files that declare a top-level type of this simple name. */
  List<SourceFile> declaring(String type) {
    return filesByType.getOrDefault(type, List.of());
  }

  /** The files that the roots may need. No class is declared twice among them and the roots. */
  List<SourceFile> of(List<SourceFile> roots) {
    List<SourceFile> chosen = new ArrayList<>(roots);
    Set<String> declared = new HashSet<>();
    roots.forEach(root -> declared.addAll(qualifiedTypes(root)));
    for (int next = 0; next < chosen.size(); next++) {
      SourceFile user = chosen.get(next);
      for (String name : user.mentions()) {
        Map<String, List<SourceFile>> byPackage = new TreeMap<>();
        for (SourceFile file : declaring(name)) {
          if (qualifiedTypes(file).stream().noneMatch(declared::contains)
              && sees(user, file, name)) {
            byPackage.computeIfAbsent(file.packageName(), key -> new ArrayList<>()).add(file);
          }
        }
        for (List<SourceFile> copies : byPackage.values()) {
          SourceFile helper = versions.chooseHelper(name, copies, user);
          chosen.add(helper);
          declared.addAll(qualifiedTypes(helper));
        }
      }
    }
    return List.copyOf(chosen.subList(roots.size(), chosen.size()));
  }

  static List<String> qualifiedTypes(SourceFile file) {
    return file.types().stream().map(file::qualified).toList();
  }

  private static boolean sees(SourceFile user, SourceFile helper, String name) {
    if (!helper.packageName().equals(user.packageName())) {
      // Imported or written in full, each part of the package's name is mentioned.
      return !helper.packageName().isEmpty()
          && user.mentions().containsAll(List.of(helper.packageName().split("\\.")));
    }
    boolean importsAnother =
        user.imports().stream()
            .anyMatch(line -> line.endsWith("." + name) && !line.equals(helper.qualified(name)));
    return !importsAnother
        && (PathHints.of(helper).folders().equals(PathHints.of(user).folders())
            || !isInJdk(user, name));
  }

  /** A Stack from another week's folder must not hide the java.util.Stack that the student used. */
  private static boolean isInJdk(SourceFile user, String name) {
    return Stream.concat(Stream.of("java.lang.*"), user.imports().stream())
        .filter(line -> line.startsWith("java.") && line.endsWith(".*"))
        .map(line -> line.replace('.', '/').replace("*", name) + ".class")
        .anyMatch(file -> ClassLoader.getPlatformClassLoader().getResource(file) != null);
  }
}

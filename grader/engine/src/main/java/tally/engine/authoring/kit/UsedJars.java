package tally.engine.authoring.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tally.protocol.job.CompiledChecks;
import tally.protocol.util.ClassMentions;
import tally.protocol.util.JarContents;

/** Picks the jars of a course's lib/ that one exercise's checks can reach. */
final class UsedJars {
  private static final String CLASS = ".class";
  private static final String SERVICES = "META-INF/services/";

  /** A course's copy of JUnit is never loaded, since Tally's own comes first. */
  private static final List<String> BUILT_IN =
      List.of("org/junit/", "junit/", "org/opentest4j/", "org/apiguardian/");

  private UsedJars() {}

  static Map<String, byte[]> of(CompiledChecks checks) {
    Map<String, Map<String, byte[]>> unused = new TreeMap<>();
    checks.libraryJars().forEach((name, jar) -> unused.put(name, JarContents.of(jar, name)));
    Set<String> inAnyJar = new HashSet<>();
    unused.values().forEach(files -> inAnyJar.addAll(files.keySet()));
    Set<String> mentioned = mentionedBy(ownFiles(checks));
    Map<String, byte[]> used = new TreeMap<>(checks.libraryJars());
    for (boolean grew = true; grew; ) {
      List<String> reached =
          unused.entrySet().stream()
              .filter(jar -> isReached(jar.getValue().keySet(), mentioned, inAnyJar))
              .map(Map.Entry::getKey)
              .toList();
      reached.forEach(
          name ->
              mentioned.addAll(mentionedBy(Objects.requireNonNull(unused.remove(name)).values())));
      grew = !reached.isEmpty();
    }
    used.keySet().removeAll(unused.keySet());
    return used;
  }

  /** The compiled checks and lib/ sources, and the checks' resources. */
  static List<byte[]> ownFiles(CompiledChecks checks) {
    List<byte[]> files = new ArrayList<>();
    Stream.of(checks.classes().byName(), checks.libraryClasses().byName(), checks.resources())
        .forEach(each -> files.addAll(each.values()));
    return files;
  }

  static Set<String> mentionedBy(Collection<byte[]> files) {
    Set<String> names = new HashSet<>();
    files.forEach(file -> names.addAll(ClassMentions.of(file).names()));
    return names;
  }

  /** A jar of data alone is kept, and so is one that provides a service that may be asked for. */
  private static boolean isReached(Set<String> files, Set<String> mentioned, Set<String> inAnyJar) {
    if (files.stream().noneMatch(file -> file.endsWith(CLASS))) {
      return true;
    }
    for (String file : files) {
      boolean service = file.startsWith(SERVICES) && !file.endsWith("/");
      String name =
          (service ? file.substring(SERVICES.length()) : file.replaceFirst("\\.class$", ""))
              .replace('.', '/');
      boolean asked = mentioned.contains(name) || (service && !inAnyJar.contains(name + CLASS));
      boolean everyJarHasIt = !service && (file.startsWith("META-INF/") || file.endsWith("/"));
      if (asked && !everyJarHasIt && BUILT_IN.stream().noneMatch(name::startsWith)) {
        return true;
      }
    }
    return false;
  }
}

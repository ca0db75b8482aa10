package tally.worker.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.protocol.job.Classes;
import tally.protocol.util.JarContents;

/** The contents of a course's library jars. Where two hold one name, the first wins. */
public record LibraryJars(Classes classes, Map<String, byte[]> resources) {
  private static final String CLASS = ".class";

  /** Packages that checks must share with the grader, whatever copies a given jar holds. */
  private static final List<String> GRADERS_OWN =
      List.of(
          "java/",
          "junit/",
          "org/junit/",
          "org/hamcrest/",
          "org/opentest4j/",
          "tally/api/",
          "tally/protocol/",
          "tally/worker/");

  /** The jars of {@code lib/}, which only checks see. */
  public static LibraryJars unpack(Map<String, byte[]> jars) {
    return unpack("lib/", jars);
  }

  /** The jars of {@code given/}, which solutions see too. */
  public static LibraryJars unpackGiven(Map<String, byte[]> jars) {
    LibraryJars given = unpack("given/", jars);
    given.classes().byName().keySet().removeIf(it -> GRADERS_OWN.stream().anyMatch(it::startsWith));
    given.resources().keySet().removeIf(it -> it.startsWith("META-INF/") || it.endsWith(".java"));
    return given;
  }

  private static LibraryJars unpack(String folder, Map<String, byte[]> jars) {
    Map<String, byte[]> classes = new HashMap<>();
    Map<String, byte[]> resources = new HashMap<>();
    for (Map.Entry<String, byte[]> jar : new TreeMap<>(jars).entrySet()) {
      for (Map.Entry<String, byte[]> file :
          JarContents.of(jar.getValue(), folder + jar.getKey()).entrySet()) {
        String name = file.getKey();
        if (!name.endsWith(CLASS)) {
          resources.putIfAbsent(name, file.getValue());
        } else if (!name.startsWith("META-INF/") && !name.equals("module-info.class")) {
          classes.putIfAbsent(name.substring(0, name.length() - CLASS.length()), file.getValue());
        }
      }
    }
    return new LibraryJars(new Classes(classes), resources);
  }
}

package tally.worker.compile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tally.protocol.job.Classes;
import tally.protocol.util.UsageException;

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
    new TreeMap<>(jars)
        .forEach(
            (jar, bytes) -> {
              try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null) {
                  throw new IOException("it is not a zip file");
                }
                for (; entry != null; entry = zip.getNextEntry()) {
                  String name = entry.getName();
                  if (!name.endsWith(CLASS)) {
                    resources.putIfAbsent(name, zip.readAllBytes());
                  } else if (!name.startsWith("META-INF/") && !name.equals("module-info.class")) {
                    classes.putIfAbsent(
                        name.substring(0, name.length() - CLASS.length()), zip.readAllBytes());
                  }
                }
              } catch (IOException | IllegalArgumentException e) {
                throw new UsageException(folder + jar + " cannot be read: " + e.getMessage(), e);
              }
            });
    return new LibraryJars(new Classes(classes), resources);
  }
}

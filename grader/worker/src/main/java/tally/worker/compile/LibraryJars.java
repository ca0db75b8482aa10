package tally.worker.compile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tally.protocol.job.Classes;
import tally.protocol.util.UsageException;

/** The contents of a course's library jars. Where two hold one name, the first wins. */
public record LibraryJars(Classes classes, Map<String, byte[]> resources) {
  private static final String CLASS = ".class";

  public static LibraryJars unpack(Map<String, byte[]> jars) {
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
                throw new UsageException("lib/" + jar + " cannot be read: " + e.getMessage(), e);
              }
            });
    return new LibraryJars(new Classes(classes), resources);
  }
}

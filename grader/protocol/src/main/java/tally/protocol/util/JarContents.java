package tally.protocol.util;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks a jar or zip of the course's, or Tally's own, in memory. */
public final class JarContents {
  private JarContents() {}

  /** Its entries, by name. {@code shown} is what an error calls the jar. */
  public static Map<String, byte[]> of(byte[] jar, String shown) {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.putIfAbsent(entry.getName(), in.readAllBytes());
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(shown + " cannot be read: " + e.getMessage(), e);
    }
    if (files.isEmpty()) {
      throw new UsageException(shown + " cannot be read: it is not a zip file");
    }
    return files;
  }
}

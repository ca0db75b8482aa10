package tally.engine.authoring.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tally.protocol.util.ClassMentions;

/**
 * A library on disk.
 *
 * @param classes its classes, with dots for slashes and for dollar signs
 */
record Jar(Path file, Set<String> classes, Set<String> packages) {
  private static final String SUFFIX = ".class";

  static Jar read(Path file) throws IOException {
    Set<String> classes = new HashSet<>();
    Set<String> packages = new HashSet<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (isClass(name)) {
          classes.add(dotted(name.substring(0, name.length() - SUFFIX.length())));
          packages.add(dotted(name.substring(0, Math.max(0, name.lastIndexOf('/')))));
        }
      }
    }
    return new Jar(file, classes, packages);
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  /** Whether it has this class, the class of this member, or the package of this {@code a.b.*}. */
  boolean provides(String name) {
    if (name.endsWith(".*") && packages.contains(name.substring(0, name.length() - 2))) {
      return true;
    }
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (classes.contains(name.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  /** The classes outside it that its own classes refer to. */
  Set<String> references() throws IOException {
    Set<String> names = new HashSet<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (isClass(entry.getName())) {
          byte[] bytes = zip.getInputStream(entry).readAllBytes();
          ClassMentions.of(bytes).classes().forEach(name -> names.add(dotted(name)));
        }
      }
    }
    names.removeAll(classes);
    return names;
  }

  private static boolean isClass(String entry) {
    return entry.endsWith(SUFFIX)
        && !entry.startsWith("META-INF/")
        && !entry.endsWith("-info.class");
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.').replace('$', '.');
  }
}

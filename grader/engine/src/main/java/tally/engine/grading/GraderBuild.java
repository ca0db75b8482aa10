package tally.engine.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tally.api.Points;
import tally.engine.io.DiskFile;
import tally.protocol.util.Digest;
import tally.protocol.wire.WorkerEntry;

/**
 * A digest of Tally's own code. It is part of every cache key, so that results from another build
 * are not reused.
 */
public final class GraderBuild {
  /** The same for every copy of one build. */
  static final String DIGEST = digest(false);

  /** The build together with the exact JDK that runs it. */
  static final String ON_THIS_JDK =
      String.join(" ", DIGEST, Runtime.version().toString(), System.getProperty("java.vendor"));

  private GraderBuild() {}

  /**
   * The release and the build, as in "tally 1.1.0 (build 3f9a1c2e)". The built-in course counts.
   */
  public static String version() {
    String release = GraderBuild.class.getPackage().getImplementationVersion();
    return "tally %s (build %.8s)"
        .formatted(Objects.requireNonNullElse(release, "unpackaged"), digest(true));
  }

  private static String digest(boolean withCourse) {
    StringBuilder contents = new StringBuilder();
    try {
      for (Path source : modules().stream().map(GraderBuild::codeOf).distinct().toList()) {
        if (Files.isDirectory(source)) {
          describeFolder(source, contents);
        } else {
          describeJar(source, withCourse, contents);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read Tally's own code", e);
    }
    return new Digest().add(contents.toString()).hex();
  }

  /** A class from each module. They share tally.jar, but a build's class folders are separate. */
  private static List<Class<?>> modules() {
    List<Class<?>> types = new ArrayList<>(List.of(Grader.class, Points.class, WorkerEntry.class));
    try {
      types.add(Class.forName(WorkerEntry.MAIN_CLASS, false, Grader.class.getClassLoader()));
    } catch (ClassNotFoundException noWorker) {
      // Only the engine's own tests run without the worker, and they record nothing with it.
    }
    return types;
  }

  // The jar's index holds a checksum of each class. Its course has digests of its own.
  private static void describeJar(Path jar, boolean withCourse, StringBuilder contents)
      throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      long sum = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && (withCourse || !entry.getName().startsWith("course/"))) {
          sum += (2L * entry.getName().hashCode() + 1) * (entry.getCrc() + 1);
        }
      }
      contents.append(sum).append('\n');
    }
  }

  private static void describeFolder(Path folder, StringBuilder contents) throws IOException {
    List<Path> files;
    try (Stream<Path> found = Files.walk(folder)) {
      files = found.filter(DiskFile::exists).sorted().toList();
    }
    for (Path file : files) {
      contents.append(file).append(Files.getLastModifiedTime(file).toMillis()).append('\n');
    }
  }

  private static Path codeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find the code of " + type, e);
    }
  }
}

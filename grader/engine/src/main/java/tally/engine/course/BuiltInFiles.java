package tally.engine.course;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the course that was built into tally.jar. */
final class BuiltInFiles {
  private BuiltInFiles() {}

  /** The folder that holds {@code exercises} and {@code reference}; empty outside tally.jar. */
  static Optional<CourseFiles> find() {
    URL url = BuiltInFiles.class.getResource("/" + CourseLayout.IN_JAR);
    if (url == null) {
      return Optional.empty();
    }
    try {
      // The connection's jar is cached and shared, so it stays open.
      return Optional.of(
          url.openConnection() instanceof JarURLConnection connection
              ? JarFiles.of(connection.getJarFile(), CourseLayout.IN_JAR)
              : new DiskFiles(Path.of(url.toURI())));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot open the built-in course at " + url, e);
    }
  }
}

package tally.engine.authoring.bundle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tally.engine.export.platform.Format;
import tally.engine.io.Resources;

/** Fills in a bundle's scripts and settings. */
record Scripts(Format platform, List<String> ids, int release, int seconds) {
  private static final String UNFINISHED = "The grader did not finish.";

  /** The script that the platform runs: a part that all share, and then its own. */
  String entry() {
    Map<String, String> values = new HashMap<>(settings());
    values.put("FALLBACK", quoted(platform.failure(UNFINISHED, ids, Map.of())));
    values.put(
        "EXERCISES",
        ids.stream().map(id -> quoted("--exercise=" + id)).collect(Collectors.joining(" ")));
    if (platform == Format.GITHUB) {
      values.put("OUTPUT", quoted(failureAppendedTo("GITHUB_OUTPUT")));
      values.put("SUMMARY", quoted(failureAppendedTo("GITHUB_STEP_SUMMARY")));
    }
    return Resources.filled(Scripts.class, "grade.sh", values)
        + Resources.filled(Scripts.class, platform + ".sh", values);
  }

  String other(String template) {
    return Resources.filled(Scripts.class, template, settings());
  }

  private Map<String, String> settings() {
    return Map.of(
        "PLATFORM", platform.toString(),
        "LIMIT", Integer.toString(seconds),
        "MINUTES", Integer.toString((seconds + 59) / 60),
        "JDK", Integer.toString(release));
  }

  /** What a failure adds to the file that this environment variable names. */
  private String failureAppendedTo(String variable) {
    try {
      Path file = Files.createTempFile("tally", ".txt");
      try {
        platform.failure(UNFINISHED, ids, Map.of(variable, file.toString()));
        return Files.readString(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write a temporary file", e);
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}

package tally.engine.course;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import tally.api.Source;
import tally.protocol.exercise.Program;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/** A program's {@code data/}: its cases, and the checks that run them. */
record DataFolder(CourseFiles folder) {
  /** Courses often name answers so. A problem package may have both, and then means the other. */
  private static final String OUTPUT = ".out";

  private static final String CHECKS =
      """
      import org.junit.jupiter.api.DisplayName;
      import org.junit.jupiter.api.Test;
      import tally.api.Call;
      import tally.api.Hidden;
      import tally.api.Inputs;

      class DataCases {
      %s}
      """;

  /** The cases' names. A file that lacks its partner is an error, and not one case fewer. */
  List<String> cases() {
    SortedSet<String> paths = folder.paths();
    List<String> cases = new ArrayList<>();
    for (String path : paths) {
      String name = path.substring(0, Math.max(0, path.lastIndexOf('.')));
      if (path.endsWith(Program.INPUT)) {
        if (!paths.contains(name + Program.ANSWER) && !paths.contains(name + OUTPUT)) {
          throw lacking(path, "answer", name + Program.ANSWER);
        }
        cases.add(name);
      } else if (path.endsWith(Program.ANSWER) && !paths.contains(name + Program.INPUT)) {
        throw lacking(path, "input", name + Program.INPUT);
      }
    }
    if (cases.isEmpty() && !paths.isEmpty()) {
      throw new UsageException(
          folder.describe("")
              + " holds no case. Name each input NAME.in, and its answer NAME.ans.");
    }
    cases.sort(null);
    return List.copyOf(cases);
  }

  /** The file as a program gets it, whatever editor or system saved it. */
  byte[] read(String path) {
    byte[] bytes = stored(path);
    for (byte next : bytes) {
      if (next <= 0 || next == '\r') {
        return CourseFiles.decode(bytes).getBytes(StandardCharsets.UTF_8);
      }
    }
    return bytes;
  }

  /** By checksums, since SHA-256 takes seconds over a contest's data. */
  void addTo(Digest digest, List<String> cases) {
    for (String name : cases) {
      for (String ending : List.of(Program.INPUT, Program.ANSWER)) {
        byte[] bytes = stored(name + ending);
        digest.add(bytes.length);
        for (Checksum checksum : List.of(new CRC32(), new CRC32C())) {
          checksum.update(bytes);
          digest.add(checksum.getValue());
        }
      }
    }
  }

  /** A check for each case, as an author would write them. */
  static TextFile checksFor(List<String> cases) {
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < cases.size(); i++) {
      String name = Source.of(cases.get(i));
      methods.append(
          "  @Test %s@DisplayName(%s)\n  void case%s(Inputs inputs) { inputs.forData(%s, Call.ofMain()); }\n"
              .formatted(Program.isSecret(cases.get(i)) ? "@Hidden " : "", name, i + 1, name));
    }
    return new TextFile("DataCases.java", CHECKS.formatted(methods));
  }

  private byte[] stored(String path) {
    boolean input = path.endsWith(Program.INPUT);
    byte[] bytes =
        folder
            .read(path)
            .or(
                () ->
                    input
                        ? Optional.empty()
                        : folder.read(path.substring(0, path.lastIndexOf('.')) + OUTPUT))
            .orElseThrow(() -> new UsageException(folder.describe(path) + " is missing."));
    int most = input ? Program.MOST_INPUT_BYTES : Program.MOST_OUTPUT_BYTES;
    if (bytes.length > most) {
      throw new UsageException(
          "%s is too large: %s may have %s MB."
              .formatted(folder.describe(path), input ? "an input" : "an answer", most >> 20));
    }
    return bytes;
  }

  private UsageException lacking(String path, String kind, String partner) {
    return new UsageException(
        "%s has no %s. Add %s, or remove it."
            .formatted(folder.describe(path), kind, folder.describe(partner)));
  }
}

package tally.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.SourceFile;

/**
 * One student's work.
 *
 * @param late null where the download does not say
 * @param notes what was repaired or left out
 * @param attention what a TA should look at, such as why nothing could be read
 */
public record Submission(
    String id,
    @Nullable String lmsId,
    @Nullable Boolean late,
    List<SourceFile> files,
    List<String> notes,
    List<String> attention,
    Origin origin) {
  /** Files that came from no site's download, and need no remark. */
  public static Submission of(String id, List<SourceFile> files) {
    return new Submission(id, null, null, files, List.of(), List.of(), Origin.NONE);
  }

  public Submission withFiles(List<SourceFile> others) {
    return new Submission(id, lmsId, late, List.copyOf(others), notes, attention, origin);
  }

  public Submission withOrigin(Origin other) {
    return new Submission(id, lmsId, late, files, notes, attention, other);
  }
}

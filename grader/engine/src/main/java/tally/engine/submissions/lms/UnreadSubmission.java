package tally.engine.submissions.lms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.FileNode;

/**
 * What one student handed in, still unread.
 *
 * @param attempts oldest first, each with its files and folders
 * @param distinction tells this student from another of the same name; may be empty
 * @param attention what the download leaves in doubt
 */
public record UnreadSubmission(
    String name,
    @Nullable String lmsId,
    @Nullable Boolean late,
    List<List<FileNode>> attempts,
    String distinction,
    List<String> attention) {

  static UnreadSubmission of(String name, @Nullable String lmsId, List<List<FileNode>> attempts) {
    return new UnreadSubmission(name, lmsId, null, attempts, lmsId == null ? "" : lmsId, List.of());
  }

  UnreadSubmission withName(String name) {
    return new UnreadSubmission(name, lmsId, late, attempts, distinction, attention);
  }

  UnreadSubmission withLateness(boolean late) {
    return new UnreadSubmission(name, lmsId, late, attempts, distinction, attention);
  }

  UnreadSubmission withAttention(String doubt) {
    return new UnreadSubmission(name, lmsId, late, attempts, distinction, List.of(doubt));
  }
}

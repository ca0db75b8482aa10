package tally.engine.submissions.lms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.Node;

/**
 * What one student handed in, still unread.
 *
 * @param attempts oldest first, each with its files and folders
 * @param distinction tells this student from another of the same name; may be empty
 * @param attention what the download leaves in doubt
 */
public record Handin(
    String name,
    @Nullable String lmsId,
    @Nullable Boolean late,
    List<List<Node>> attempts,
    String distinction,
    List<String> attention) {

  static Handin of(String name, @Nullable String lmsId, List<List<Node>> attempts) {
    return new Handin(name, lmsId, null, attempts, lmsId == null ? "" : lmsId, List.of());
  }

  Handin withName(String name) {
    return new Handin(name, lmsId, late, attempts, distinction, attention);
  }

  Handin withLateness(boolean late) {
    return new Handin(name, lmsId, late, attempts, distinction, attention);
  }

  Handin withAttention(String doubt) {
    return new Handin(name, lmsId, late, attempts, distinction, List.of(doubt));
  }
}

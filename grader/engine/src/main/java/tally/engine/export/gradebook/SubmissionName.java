package tally.engine.export.gradebook;

import org.jspecify.annotations.Nullable;

/** What a submission is known by: the id in its results, and the id that its download gave. */
public record SubmissionName(String id, @Nullable String lmsId) {
  /** The id without the suffix that parts two students of one name. */
  public String name() {
    String suffix = "-" + lmsId;
    return lmsId != null && id.endsWith(suffix)
        ? id.substring(0, id.length() - suffix.length())
        : id;
  }
}

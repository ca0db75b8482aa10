package tally.engine.submissions.lms;

import java.util.List;
import tally.engine.submissions.archive.FileNode;

/**
 * The students that one site's naming pattern finds in a folder.
 *
 * @param strangers the entries that do not fit it, such as a folder that a TA added
 */
record Download(List<UnreadSubmission> submissions, List<FileNode> strangers) {
  static Download none(List<FileNode> entries) {
    return new Download(List.of(), entries);
  }
}

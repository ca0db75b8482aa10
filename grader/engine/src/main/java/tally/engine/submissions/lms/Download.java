package tally.engine.submissions.lms;

import java.util.List;
import tally.engine.submissions.archive.FileNode;

/**
 * What one layout makes of a folder.
 *
 * @param strangers the entries that do not fit it, such as a folder that a TA added
 */
record Download(List<UnreadSubmission> handins, List<FileNode> strangers) {
  static Download none(List<FileNode> entries) {
    return new Download(List.of(), entries);
  }
}

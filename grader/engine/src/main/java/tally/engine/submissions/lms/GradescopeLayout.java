package tally.engine.submissions.lms;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.TextDecoder;

/**
 * Reads a Gradescope export: {@code submission_<id>} folders, and a YAML file that says whose they
 * are.
 */
final class GradescopeLayout {
  static final String INDEX = "submission_metadata.yml";
  private static final int MAX_INDEX_BYTES = 512 << 20;

  private GradescopeLayout() {}

  static Download read(List<FileNode> entries) throws IOException {
    for (FileNode entry : entries) {
      if (entry instanceof FileNode.File index && index.name().equals(INDEX)) {
        String yaml = TextDecoder.decode(index.read(MAX_INDEX_BYTES), null).text();
        return read(entries, GradescopeIndex.submitters(yaml));
      }
    }
    return Download.none(entries);
  }

  /** Each member of a group gets a row, since each has one in the gradebook. */
  private static Download read(
      List<FileNode> entries, Map<String, List<GradescopeIndex.Submitter>> submitters) {
    List<UnreadSubmission> submissions = new ArrayList<>();
    List<FileNode> strangers = new ArrayList<>();
    for (FileNode entry : entries) {
      List<GradescopeIndex.Submitter> group = submitters.getOrDefault(entry.name(), List.of());
      if (group.isEmpty()) {
        strangers.add(entry);
      }
      for (GradescopeIndex.Submitter member : group) {
        String id = member.sid().isEmpty() ? member.email() : member.sid();
        String name = member.name().isEmpty() ? entry.name() : member.name();
        submissions.add(
            UnreadSubmission.of(
                    Site.GRADESCOPE,
                    Normalizer.normalize(name, Normalizer.Form.NFC),
                    id.isEmpty() ? null : id,
                    List.of(Attempt.at(member.time(), List.of(entry))))
                .withTeam(entry.name()));
      }
    }
    return new Download(submissions, strangers);
  }
}

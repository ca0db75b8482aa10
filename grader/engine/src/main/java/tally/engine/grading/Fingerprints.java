package tally.engine.grading;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import tally.engine.javasource.CodeShape;
import tally.engine.model.Fingerprint;
import tally.engine.model.Submission;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.TextFile;

/**
 * Takes the fingerprint of a solution. One that is too short for a match to mean anything gets no
 * digest.
 */
final class Fingerprints {
  /** About five short statements. Honest students often coincide on less. */
  static final int FEWEST_OWN_TOKENS = 50;

  private Fingerprints() {}

  static Fingerprint of(Submission submission, Selection selection, Exercise exercise) {
    CodeShape shape =
        CodeShape.of(
            SelectedFiles.ownFiles(selection, exercise).stream()
                .map(file -> file.file().text())
                .toList());
    CodeShape starter = CodeShape.of(exercise.starter().stream().map(TextFile::text).toList());
    boolean compared =
        !selection.untouchedStarter()
            && !isTestStudent(submission)
            && shape.tokensBeyond(starter) >= FEWEST_OWN_TOKENS;
    List<String> team =
        Stream.concat(Stream.of(submission.id()), submission.origin().teammates().stream())
            .toList();
    return new Fingerprint(compared ? shape.digest() : null, Collections.min(team));
  }

  /** The account with which staff try out a course site. It often hands in a student's file. */
  private static boolean isTestStudent(Submission submission) {
    return switch (submission.origin().site()) {
      case CANVAS -> submission.id().equals("studenttest");
      case BLACKBOARD -> String.valueOf(submission.lmsId()).endsWith("_previewuser");
      default -> false;
    };
  }
}

package tally.engine.grading;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.CodeShape;
import tally.engine.model.Fingerprint;
import tally.engine.model.Submission;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Takes the fingerprint of a solution, unless it is too short for a match to mean anything. */
final class Fingerprints {
  /** About five short statements. Honest students often coincide on less. */
  static final int FEWEST_OWN_TOKENS = 50;

  private Fingerprints() {}

  static @Nullable Fingerprint of(Submission submission, Selection selection, Exercise exercise) {
    CodeShape shape =
        CodeShape.of(
            Stream.concat(selection.roots().stream(), selection.support().stream())
                .filter(file -> !isGiven(file, exercise))
                .map(file -> file.file().text())
                .toList());
    CodeShape starter = CodeShape.of(exercise.starter().stream().map(TextFile::text).toList());
    if (selection.untouchedStarter() || shape.tokensBeyond(starter) < FEWEST_OWN_TOKENS) {
      return null;
    }
    List<String> team =
        Stream.concat(Stream.of(submission.id()), submission.origin().teammates().stream())
            .toList();
    return new Fingerprint(shape.digest(), Collections.min(team));
  }

  private static boolean isGiven(SourceFile file, Exercise exercise) {
    return exercise.given().stream().anyMatch(given -> given.types().containsAll(file.types()));
  }
}

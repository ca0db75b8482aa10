package tally.engine.authoring.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.course.Course;
import tally.engine.course.ExpectedResult;
import tally.engine.course.KnownSolution;
import tally.engine.javasource.SourceParser;
import tally.engine.model.Submission;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * An exercise's reference, its starter or one of its known solutions, as a submission.
 *
 * @param verdict a known solution's, when it has one
 */
public record AuthorSolution(Role role, Submission submission, @Nullable ExpectedResult verdict) {
  /** Decides what is expected of it. */
  public enum Role {
    REFERENCE,
    STARTER,
    SOLUTION
  }

  public String name() {
    return submission.id();
  }

  static List<AuthorSolution> of(Course course, String id) {
    Exercise exercise = course.exercise(id);
    List<AuthorSolution> candidates = new ArrayList<>();
    List<TextFile> reference =
        Stream.of(exercise.reference().roots(), exercise.reference().support(), exercise.given())
            .flatMap(List::stream)
            .map(SourceFile::file)
            .toList();
    candidates.add(of(Role.REFERENCE, "reference", reference, null));
    if (!exercise.starter().isEmpty()) {
      candidates.add(of(Role.STARTER, "starter", exercise.starter(), null));
    }
    for (KnownSolution solution : course.solutions(id)) {
      // A solution may well be called "reference", and submissions are told apart by name.
      String name = solution.name();
      boolean taken = candidates.stream().anyMatch(other -> other.name().equals(name));
      candidates.add(
          of(
              Role.SOLUTION,
              taken ? "solutions/" + name : name,
              solution.files(),
              solution.verdict()));
    }
    return candidates;
  }

  private static AuthorSolution of(
      Role role, String name, List<TextFile> files, @Nullable ExpectedResult verdict) {
    Submission submission = Submission.of(name, SourceParser.parseAll(files));
    return new AuthorSolution(role, submission, verdict);
  }
}

package tally.engine.authoring.mutants;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tally.engine.grading.Grader;
import tally.engine.grading.Parallel;
import tally.engine.javasource.CodeLexer;
import tally.engine.pool.GraderFault;
import tally.engine.pool.JobTranscript;
import tally.engine.report.summary.Wording;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Location;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** The fates of one exercise's mutants, each graded as a student's work would be. */
public final class MutationRun {
  private enum Fate {
    CAUGHT,
    FULL_MARKS,
    NOT_JAVA,
    UNGRADED
  }

  private final List<Mutant> mutants;
  private final List<Fate> fates;

  private MutationRun(List<Mutant> mutants, List<Fate> fates) {
    this.mutants = mutants;
    this.fates = fates;
  }

  /** Grades every mutant at the grader's seed. */
  public static MutationRun of(Exercise exercise, Grader grader) throws GraderFault {
    PreparedExercise prepared = grader.prepare(exercise);
    JobTranscript unchanged = grader.runUntilFailure(prepared, exercise.reference());
    if (fateOf(prepared, unchanged) != Fate.FULL_MARKS) {
      throw new UsageException("The reference itself does not earn full marks.");
    }
    // The reference may come with a whole library, of which only the compiled files count.
    List<SourceFile> helpers =
        exercise.reference().support().stream()
            .filter(file -> unchanged.build().paths().contains(file.file().path()))
            .toList();
    List<Mutant> mutants =
        ReferenceMutants.of(
            exercise.reference().roots(), helpers, exercise.given(), askedFor(exercise));
    return new MutationRun(
        mutants,
        Parallel.map(
            grader.jobs(),
            mutants,
            mutant ->
                fateOf(
                    prepared, grader.runUntilFailure(prepared, mutant.in(exercise.reference())))));
  }

  /** The mutants that earn full marks, each under its line. */
  public Map<String, Selection> survivorsByName(Exercise exercise) {
    Map<String, Selection> survivors = new LinkedHashMap<>();
    for (Mutant mutant : with(Fate.FULL_MARKS)) {
      survivors.put(
          "mutant " + mutant.location() + "  " + mutant.changedLine(),
          mutant.in(exercise.reference()));
    }
    return survivors;
  }

  private int survivors() {
    return with(Fate.FULL_MARKS).size();
  }

  /** Whether the grader failed on none of them. */
  public boolean isComplete() {
    return with(Fate.UNGRADED).isEmpty();
  }

  /** The count, and then each line with the faults in it that still earn full marks. */
  public String describe() {
    int caught = with(Fate.CAUGHT).size();
    String tried = Wording.count(caught + survivors(), "mutant", "mutants");
    StringBuilder out = new StringBuilder();
    if (caught + survivors() == 0) {
      out.append("No mutant could be made of this reference.\n");
    } else if (survivors() == 0) {
      out.append(tried).append(", all caught.\n");
    } else {
      out.append(tried + ": " + caught + " caught, and " + survivors());
      out.append(survivors() == 1 ? " still earns" : " still earn").append(" full marks.\n");
    }
    byLine(with(Fate.FULL_MARKS), out);
    if (!isComplete()) {
      out.append("The grader failed on these, so it is not known whether they are caught:\n");
      byLine(with(Fate.UNGRADED), out);
    }
    return out.toString();
  }

  /**
   * Students are asked for what the starter or the checks name. With no starter, for all but main.
   */
  private static Predicate<String> askedFor(Exercise exercise) {
    List<TextFile> files =
        Stream.of(exercise.starter(), exercise.checks(), exercise.library().sources())
            .flatMap(List::stream)
            .toList();
    Set<String> words = new HashSet<>();
    files.forEach(file -> words.addAll(CodeLexer.tokens(file.text())));
    boolean mainChecked =
        exercise.spec().program() != null
            || exercise.checks().stream()
                .anyMatch(file -> CodeLexer.tokens(file.text()).contains("main"));
    return name ->
        name.equals("main") ? mainChecked : exercise.starter().isEmpty() || words.contains(name);
  }

  private static void byLine(List<Mutant> mutants, StringBuilder out) {
    Location last = null;
    for (Mutant mutant : mutants) {
      Location place = mutant.location();
      if (!place.equals(last)) {
        out.append("  ").append(place).append("  ").append(mutant.line()).append('\n');
      }
      // The changed line stands right under the original, so that the difference is easy to see.
      out.append(" ".repeat(place.toString().length())).append("->  ");
      out.append(mutant.changedLine()).append('\n');
      last = place;
    }
  }

  private List<Mutant> with(Fate fate) {
    return IntStream.range(0, mutants.size())
        .filter(i -> fates.get(i) == fate)
        .mapToObj(mutants::get)
        .toList();
  }

  private static Fate fateOf(PreparedExercise exercise, JobTranscript transcript) {
    if (!transcript.complete()) {
      return Fate.UNGRADED;
    }
    if (transcript.build().status() != ExerciseStatus.GRADED) {
      return Fate.NOT_JAVA;
    }
    return transcript.earnsFullMarks(exercise) ? Fate.FULL_MARKS : Fate.CAUGHT;
  }
}

package tally.protocol.job;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.protocol.exercise.CaseFiles;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.source.SourceFile;

/**
 * All that a worker needs to grade an exercise at one seed. It holds no code of the reference.
 *
 * @param key names this content: the exercise's digest and the seed
 * @param plan the checks in report order
 * @param recordings by check id
 * @param referenceOutcomes how the reference did, in the plan's order
 * @param disabled the names of tests that the author disabled, which are worth nothing
 * @param remarks what the author should know about the tests; a kit or bundle carries none
 */
public record PreparedExercise(
    String key,
    String id,
    long seed,
    JavaRelease release,
    Spec spec,
    List<SourceFile> given,
    Classes givenClasses,
    Map<String, byte[]> givenJars,
    List<Outline> outlines,
    CompiledChecks checks,
    List<PlannedCheck> plan,
    Map<String, Recording> recordings,
    List<Outcome> referenceOutcomes,
    List<String> disabled,
    List<Remark> remarks) {
  /** The cases of {@code data/} that a check runs. */
  public List<String> casesOf(String checkId) {
    Recording recording = recordings.get(checkId);
    return recording == null ? List.of() : recording.cases();
  }

  /** The inputs and answers of some cases, by path within {@code data/}. */
  public Map<String, byte[]> filesOf(List<String> cases, CaseFiles source) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : cases) {
      for (String ending : List.of(Program.INPUT, Program.ANSWER)) {
        files.put(name + ending, source.read(id, name + ending));
      }
    }
    return files;
  }
}

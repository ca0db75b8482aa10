package tally.protocol.job;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import tally.protocol.exercise.Program;
import tally.protocol.outcome.Recursion;

/**
 * The reference's run of one check.
 *
 * @param answers by the input's key within the check
 * @param recursions by the key of the ladder's family and rung
 * @param counts what its ladders measured, by the rung's key and the measure
 */
public record Recording(
    long steps,
    long depth,
    Map<String, Answer> answers,
    Map<String, Recursion> recursions,
    Map<String, Long> counts) {
  public static final Recording EMPTY = new Recording(0, 0, Map.of(), Map.of(), Map.of());

  /** The cases of a program's {@code data/} that the check ran. */
  public List<String> cases() {
    return answers.keySet().stream()
        .filter(key -> key.startsWith(Program.CASE_KEY))
        .map(key -> key.substring(Program.CASE_KEY.length()))
        .sorted()
        .toList();
  }

  /** The most steps that the reference took on any case of {@code data/}. */
  public static long slowestCase(Collection<Recording> recordings) {
    return recordings.stream()
        .flatMap(recording -> recording.answers().entrySet().stream())
        .filter(answer -> answer.getKey().startsWith(Program.CASE_KEY))
        .mapToLong(answer -> answer.getValue().counts().steps())
        .max()
        .orElse(0);
  }
}

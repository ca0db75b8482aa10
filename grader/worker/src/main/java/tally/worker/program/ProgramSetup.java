package tally.worker.program;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Program;

/**
 * What is the same for every program that is handed in for one exercise.
 *
 * @param program null where only the checks themselves call {@code main}
 * @param depth the author's limit on nested calls, if there is one
 * @param files reads a file of {@code data/} by its path there
 */
public record ProgramSetup(
    @Nullable Program program,
    @Nullable Integer depth,
    @Nullable OutputValidator validator,
    Function<String, byte[]> files) {
  public String text(String path) {
    return new String(files.apply(path), StandardCharsets.UTF_8);
  }
}

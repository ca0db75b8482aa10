package tally.worker.check;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.ExpectedValue;
import tally.protocol.outcome.Cause;

/**
 * An exception that stands as an answer.
 *
 * @param type the simple name of the class that the check listed, which may be a superclass
 */
public record Thrown(String type, Throwable exception) {
  /** The exception as an answer, if it is of one of the types that may be one. */
  public static Optional<Thrown> among(List<Class<? extends Exception>> types, Throwable thrown) {
    return types.stream()
        .filter(type -> type.isInstance(thrown))
        .reduce((first, second) -> first.isAssignableFrom(second) ? second : first)
        .map(type -> new Thrown(type.getSimpleName(), thrown));
  }

  /** The fault of a wrong result, which is placed at the line that threw it if it was thrown. */
  public static RunFault wrongAnswer(CheckContext context, @Nullable Object result, String text) {
    return RunFault.of(Cause.Kind.ANSWER, text)
        .at(
            result instanceof Thrown thrown
                ? context.solution().exceptions().describe(thrown.exception()).location()
                : null);
  }

  /** Its text reads on from "expected". */
  public ExpectedValue asExpected() {
    return new ExpectedValue(
        0, "it to throw " + type, 0, List.of(), "", List.of(), List.of(), true);
  }
}

package tally.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How to put an input to the solution, and how to judge its answer. Unless told otherwise, the
 * answer must equal the reference's, compared deeply. A call is immutable: each method returns a
 * new one.
 */
public final class Call<I, O> {
  /** Runs the solution. It may fail the input itself by throwing an {@link AssertionError}. */
  @FunctionalInterface
  public interface Body<I, O> {
    O apply(I input) throws Exception;
  }

  /**
   * The range that a count must lie in. {@code what} names the count and {@code rule} the range.
   */
  public record Bound<I>(
      Metric metric, String what, ToLongFunction<I> limit, boolean exact, String rule) {}

  /** What was set on a call, for the grader to read. */
  public record Parts<I, O>(
      Body<I, O> body,
      @Nullable Function<I, String> source,
      String verb,
      @Nullable Function<I, O> oracle,
      @Nullable BiConsumer<I, O> acceptor,
      double tolerance,
      boolean keepsInput,
      List<Bound<I>> bounds) {}

  private final Body<I, O> body;
  private final List<Bound<I>> bounds = new ArrayList<>();
  private @Nullable Function<I, String> source;
  private String verb = "returned";
  private @Nullable Function<I, O> oracle;
  private @Nullable BiConsumer<I, O> acceptor;
  private double tolerance;
  private boolean keepsInput;

  private Call(Body<I, O> body) {
    this.body = body;
  }

  public static <I, O> Call<I, O> of(Body<I, O> body) {
    return new Call<>(body);
  }

  /** The call as Java that can be pasted into a {@code main}; see {@link Source}. */
  public Call<I, O> shownAs(Function<I, String> source) {
    Call<I, O> call = copy();
    call.source = source;
    return call;
  }

  /** What a message says in place of "returned", such as "left the array as" for a sort. */
  public Call<I, O> reportedAs(String verb) {
    Call<I, O> call = copy();
    call.verb = verb;
    return call;
  }

  /**
   * Gives the right answer to inputs that the reference never saw, so that a failing input can be
   * shrunk. It also checks the reference. It is not run on a ladder, so it may be slow.
   */
  public Call<I, O> oracle(Function<I, O> oracle) {
    Call<I, O> call = copy();
    call.oracle = oracle;
    return call;
  }

  /**
   * Judges answers where several are right, in place of the reference's answer. It gets the input
   * as it was before the call, and throws an {@link AssertionError} that says what is wrong.
   */
  public Call<I, O> acceptedBy(BiConsumer<I, O> acceptor) {
    Call<I, O> call = copy();
    call.acceptor = acceptor;
    return call;
  }

  /** Accepts a {@code Double} answer within a relative error. Zero and infinity must be exact. */
  public Call<I, O> within(double relativeError) {
    Call<I, O> call = copy();
    call.tolerance = relativeError;
    return call;
  }

  /** Fails a solution that changes its input. */
  public Call<I, O> keepingInput() {
    Call<I, O> call = copy();
    call.keepsInput = true;
    return call;
  }

  /** Bounds a count: {@code atMost(PROBES, "comparisons", a -> a.length - 1, "n - 1")}. */
  public Call<I, O> atMost(Metric metric, String what, ToLongFunction<I> limit, String rule) {
    return bounded(new Bound<>(metric, what, limit, false, rule));
  }

  /** Like {@link #atMost}, but a smaller count fails too. */
  public Call<I, O> exactly(Metric metric, String what, ToLongFunction<I> count, String rule) {
    return bounded(new Bound<>(metric, what, count, true, rule));
  }

  public Parts<I, O> parts() {
    return new Parts<>(
        body, source, verb, oracle, acceptor, tolerance, keepsInput, List.copyOf(bounds));
  }

  private Call<I, O> bounded(Bound<I> bound) {
    Call<I, O> call = copy();
    call.bounds.add(bound);
    return call;
  }

  private Call<I, O> copy() {
    Call<I, O> call = new Call<>(body);
    call.bounds.addAll(bounds);
    call.source = source;
    call.verb = verb;
    call.oracle = oracle;
    call.acceptor = acceptor;
    call.tolerance = tolerance;
    call.keepsInput = keepsInput;
    return call;
  }
}

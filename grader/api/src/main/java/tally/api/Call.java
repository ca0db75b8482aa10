package tally.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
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
  @API(status = INTERNAL)
  public record Bound<I>(
      Metric metric, String what, ToLongFunction<I> limit, boolean exact, String rule) {}

  /** What {@link #comparedBy} was given. */
  @API(status = INTERNAL)
  public record Score<I, O>(String name, BiFunction<I, O, ?> measure) {}

  /** Which way a score is better, and by what share it may be worse than the reference's. */
  @API(status = INTERNAL)
  public record Goal(boolean least, double share) {}

  /**
   * A limit on the calls that submitted code makes to one method of a given type.
   *
   * @param upper whether {@code limit} is the most that is allowed, and not the least
   */
  @API(status = INTERNAL)
  public record CallLimit<I>(String method, ToLongFunction<I> limit, boolean upper, String rule) {}

  /** What was set on a call, for the grader to read. */
  @API(status = INTERNAL)
  public record Parts<I, O>(
      Body<I, O> body,
      @Nullable Function<I, String> source,
      String verb,
      @Nullable Function<I, O> oracle,
      @Nullable BiConsumer<I, O> acceptor,
      double tolerance,
      boolean keepsInput,
      List<Bound<I>> bounds,
      @Nullable Score<I, O> score,
      List<Class<? extends Exception>> exceptions) {
    /** The parts of a call with no score, whose right answer is never an exception. */
    public Parts(
        Body<I, O> body,
        @Nullable Function<I, String> source,
        String verb,
        @Nullable Function<I, O> oracle,
        @Nullable BiConsumer<I, O> acceptor,
        double tolerance,
        boolean keepsInput,
        List<Bound<I>> bounds) {
      this(body, source, verb, oracle, acceptor, tolerance, keepsInput, bounds, null, List.of());
    }
  }

  private static final Body<String, String> MAIN =
      input -> {
        throw new UnsupportedOperationException("Only Tally can run a program");
      };

  private final Body<I, O> body;
  private final List<Bound<I>> bounds = new ArrayList<>();
  private final List<CallLimit<I>> callLimits = new ArrayList<>();
  private final List<BiConsumer<I, O>> validators = new ArrayList<>();
  private @Nullable Function<I, String> source;
  private String verb = "returned";
  private @Nullable Function<I, O> oracle;
  private @Nullable BiConsumer<I, O> acceptor;
  private double tolerance;
  private boolean keepsInput;
  private @Nullable Score<I, O> score;
  private @Nullable Goal goal;
  private final List<String> replacedScores = new ArrayList<>();
  private List<Class<? extends Exception>> exceptions = List.of();

  private Call(Body<I, O> body) {
    this.body = body;
  }

  public static <I, O> Call<I, O> of(Body<I, O> body) {
    return new Call<>(body);
  }

  /**
   * Runs the solution as a program, in an exercise with {@code "program": true}. The input is its
   * standard input, and the answer is what it prints. Answers are compared by tokens.
   */
  public static Call<String, String> ofMain() {
    return of(MAIN).reportedAs("printed");
  }

  /** Whether this came from {@link #ofMain}, for the grader to read. */
  @API(status = INTERNAL)
  public boolean runsMain() {
    return MAIN.equals(body);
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

  /**
   * Says what any right answer must be like, by throwing an {@link AssertionError} that says what
   * is wrong. It gets the input as it was before the call. Add {@link #comparedBy} where some valid
   * answers are better than others.
   */
  @SuppressWarnings("overloads") // Or a method that returns false would pass for one that asserts.
  public Call<I, O> validatedBy(BiConsumer<I, O> validator) {
    Call<I, O> call = copy();
    call.validators.add(validator);
    return call;
  }

  /** Like {@link #validatedBy(BiConsumer)}, for a test that returns whether the answer is valid. */
  @SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
  public Call<I, O> validatedBy(BiPredicate<I, O> isValid) {
    return validatedBy(
        (input, answer) -> {
          if (!isValid.test(input, answer)) {
            throw new AssertionError();
          }
        });
  }

  /**
   * Compares a score of the answer with that of the reference's answer, in place of the answers
   * themselves: {@code comparedBy("total weight", (graph, tree) -> weight(tree))}.
   */
  public Call<I, O> comparedBy(String name, BiFunction<I, O, ?> score) {
    Call<I, O> call = copy();
    call.score = new Score<>(name, score);
    call.goal = null;
    if (this.score != null && !this.score.name().equals(name)) {
      call.replacedScores.add(this.score.name());
    }
    return call;
  }

  /**
   * Passes a valid answer whose score is at most this share above that of the reference's answer,
   * or lower: {@code minimising("length", (cities, tour) -> length(cities, tour), 0.10)}.
   */
  public Call<I, O> minimising(String name, ToDoubleBiFunction<I, O> score, double share) {
    return aiming(name, score, new Goal(true, share));
  }

  /** Like {@link #minimising}, for a score that may be this share below the reference's. */
  public Call<I, O> maximising(String name, ToDoubleBiFunction<I, O> score, double share) {
    return aiming(name, score, new Goal(false, share));
  }

  private Call<I, O> aiming(String name, ToDoubleBiFunction<I, O> score, Goal aim) {
    if (!(aim.share() >= 0)) {
      throw new IllegalArgumentException("The share must be 0 or more, not " + aim.share());
    }
    Call<I, O> call = comparedBy(name, (I input, O answer) -> score.applyAsDouble(input, answer));
    call.goal = aim;
    return call;
  }

  /** Null unless a better score than the reference's passes. */
  @API(status = INTERNAL)
  public @Nullable Goal goal() {
    return goal;
  }

  /** The names of the scores that a later one took the place of. */
  @API(status = INTERNAL)
  public List<String> replacedScores() {
    return List.copyOf(replacedScores);
  }

  /** Like {@link #comparedBy(String, BiFunction)}, for a score that needs only the answer. */
  public Call<I, O> comparedBy(String name, Function<O, ?> score) {
    return comparedBy(name, (I input, O answer) -> score.apply(answer));
  }

  /**
   * Lets an exception of this type be the right answer. The solution must throw one, or a subclass,
   * on just those inputs where the reference does.
   */
  public Call<I, O> orThrowing(Class<? extends Exception> type) {
    Call<I, O> call = copy();
    call.exceptions = Stream.concat(exceptions.stream(), Stream.of(type)).toList();
    return call;
  }

  /**
   * Allows a relative error in each double and float of an answer. Zero and infinity must be exact.
   */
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

  /**
   * Limits the calls to a method of a given type: {@code callsAtMost("UnionFind.union", grid -> 4L
   * * grid.opens(), "4 for each open site")}. Only calls that submitted code makes are counted, not
   * those from the check or from inside given types. {@code "UnionFind.new"} names the
   * constructors.
   */
  public Call<I, O> callsAtMost(String method, ToLongFunction<I> limit, String rule) {
    return limited(new CallLimit<>(method, limit, true, rule));
  }

  /** Like {@link #callsAtMost}, for a solution that must use the given method. */
  public Call<I, O> callsAtLeast(String method, ToLongFunction<I> limit, String rule) {
    return limited(new CallLimit<>(method, limit, false, rule));
  }

  /** The limits on calls that were set, for the grader to read. */
  @API(status = INTERNAL)
  public List<CallLimit<I>> callLimits() {
    return List.copyOf(callLimits);
  }

  private Call<I, O> limited(CallLimit<I> limit) {
    Call<I, O> call = copy();
    call.callLimits.add(limit);
    return call;
  }

  @API(status = INTERNAL)
  public Parts<I, O> parts() {
    return new Parts<>(
        body,
        source,
        verb,
        oracle,
        Stream.concat(Stream.ofNullable(acceptor), validators.stream())
            .reduce(BiConsumer::andThen)
            .orElse(null),
        tolerance,
        keepsInput,
        List.copyOf(bounds),
        score,
        exceptions);
  }

  private Call<I, O> bounded(Bound<I> bound) {
    Call<I, O> call = copy();
    call.bounds.add(bound);
    return call;
  }

  private Call<I, O> copy() {
    Call<I, O> call = new Call<>(body);
    call.bounds.addAll(bounds);
    call.callLimits.addAll(callLimits);
    call.validators.addAll(validators);
    call.source = source;
    call.verb = verb;
    call.oracle = oracle;
    call.acceptor = acceptor;
    call.tolerance = tolerance;
    call.keepsInput = keepsInput;
    call.score = score;
    call.goal = goal;
    call.replacedScores.addAll(replacedScores);
    call.exceptions = exceptions;
    return call;
  }
}

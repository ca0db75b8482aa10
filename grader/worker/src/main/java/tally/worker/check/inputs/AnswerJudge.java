package tally.worker.check.inputs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.values.ValueCopy;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.job.ExpectedValue;
import tally.protocol.outcome.Cause;
import tally.worker.check.ChanceWatch;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.Reference;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.check.Trial.Purpose;

/** Judges the answers to one call: by the reference's, an oracle's, a validator or a score. */
final class AnswerJudge<I, O> {
  private static final int LONGEST_SHOWN_WITH_A_REASON = 120;

  /** What JUnit adds to the message of assertTrue or assertFalse, which tells a student nothing. */
  private static final Pattern TRUTH_VALUES =
      Pattern.compile(" ==> expected: <(true|false)> but was: <(true|false)>$");

  /** Scores that differ by this share are one score, added up in another order. */
  private static final double ROUNDING = 1e-9;

  private final CheckContext context;
  private final Call.Parts<I, O> call;
  private final Call.@Nullable Goal goal;
  private final ExpectedAnswers answers;
  private final ChanceWatch chance;

  AnswerJudge(CheckContext context, Call<I, O> whole) {
    this.context = context;
    this.call = whole.parts();
    this.goal = whole.goal();
    // Any tolerance has the reference's score kept as a number.
    double error = goal == null ? call.tolerance() : Double.MIN_NORMAL;
    this.answers = new ExpectedAnswers(context, ExpectedAnswers.USUAL_PARTS, error);
    this.chance = new ChanceWatch(context, answers, "Judge the answer with validatedBy.");
    for (String name : whole.replacedScores()) {
      context.advise("The score \"" + name + "\" has no effect: a call has only its last score.");
    }
    if (goal != null && call.tolerance() > 0) {
      context.advise("within has no effect beside minimising or maximising. Use their share.");
    }
    if (goal != null && call.acceptor() == null) {
      context.advise(
          "Any answer with a good score passes, even one that is not valid. Add validatedBy.");
    }
    context.whenPassed(this::adviseOnUnusedTolerance);
    if (!comparesAnswers() && call.oracle() != null && call.exceptions().isEmpty()) {
      context.advise(
          "The oracle has no effect: with a validator, any valid answer passes. Add comparedBy to compare answers too, or drop the validator.");
    }
    if (!comparesAnswers() && call.tolerance() > 0) {
      context.advise(
          "within has no effect: with a validator, no answers are compared. Allow the error in the validator, or add comparedBy.");
    }
  }

  private void adviseOnUnusedTolerance() {
    if (comparesAnswers() && call.tolerance() > 0 && answers.heldNoReals()) {
      context.advise("within has no effect: no answer holds a double or a float.");
    }
  }

  /** Whether an input that the reference never saw can be judged. */
  boolean judgesAnyInput() {
    return call.oracle() != null || (!comparesAnswers() && call.exceptions().isEmpty());
  }

  /**
   * What is wrong with the result; null when it is right.
   *
   * @param result the answer, or a {@link Thrown}
   */
  @Nullable RunFault judge(
      ValueCopy<I> input, @Nullable Object result, Counts counts, String key, Purpose purpose) {
    Reference reference = context.reference();
    if (purpose == Purpose.OPPOSED) {
      reference.offer(key, () -> Answer.costing(counts));
      return null;
    }
    boolean isRecorded = purpose != Purpose.SHRUNK;
    boolean hasRecord = isRecorded && reference.answer(key) != null;
    // Nothing else can be said of an answer where an exception was due.
    if (hasRecord && !call.exceptions().isEmpty() && !(result instanceof Thrown)) {
      RunFault due =
          reference.compare(key, it -> it.thrown() ? mismatch(result, result, it) : null);
      if (due != null) {
        return due;
      }
    }
    Object compared;
    try {
      compared = result instanceof Thrown ? result : validated(input, result);
    } catch (AssertionError | RuntimeException e) {
      return RunFault.of(Cause.Kind.ANSWER, invalid(result, e));
    }
    boolean useOracle = call.oracle() != null && purpose != Purpose.RUNG;
    boolean compares = comparesAnswers() || result instanceof Thrown;
    if (isRecorded) {
      reference.offer(
          key,
          () ->
              compares
                  ? new Answer(answers.record(compared, !useOracle), counts)
                  : Answer.costing(counts));
    }
    if (useOracle && (comparesAnswers() || !call.exceptions().isEmpty())) {
      // The oracle proves the reference, so an answer that is plainly the reference's needs none.
      if (hasRecord
          && compares
          && Boolean.TRUE.equals(reference.compare(key, it -> answers.isPlainly(compared, it)))) {
        return null;
      }
      Object expected = oracle(input);
      return compares || expected instanceof Thrown
          ? mismatch(result, compared, answers.describe(expected))
          : null;
    }
    return compares ? reference.compare(key, it -> mismatch(result, compared, it)) : null;
  }

  /** {@code solve} runs the solution on a copy of an input. */
  void watchForChance(I input, long steps, Function<I, @Nullable Object> solve) {
    if (comparesAnswers() && goal == null) {
      chance.keep(
          steps,
          key -> {
            ValueCopy<I> handed = ValueCopy.of(input);
            Object result = solve.apply(handed.value());
            return result instanceof Thrown ? result : validated(handed, result);
          });
    }
  }

  private boolean comparesAnswers() {
    return call.acceptor() == null || call.score() != null;
  }

  /** What is compared: the answer's score, if the call has one. */
  @SuppressWarnings({"unchecked", "NullAway"}) // It is what the call's body returned.
  private @Nullable Object validated(ValueCopy<I> input, @Nullable Object result) {
    O answer = (O) result;
    if (call.acceptor() != null) {
      call.acceptor().accept(input.asBefore(), answer);
    }
    return scored(input, answer);
  }

  private @Nullable Object scored(ValueCopy<I> input, O answer) {
    Call.Score<I, O> score = call.score();
    if (score == null) {
      return answer;
    }
    BiFunction<I, O, ?> measure = score.measure();
    return measure.apply(input.asBefore(), answer);
  }

  private @Nullable Object oracle(ValueCopy<I> input) {
    O answer;
    try {
      answer = Objects.requireNonNull(call.oracle()).apply(input.another());
    } catch (RuntimeException e) {
      return Thrown.among(call.exceptions(), e).orElseThrow(() -> e);
    }
    return scored(input, answer);
  }

  private String invalid(@Nullable Object answer, Throwable why) {
    String shown = ExpectedAnswers.text(answer, LONGEST_SHOWN_WITH_A_REASON);
    if (why instanceof AssertionError && why.getMessage() != null) {
      String reason = TRUTH_VALUES.matcher(why.getMessage()).replaceFirst("");
      return "gave a wrong answer: " + reason + "\nIt " + call.verb() + " " + shown + ".";
    }
    if (why instanceof AssertionError) {
      return call.verb() + " " + shown + ", which is not a valid answer.";
    }
    return "%s %s, which is not a valid answer: reading it %s"
        .formatted(call.verb(), shown, context.solution().exceptions().describe(why).text());
  }

  private @Nullable RunFault mismatch(
      @Nullable Object result, @Nullable Object compared, ExpectedValue expected) {
    Call.Score<I, O> score = call.score();
    if (score == null || result instanceof Thrown || expected.thrown()) {
      String wrong = answers.mismatch(call.verb(), result, expected);
      return wrong == null ? null : Thrown.wrongAnswer(context, result, wrong);
    }
    String start =
        "%s %s\nIts %s is "
            .formatted(
                call.verb(),
                ExpectedAnswers.text(result, LONGEST_SHOWN_WITH_A_REASON),
                score.name());
    if (goal != null && compared instanceof Double own && !expected.reals().isEmpty()) {
      return shortfall(start, goal, own, expected.reals().get(0));
    }
    return answers.mismatch("", compared, expected) == null
        ? null
        : RunFault.of(Cause.Kind.ANSWER, start)
            .and(ExpectedAnswers.text(compared, LONGEST_SHOWN_WITH_A_REASON))
            .and("; expected " + expected.text() + ".");
  }

  private static @Nullable RunFault shortfall(
      String start, Call.Goal goal, double own, double reference) {
    double worseBy = goal.least() ? own - reference : reference - own;
    if (own == reference || worseBy <= (goal.share() + ROUNDING) * Math.abs(reference)) {
      return null;
    }
    String side = goal.least() ? "above" : "below";
    return RunFault.of(
        Cause.Kind.QUALITY,
        "%s%s, and the reference's %s. %s"
            .formatted(
                start,
                rounded(own),
                rounded(reference),
                goal.share() == 0
                    ? "It may not be " + side + " that."
                    : "It may be at most " + rounded(100 * goal.share()) + "% " + side + " that."));
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}

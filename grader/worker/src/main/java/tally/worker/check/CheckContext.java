package tally.worker.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.job.Recording;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.values.Hashes;
import tally.worker.check.values.ValueComparer;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.meter.Stopped;
import tally.worker.runtime.pins.Pins;

/** The state of the one check that is running. */
public final class CheckContext {
  // JUnit makes the extension that hands out Inputs and Ladder, so it cannot be given this.
  private static @Nullable CheckContext current;

  private final Solution solution;
  private final long seed;
  private final @Nullable Recording reference;
  private final Budgets budgets;
  private final Budget budget;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Map<String, Recursion> recursions = new HashMap<>();
  private final List<StartedClimb> climbs = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private @Nullable CheckFailure fatal;
  private @Nullable CheckFailure refusal;
  private @Nullable Random chance;
  private int series;
  private long steps;
  private long depth;

  /**
   * What every check of one solution shares.
   *
   * @param resetStatics puts static state back as it was first; null when there is none
   */
  public record Solution(
      ExceptionDescriber exceptions, CapturedConsole console, @Nullable Runnable resetStatics) {}

  public CheckContext(
      Solution solution,
      long seed,
      Limits limits,
      @Nullable Recording reference,
      @Nullable Duration timeout) {
    this.solution = solution;
    this.seed = seed;
    this.reference = reference;
    this.budgets = new Budgets(limits, reference);
    Budget usual = budgets.check();
    this.budget =
        timeout == null
            ? usual
            : new Budget(Budgets.stepsIn(timeout), usual.depth(), usual.allocation());
  }

  public static CheckContext current() {
    return Objects.requireNonNull(current, "Inputs and Ladder work only while a test is running");
  }

  public static void leave() {
    current = null;
  }

  public void enter() {
    current = this;
    Pins.reset();
    Meter.start(budget);
  }

  public Solution solution() {
    return solution;
  }

  public Budgets budgets() {
    return budgets;
  }

  public boolean isRecording() {
    return reference == null;
  }

  /** Numbers the check's uses of the API, so that each has its own inputs and answers. */
  public String nextSeries() {
    return String.valueOf(series++);
  }

  public Random random(String key) {
    return new UnsharedRandom(Hashes.mix(seed, Hashes.of(key)));
  }

  /** For the test's own unseeded randomness. */
  public Random chance() {
    if (chance == null) {
      chance = random("own");
    }
    return chance;
  }

  /** Carries on another's draws in place of starting its own. */
  public CheckContext drawingOn(Random shared) {
    chance = shared;
    return this;
  }

  public @Nullable Answer recorded(String key) {
    return (reference == null ? answers : reference.answers()).get(key);
  }

  public @Nullable Recursion recordedRecursion(String key) {
    return (reference == null ? recursions : reference.recursions()).get(key);
  }

  public void record(String key, Answer answer) {
    answers.put(key, answer);
  }

  public void record(String key, Recursion recursion) {
    recursions.put(key, recursion);
  }

  public List<StartedClimb> climbs() {
    return climbs;
  }

  /** Runs calls that have budgets of their own, then gives the test's own code its budget back. */
  public void apart(Runnable calls) {
    Stop stop = Meter.stop();
    if (stop != null) {
      RunFault fault = solution.exceptions().describe(stop);
      throw fail(fault.text(), fault.location());
    }
    spend(Meter.counts());
    Meter.start(budgets.check());
    try {
      calls.run();
    } catch (Stopped stopped) {
      // A solution's own run is described where it is made, so this was a generator's.
      RunFault fault = solution.exceptions().describe(Objects.requireNonNull(Meter.stop()));
      throw fail(
          fault.text() + "\nThis was while the check was making an input.", fault.location());
    } finally {
      Meter.start(budget);
    }
  }

  public void spend(Counts counts) {
    steps += counts.steps();
    depth = Math.max(depth, counts.depth());
  }

  /** Many calls that are each just within their budget must still come to an end. */
  public void requireStepsLeft() {
    if (steps > Math.max(budget.steps(), budgets.check().steps())) {
      throw fail(
          "Stopped after "
              + Amounts.of(steps)
              + " steps on this check's small inputs, far more than even a naive solution needs.",
          null);
    }
  }

  /** A failure that neither partial credit nor a catch in the check can soften. */
  public CheckFailure fail(String message, @Nullable Location location) {
    fatal = fatal == null ? new CheckFailure(message, location) : fatal;
    return fatal;
  }

  public @Nullable CheckFailure fatal() {
    return fatal;
  }

  /**
   * Notes something that the check could not decide. The TA reads it under "Needs a person". If it
   * is the reference's, the instructor reads it in {@code verify}.
   */
  public void doubt(String sentence) {
    doubts.add(sentence);
  }

  /**
   * Says why the check cannot be trusted. The reference fails it, so {@code verify} does too, but
   * its answers are still recorded and students are still graded.
   */
  public void refuse(String reason) {
    refusal = refusal == null && isRecording() ? new CheckFailure(reason, null) : refusal;
  }

  public @Nullable CheckFailure refusal() {
    return refusal;
  }

  /** Compares values, and notes its doubts here. */
  public ValueComparer comparer() {
    return new ValueComparer(solution.exceptions()::isSubmitted, this::doubt);
  }

  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  public Recording recording() {
    return new Recording(steps, depth, new TreeMap<>(answers), new TreeMap<>(recursions));
  }
}

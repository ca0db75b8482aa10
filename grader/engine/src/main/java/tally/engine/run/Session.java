package tally.engine.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.engine.library.Pins;
import tally.engine.meter.Budget;
import tally.engine.meter.Meter;
import tally.engine.meter.Stop;
import tally.engine.model.course.Limits;
import tally.engine.model.job.Answer;
import tally.engine.model.job.Counts;
import tally.engine.model.job.Recording;
import tally.engine.model.result.Recursion;
import tally.engine.model.source.Location;
import tally.engine.text.Amounts;

/** The state of the one check that is running. */
final class Session {
  // JUnit makes the extension that hands out Inputs and Ladder, so it cannot be given this.
  private static @Nullable Session current;

  private final Solution solution;
  private final long seed;
  private final @Nullable Recording reference;
  private final Budgets budgets;
  private final Budget budget;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Map<String, Recursion> recursions = new HashMap<>();
  private final List<StartedClimb> climbs = new ArrayList<>();
  private @Nullable CheckFailure fatal;
  private @Nullable Random chance;
  private int series;
  private long steps;
  private long depth;

  /**
   * What every check of one solution shares.
   *
   * @param resetStatics puts static state back as it was first; null when there is none
   */
  record Solution(Exceptions exceptions, Console console, @Nullable Runnable resetStatics) {}

  Session(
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

  static Session current() {
    return Objects.requireNonNull(current, "Inputs and Ladder work only while a test is running");
  }

  static void leave() {
    current = null;
  }

  void enter() {
    current = this;
    Pins.reset();
    Meter.start(budget);
  }

  Solution solution() {
    return solution;
  }

  Budgets budgets() {
    return budgets;
  }

  boolean isRecording() {
    return reference == null;
  }

  /** Numbers the check's uses of the API, so that each has its own inputs and answers. */
  String nextSeries() {
    return String.valueOf(series++);
  }

  Random random(String key) {
    return new UnsharedRandom(Values.mix(seed, Values.digest(key)));
  }

  /** For the test's own unseeded randomness. */
  Random chance() {
    if (chance == null) {
      chance = random("own");
    }
    return chance;
  }

  /** Carries on another's draws in place of starting its own. */
  Session drawingOn(Random shared) {
    chance = shared;
    return this;
  }

  @Nullable Answer recorded(String key) {
    return (reference == null ? answers : reference.answers()).get(key);
  }

  @Nullable Recursion recordedRecursion(String key) {
    return (reference == null ? recursions : reference.recursions()).get(key);
  }

  void record(String key, Answer answer) {
    answers.put(key, answer);
  }

  void record(String key, Recursion recursion) {
    recursions.put(key, recursion);
  }

  List<StartedClimb> climbs() {
    return climbs;
  }

  /** Runs calls that have budgets of their own, then gives the test's own code its budget back. */
  void apart(Runnable calls) {
    Stop stop = Meter.stop();
    if (stop != null) {
      Fault fault = solution.exceptions().describe(stop);
      throw fail(fault.text(), fault.location());
    }
    spend(Meter.counts());
    try {
      calls.run();
    } finally {
      Meter.start(budget);
    }
  }

  void spend(Counts counts) {
    steps += counts.steps();
    depth = Math.max(depth, counts.depth());
  }

  /** Many calls that are each just within their budget must still come to an end. */
  void requireStepsLeft() {
    if (steps > Math.max(budget.steps(), budgets.check().steps())) {
      throw fail(
          "Stopped after "
              + Amounts.of(steps)
              + " steps on this check's small inputs, far more than even a naive solution needs.",
          null);
    }
  }

  /** A failure that neither partial credit nor a catch in the check can soften. */
  CheckFailure fail(String message, @Nullable Location location) {
    fatal = fatal == null ? new CheckFailure(message, location) : fatal;
    return fatal;
  }

  @Nullable CheckFailure fatal() {
    return fatal;
  }

  Recording recording() {
    return new Recording(steps, depth, new TreeMap<>(answers), new TreeMap<>(recursions));
  }
}

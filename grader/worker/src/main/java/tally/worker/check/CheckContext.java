package tally.worker.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.api.Source;
import tally.protocol.exercise.Hunt;
import tally.protocol.exercise.Limits;
import tally.protocol.job.Counts;
import tally.protocol.job.Recording;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.values.Hashes;
import tally.worker.check.values.ValueComparer;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;
import tally.worker.runtime.pins.Pins;

/** The state of the one check that is running. */
public final class CheckContext {
  // JUnit makes the extension that hands out Inputs and Ladder, so it cannot be given this.
  private static @Nullable CheckContext current;

  /** Blank slots are made about this many times faster than steps are taken. */
  private static final int SLOTS_IN_A_STEP = 32;

  private static final int DRAWS_COMPARED = 6;

  private final Solution solution;
  private final long seed;
  private final Reference reference;
  private final Budgets budgets;
  private final Budget budget;
  private final @Nullable Hunt hunt;
  private final List<Hunt.Lead> leads = new ArrayList<>();
  private final List<StartedClimb> climbs = new ArrayList<>();
  private final List<Runnable> reviews = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final CatchCounter catches = new CatchCounter();
  private @Nullable CheckFailure fatal;
  private @Nullable CheckFailure refusal;
  private @Nullable Random chance;
  private String part = "";
  private int series;
  private long steps;
  private long slots;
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
    this.reference =
        reference == null ? new Reference.Recorder() : new Reference.Replayer(reference);
    this.hunt = limits.hunt();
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

  public Reference reference() {
    return reference;
  }

  /** Numbers the check's uses of the API, so that each has its own inputs and answers. */
  public String nextSeries() {
    return part + series++;
  }

  /** The chance from which the input with this key is made. */
  public Draw draw(String key, int n) {
    return new Draw(n, key, Hashes.mix(seed, Hashes.of(key)));
  }

  public Random random(String key) {
    return draw(key, 0).random();
  }

  /** Whether what is made differs from one draw to another. */
  public boolean dependsOnChance(Function<Random, @Nullable Object> maker) {
    Set<@Nullable Long> digests = new HashSet<>();
    for (int i = 0; i < DRAWS_COMPARED && digests.size() < 2; i++) {
      Random random = random("compared/" + i);
      digests.add(
          Metered.run(budgets.check(), () -> ValueComparer.digest(maker.apply(random))).value());
    }
    return digests.size() > 1;
  }

  public CatchCounter catches() {
    return catches;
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

  public List<StartedClimb> climbs() {
    return climbs;
  }

  /** Runs calls that have budgets of their own, then gives the test's own code its budget back. */
  public void apart(Runnable calls) {
    Stop stop = Meter.stop();
    if (stop != null) {
      throw fail(solution.exceptions().describe(stop));
    }
    spend(Meter.counts());
    Metered<Object> run = Metered.run(budgets.check(), Executors.callable(calls));
    // A solution's own run is described where it is made, so this was a generator's.
    if (run.stop() != null) {
      throw fail(
          solution
              .exceptions()
              .describe(run.stop())
              .and("\nThis was while the check was making an input."));
    }
    run.rethrow();
  }

  /**
   * Runs a part of the check under series of its own, and forgets its climbs and failures.
   *
   * @return its fault, or null if it passed
   */
  public @Nullable RunFault aside(String name, Runnable body) {
    int next = series;
    part = name + "/";
    series = 0;
    try {
      body.run();
      reviews.clear();
      finish();
      CheckFailure failure = refusal == null ? fatal : refusal;
      return failure == null ? null : failure.fault();
    } catch (CheckFailure failure) {
      return failure.fault();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return solution.exceptions().describe(e);
    } finally {
      part = "";
      series = next;
      climbs.clear();
      reviews.clear();
      fatal = null;
      refusal = null;
    }
  }

  /** Null unless the check is to search for inputs. */
  public @Nullable Hunt hunt() {
    return hunt;
  }

  public void lead(Hunt.Lead lead) {
    leads.add(lead);
  }

  public List<Hunt.Lead> leads() {
    return List.copyOf(leads);
  }

  /** The steps of the check's own code and small inputs so far. */
  public long steps() {
    return steps;
  }

  /** Puts static state back as it was first, and forgets what was printed. */
  public void startAfresh() {
    if (solution.resetStatics() != null) {
      Metered.run(budgets.check(), Executors.callable(solution.resetStatics()));
    }
    solution.console().take();
  }

  /** What stopped a run or was thrown out of it; null if it returned. */
  public @Nullable RunFault faultOf(Metered<?> run) {
    return run.stop() != null
        ? solution.exceptions().describe(run.stop())
        : run.thrown() == null ? null : solution.exceptions().describe(run.thrown());
  }

  public void spend(Counts counts) {
    steps += counts.steps();
    slots += counts.allocation();
    depth = Math.max(depth, counts.depth());
  }

  /** Many calls that are each just within their budget must still come to an end. */
  public @Nullable RunFault outOfSteps() {
    return steps - slots + slots / SLOTS_IN_A_STEP
            <= Math.max(budget.steps(), budgets.check().steps())
        ? null
        : RunFault.of(
            Cause.Kind.BUDGET,
            "Stopped after "
                + Amounts.of(steps)
                + " steps on this check's small inputs, far more than even a naive solution needs.");
  }

  /** A failure that neither partial credit nor a catch in the check can soften. */
  public CheckFailure fail(RunFault fault) {
    fatal = fatal == null ? new CheckFailure(fault) : fatal;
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
    if (refusal == null) {
      reference.whileRecording(
          () -> refusal = new CheckFailure(RunFault.of(Cause.Kind.ANSWER, reason)));
    }
  }

  /** Has a last look at the check itself, once the reference has passed it. */
  public void whenPassed(Runnable review) {
    reviews.add(review);
  }

  /** Ends a check that has passed so far. */
  public void finish() {
    climbs.forEach(StartedClimb::finish);
    reference.whileRecording(
        () -> {
          climbs.forEach(StartedClimb::recordToTop);
          reviews.forEach(Runnable::run);
          adviseOnOneRandomFamily();
        });
  }

  private void adviseOnOneRandomFamily() {
    if (climbs.stream().flatMap(climb -> climb.familyNames().stream()).distinct().count() == 1
        && climbs.stream().anyMatch(StartedClimb::leavesCostToChance)) {
      advise(
          ("The cost is judged on one random family, so a solution that is slow only in its worst case passes."
                  + " Add shaped(), or use Generators. If the statement names these inputs, say so with only(%s).")
              .formatted(Source.of(climbs.get(0).familyNames().get(0))));
    }
  }

  /** Notes something about the check itself, which only the instructor reads, in {@code verify}. */
  public void advise(String sentence) {
    reference.whileRecording(() -> doubt(sentence));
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
    Recording kept = reference.kept();
    return new Recording(steps, depth, kept.answers(), kept.recursions(), kept.counts());
  }
}

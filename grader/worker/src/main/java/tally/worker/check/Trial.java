package tally.worker.check;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.shapes.Recipe;
import tally.protocol.job.Counts;
import tally.protocol.outcome.LineSteps;
import tally.protocol.util.Amounts;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.MeterReading;

/**
 * One family of inputs, put to the solution: as calls, as sequences of operations or as runs of a
 * program. {@code Inputs} and the ladder choose the draws, and know nothing else of the form.
 *
 * @param <D> what a run of this form tells, beyond the meter's counts
 */
public interface Trial<D> {
  /** Why an input is run, which decides how it is judged and what is kept. */
  enum Purpose {
    /** A small input, for its answer. */
    EXAMPLE,
    /** The first input of a size on a ladder, for its answer, lines and calls. */
    RUNG,
    /**
     * A further one, under other pinned random numbers. It is for its cost alone, because a kit
     * holds no answer to it.
     */
    REPEAT,
    /**
     * The first input of a size, made against this very solution. It has other pinned random
     * numbers and is held to the stated limits, but a kit holds no answer to it.
     */
    OPPOSED,
    /** An input that the reference never saw, for an oracle or a model to judge. */
    SHRUNK;

    public boolean isOnALadder() {
      return this == RUNG || this == REPEAT || this == OPPOSED;
    }

    /** The sequence of pinned random numbers that the solution gets. */
    public long pins(CheckContext context, String key) {
      return this == REPEAT || this == OPPOSED ? context.random(key + "/pins").nextLong() : 0;
    }
  }

  /**
   * One input's run.
   *
   * @param reading the lines and calls, of a run on a ladder that came to its end
   * @param effort what making the input and watching the run took, in the time of a step
   * @param explain words a fault of this run in full, on the smallest input that shows it
   */
  record Run<D>(
      int n,
      Counts counts,
      @Nullable MeterReading reading,
      long effort,
      D detail,
      @Nullable RunFault fault,
      UnaryOperator<RunFault> explain) {
    /** The same without the input and the results that an explanation needs, to be kept. */
    public Run<D> costOnly() {
      return new Run<>(n, counts, reading, effort, detail, fault, UnaryOperator.identity());
    }

    public List<LineSteps> lines() {
      return reading == null ? List.of() : reading.lines();
    }
  }

  /** Where a family comes from. */
  enum Origin {
    WRITTEN,
    SHAPE,
    HARD_CASE;

    public static Origin of(@Nullable Recipe<?> recipe) {
      return recipe == null ? WRITTEN : recipe.isHardCase() ? HARD_CASE : SHAPE;
    }
  }

  String family();

  Origin origin();

  /** Whether Tally added the family to those that the check names. */
  default boolean isAdded() {
    return origin() != Origin.WRITTEN;
  }

  /** Whether the check picked this family, with {@code only}. */
  boolean isPicked();

  /** Whether another seed gives another input of size n. */
  boolean isRandom(int n);

  /** The purpose that judges most of an input to which the reference has no answer. */
  Purpose withoutARecord();

  /** Further lines for a message, which show what the family's inputs are like. */
  String sample();

  /** What its inputs are called, in the plural. */
  String noun();

  /** Whether a run is one call, whose tree of calls may show a recurrence. */
  boolean isOneCall();

  /** The sizes of a run's input by the statement's names for them; none where it speaks of n. */
  default Map<String, Long> sizesOf(D detail) {
    return Map.of();
  }

  /** Such as "n = 4,096", or "V = 128, E = 8,128". */
  default String size(int n, D detail) {
    Map<String, Long> sizes = sizesOf(detail);
    return (sizes.isEmpty() ? Map.of("n", (long) n) : sizes)
        .entrySet().stream()
            .map(size -> size.getKey() + " = " + Amounts.exact(size.getValue()))
            .collect(Collectors.joining(", "));
  }

  Run<D> run(Draw draw, Budget budget, Purpose purpose);
}
